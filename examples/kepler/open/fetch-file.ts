const KNOWN_EXTENSION = /\.(kof|csv|json|geojson|arrow|parquet|zip)$/i;

/** Fails with a message for the user. */
export async function fetchFile(url: string): Promise<File> {
  let response: Response;
  let bytes: ArrayBuffer;
  try {
    response = await fetch(url);
    bytes = await response.arrayBuffer();
  } catch {
    throw new Error(
      `Could not fetch ${url}. Check the address and the network, and that the server lets other sites read it (CORS). Or download the file and drop it here.`
    );
  }
  if (!response.ok) {
    throw new Error(
      `Could not fetch ${url}: the server answered ${response.status} ${response.statusText}.`
    );
  }
  const name = getFileName(url);
  return new File([bytes], KNOWN_EXTENSION.test(name) ? name : `${name}.kof`);
}

function getFileName(url: string): string {
  const name = new URL(url, location.href).pathname.split('/').pop() || 'survey';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

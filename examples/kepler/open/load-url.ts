import {loadFiles} from '@kepler.gl/actions';
import {sendToMap} from '../map/map-store.js';

const KNOWN_EXTENSION = /\.(kof|csv|json|geojson|arrow|parquet)$/i;

/** Fetches a file and treats it as dropped. Fails with a message for the user. */
export async function loadUrl(url: string): Promise<void> {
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
  sendToMap(loadFiles([new File([bytes], KNOWN_EXTENSION.test(name) ? name : `${name}.kof`)]));
}

function getFileName(url: string): string {
  const name = new URL(url, location.href).pathname.split('/').pop() || 'survey';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

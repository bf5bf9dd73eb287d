import {AppError} from '../language/texts.js';

const KNOWN_EXTENSION = /\.(kof|csv|tsv|txt|json|geojson|arrow|parquet|zip)$/i;

/** Fails with an `AppError`. */
export async function fetchFile(url: string): Promise<File> {
  let response: Response;
  let bytes: ArrayBuffer;
  try {
    response = await fetch(url);
    bytes = await response.arrayBuffer();
  } catch {
    throw new AppError(texts => texts.open.url.unreachable(url));
  }
  if (!response.ok) {
    const answer = `${response.status} ${response.statusText}`.trim();
    throw new AppError(texts => texts.open.url.refused(url, answer));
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

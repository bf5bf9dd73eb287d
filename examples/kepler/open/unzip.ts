import {Unzip, UnzipInflate, unzipSync, type UnzipFileInfo} from 'fflate';
import {decodeLine} from '../rows/file-rows.js';
import {reportProblem} from './problems.js';

const MAX_FILES = 200;
const MAX_MEGABYTES = 200;
/** Small, since a piece can unpack to a thousand times its size before that is noticed. */
const PIECE_BYTES = 16 * 1024;

const OPENED = /\.(kof|csv|json|geojson)$/i;
/** Folders, and what operating systems put in a zip. */
const CLUTTER = /[/\\]$|(^|[/\\])(\.[^./\\]|__MACOSX|Thumbs\.db)/;
const DAMAGED = 'The zip is damaged, or has a password. Unpack it, and drop its files.';

/** Puts the files of each zip in its place. */
export async function unpackZips(files: File[]): Promise<File[]> {
  const unpacked: File[] = [];
  for (const file of files) {
    try {
      if (/\.zip$/i.test(file.name))
        unpacked.push(...unpack(file.name, new Uint8Array(await file.arrayBuffer())));
      else unpacked.push(file);
    } catch {
      reportProblem(file.name, DAMAGED);
    }
  }
  return unpacked;
}

function unpack(zipName: string, zip: Uint8Array): File[] {
  const entries: UnzipFileInfo[] = [];
  unzipSync(zip, {
    filter(entry) {
      if (!CLUTTER.test(entry.name)) entries.push(entry);
      return false;
    }
  });
  const wanted = entries.filter(({name}) => OPENED.test(name));
  const refusal = findRefusal(wanted);
  if (refusal) {
    reportProblem(zipName, refusal);
    return [];
  }
  const others = entries.filter(({name}) => !OPENED.test(name)).map(({name}) => toFileName(name));
  if (others.length > 0) {
    const more = others.length > 3 ? ` and ${others.length - 3} more` : '';
    reportProblem(
      zipName,
      `Left out, as not KOF, CSV or GeoJSON: ${others.slice(0, 3).join(', ')}${more}.`
    );
  }
  return inflate(zip, wanted);
}

function findRefusal(wanted: UnzipFileInfo[]): string | null {
  const megabytes = wanted.reduce((sum, {originalSize}) => sum + originalSize, 0) / 1e6;
  if (wanted.length === 0) return 'The zip has no KOF, CSV or GeoJSON files.';
  if (wanted.length > MAX_FILES)
    return `The zip has ${wanted.length} files, and the limit is ${MAX_FILES}. Unpack it, and drop those that you need.`;
  if (megabytes > MAX_MEGABYTES)
    return `The zip unpacks to ${Math.ceil(megabytes)} MB, and the limit is ${MAX_MEGABYTES} MB. Unpack it, and drop the files that you need.`;
  return null;
}

/** Holds each file to the size that the zip states. `unzipSync` would cut a longer one in silence. */
function inflate(zip: Uint8Array, wanted: UnzipFileInfo[]): File[] {
  const sizes = new Map(wanted.map(({name, originalSize}) => [name, originalSize]));
  const files: File[] = [];
  const reader = new Unzip(entry => {
    let remaining = sizes.get(entry.name) ?? -1;
    if (!sizes.delete(entry.name)) return;
    const pieces: BlobPart[] = [];
    entry.ondata = (error, piece, isLast) => {
      if (error) throw error;
      remaining -= piece.length;
      if (remaining < 0 || (isLast && remaining > 0)) throw new Error(DAMAGED);
      pieces.push(piece.slice());
      if (isLast) files.push(new File(pieces, toFileName(entry.name)));
    };
    entry.start();
  });
  reader.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += PIECE_BYTES)
    reader.push(zip.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= zip.length);
  if (files.length !== wanted.length) throw new Error(DAMAGED);
  return files;
}

/** fflate takes an unmarked name for Latin-1, but Windows writes DOS letters, and macOS UTF-8. */
function toFileName(path: string): string {
  const name = path.split(/[/\\]/).pop() as string;
  if (/[^\0-\xff]/.test(name)) return name.normalize();
  const bytes = Uint8Array.from(name, letter => letter.charCodeAt(0));
  return decodeLine(bytes, /[\x80-\x9f]/.test(name) ? 'cp865' : 'windows-1252').normalize();
}

import {gzipSync, unzipSync, type UnzipFileInfo} from 'fflate';
import {AppError} from '../language/texts.js';
import {decode} from '../rows/encodings.js';
import {reportProblem} from './problems.js';

const MAX_FILES = 200;
const MAX_MEGABYTES = 200;
const MAX_NAMED_FILES = 3;

const OPENED = /\.(kof|csv|tsv|txt|json|geojson)$/i;
/** Folders, and what operating systems put in a zip. */
const IGNORED_ENTRIES = /[/\\]$|(^|[/\\])(\.[^./\\]|__MACOSX|Thumbs\.db)/;

/** An entry of the central directory starts with "PK\1\2", and has its file's CRC-32 further on. */
const ENTRY = {firstByte: 0x50, signature: 0x02014b50, checksumOffset: 16};

/** Puts the files of each zip in its place. A zip inside a zip is left out, and told of. */
export async function unpackZips(files: File[]): Promise<File[]> {
  const unpacked: File[] = [];
  for (const file of files) {
    try {
      if (/\.zip$/i.test(file.name))
        unpacked.push(...unpack(file.name, new Uint8Array(await file.arrayBuffer())));
      else unpacked.push(file);
    } catch (error) {
      reportProblem(file.name, error instanceof AppError ? error : texts => texts.open.zip.damaged);
    }
  }
  return unpacked;
}

function unpack(zipName: string, zip: Uint8Array): File[] {
  const entries = listEntries(zip);
  const wanted = entries.filter(({name}) => OPENED.test(name));
  checkLimits(wanted);
  const contents = unzipSync(zip, {
    filter: ({name}) => OPENED.test(name) && !IGNORED_ENTRIES.test(name)
  });
  // `unzipSync` checks nothing, and cuts a file that is longer than the zip states.
  const checksums = listChecksums(zip);
  if (!Object.values(contents).every(bytes => checksums.has(findChecksum(bytes))))
    throw new AppError(texts => texts.open.zip.damaged);

  const others = entries.filter(({name}) => !OPENED.test(name)).map(({name}) => toFileName(name));
  const named = others.slice(0, MAX_NAMED_FILES);
  if (others.length > 0)
    reportProblem(zipName, texts => texts.open.zip.leftOut(named, others.length - named.length));

  const paths = Object.keys(contents);
  const names = paths.map(toFileName);
  return paths.map((path, index) => {
    // "old/site.kof" keeps its folder beside "site.kof", or it would be taken for a later version.
    const isShared = names.indexOf(names[index]) !== names.lastIndexOf(names[index]);
    return new File([contents[path] as BlobPart], isShared ? decodeName(path) : names[index]);
  });
}

function listEntries(zip: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzipSync(zip, {
    filter(entry) {
      if (!IGNORED_ENTRIES.test(entry.name)) entries.push(entry);
      return false;
    }
  });
  return entries;
}

function checkLimits(wanted: UnzipFileInfo[]): void {
  const bytes = wanted.reduce((sum, {size, originalSize}) => sum + Math.max(size, originalSize), 0);
  const megabytes = Math.ceil(bytes / 1e6);
  if (wanted.length === 0) throw new AppError(texts => texts.open.zip.empty);
  if (wanted.length > MAX_FILES)
    throw new AppError(texts => texts.open.zip.tooMany(wanted.length, MAX_FILES));
  if (megabytes > MAX_MEGABYTES)
    throw new AppError(texts => texts.open.zip.tooLarge(megabytes, MAX_MEGABYTES));
}

/** The checksums that the zip states, which fflate does not hand on. */
function listChecksums(zip: Uint8Array): Set<number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const checksums = new Set<number>();
  const last = zip.length - ENTRY.checksumOffset - 4;
  for (let at = 0; at >= 0 && at <= last; at = zip.indexOf(ENTRY.firstByte, at + 1))
    if (view.getUint32(at, true) === ENTRY.signature)
      checksums.add(view.getUint32(at + ENTRY.checksumOffset, true));
  return checksums;
}

/** fflate exports no CRC-32, but a gzip ends in that and the length. */
function findChecksum(bytes: Uint8Array): number {
  return new DataView(gzipSync(bytes, {level: 0}).slice(-8).buffer).getUint32(0, true);
}

function toFileName(path: string): string {
  return decodeName(path.split(/[/\\]/).pop() as string);
}

/** fflate takes an unmarked name for Latin-1, but Windows writes DOS letters, and macOS UTF-8. */
function decodeName(name: string): string {
  if (/[^\0-\xff]/.test(name)) return name.normalize();
  const bytes = Uint8Array.from(name, letter => letter.charCodeAt(0));
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(bytes).normalize();
  } catch {
    return decode(bytes, /[\x80-\x9f]/.test(name) ? 'cp865' : 'windows-1252');
  }
}

import type {Entry, FileEntry} from '@zip.js/zip.js/lib/zip-core-custom.js';
import {findFreeName} from '../export/file-names.js';
import {AppError} from '../language/texts.js';
import {decode} from '../rows/encodings.js';
import {reportProblem} from './problems.js';

const MAX_FILES = 200;
const MAX_MEGABYTES = 200;
const MAX_NAMED_FILES = 3;

const SUPPORTED_FILES = /\.(kof|csv|tsv|txt|json|geojson)$/i;
/** Folders, and the hidden files that operating systems put in a zip. */
const IGNORED_ENTRIES = /[/\\]$|(^|[/\\])(\.[^./\\]|__MACOSX|Thumbs\.db)/;

/** Stored and Deflate, by their numbers in the zip format. */
const SUPPORTED_METHODS = [0, 8];
const METHOD_NAMES: Record<number, string | undefined> = {
  9: 'Deflate64',
  12: 'BZIP2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd'
};

const ZIP_OPTIONS = {
  useWebWorkers: false,
  checkCrc32: true,
  decodeText: decodeLegacyName,
  // Some programs give an entry two headers that differ. The CRC-32 still catches damage, and a
  // path such as "../site.kof" does no harm, since nothing is written to disk.
  strictness: 'tolerant'
} as const;

/** Replaces each zip with its files. A zip inside a zip is left out, and reported. */
export async function unpackZips(files: File[]): Promise<File[]> {
  const unpacked: File[] = [];
  for (const file of files) {
    try {
      unpacked.push(...(/\.zip$/i.test(file.name) ? await unpack(file) : [file]));
    } catch (error) {
      reportProblem(file.name, error instanceof AppError ? error : texts => texts.open.zip.damaged);
    }
  }
  return unpacked;
}

async function unpack(zip: File): Promise<File[]> {
  const {Uint8ArrayReader, Uint8ArrayWriter, ZipReader} = await import(
    /* webpackChunkName: "zip" */ '@zip.js/zip.js/lib/zip-core-custom.js'
  );
  const bytes = new Uint8Array(await zip.arrayBuffer());
  const all = await new ZipReader(new Uint8ArrayReader(bytes), ZIP_OPTIONS).getEntries();
  const entries = all.filter(
    (entry): entry is FileEntry => !entry.directory && !IGNORED_ENTRIES.test(entry.filename)
  );
  const wanted = entries.filter(({filename}) => SUPPORTED_FILES.test(filename));
  checkEntries(wanted);
  const files: File[] = [];
  for (const [index, name] of nameFiles(wanted).entries())
    files.push(new File([await wanted[index].getData(new Uint8ArrayWriter())], name));

  const others = entries.filter(entry => !wanted.includes(entry)).map(getBaseName);
  const named = others.slice(0, MAX_NAMED_FILES);
  if (others.length > 0)
    reportProblem(zip.name, texts => texts.open.zip.leftOut(named, others.length - named.length));
  return files;
}

/**
 * zip.js reads a name that is not UTF-8 in the American DOS code page, which has no "ø". Norwegian
 * Windows writes the Nordic one, and some programs write Windows-1252.
 */
function decodeLegacyName(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === 'utf-8') return undefined;
  const hasDosLetters = bytes.some(byte => byte >= 0x80 && byte <= 0x9f);
  return decode(bytes, hasDosLetters ? 'cp865' : 'windows-1252');
}

function checkEntries(entries: Entry[]): void {
  const bytes = entries.reduce((sum, {uncompressedSize}) => sum + uncompressedSize, 0);
  const megabytes = Math.ceil(bytes / 1e6);
  if (entries.length === 0) throw new AppError(texts => texts.open.zip.empty);
  if (entries.length > MAX_FILES)
    throw new AppError(texts => texts.open.zip.tooMany(entries.length, MAX_FILES));
  if (megabytes > MAX_MEGABYTES)
    throw new AppError(texts => texts.open.zip.tooLarge(megabytes, MAX_MEGABYTES));
  for (const {encrypted, compressionMethod: method} of entries) {
    if (encrypted) throw new AppError(texts => texts.open.zip.password);
    if (!SUPPORTED_METHODS.includes(method))
      throw new AppError(texts => texts.open.zip.compression(METHOD_NAMES[method] ?? `#${method}`));
  }
}

/**
 * Gives each file a name of its own, since a file would replace an open one of the same name. So
 * "old/site.kof" keeps its folder beside "site.kof", and a repeated path gets a number.
 */
function nameFiles(entries: Entry[]): string[] {
  const names = entries.map(entry => {
    const name = getBaseName(entry);
    const isShared = entries.some(
      other => other.filename !== entry.filename && getBaseName(other) === name
    );
    return isShared ? entry.filename.normalize() : name;
  });
  for (const [index, name] of names.entries()) {
    if (names.indexOf(name) === index) continue;
    const dot = name.lastIndexOf('.');
    names[index] = findFreeName(name.slice(0, dot), name.slice(dot + 1), names);
  }
  return names;
}

/** macOS writes "å" as "a" and a ring, which `normalize` joins. */
function getBaseName({filename}: Entry): string {
  return filename.replace(/^.*[/\\]/, '').normalize();
}

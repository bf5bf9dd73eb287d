// Converts the KOF files and point lists (.csv) of a folder or a zip, by default to GeoJSON.
// Run: node examples/node/convert.js <folder or .zip> <output folder> [kof|csv|dxf|geojson]
import {mkdir, readdir, readFile, writeFile} from 'node:fs/promises';
import {dirname, join, resolve} from 'node:path';
import {parse} from '@loaders.gl/core';
import {ZipLoader} from '@loaders.gl/zip';
import {readSurvey, writeSurvey} from 'loaders.gl-kof/convert';

const EXTENSION = /\.(kof|csv)$/i;

/** macOS adds a "._" twin of each file to archives. */
const isSurvey = path => EXTENSION.test(path) && !/(^|[/\\])\._/.test(path);

/** Names from a file must not steer the terminal. */
const report = text => console.error(text.replace(/\p{Cc}/gu, '?'));

/** Each file's path, and a function that gives its bytes. */
async function listFiles(source) {
  if (!/\.zip$/i.test(source)) {
    const paths = await readdir(source, {recursive: true});
    return paths
      .filter(isSurvey)
      .sort()
      .map(path => [path, () => readFile(join(source, path))]);
  }
  const entries = await parse(new Uint8Array(await readFile(source)).buffer, ZipLoader);
  return Object.keys(entries)
    .filter(isSurvey)
    .map(path => [path, () => entries[path]]);
}

async function convert(path, bytes, target, format) {
  const table = readSurvey(bytes, {fileName: path});
  const {metadata} = table;
  for (const {line, code, message} of metadata.warnings)
    report(`${path}:${line}: ${code}: ${message}`);
  const unlisted =
    Object.values(metadata.counts.warnings).reduce((sum, count) => sum + count, 0) -
    metadata.warnings.length;
  if (unlisted > 0) report(`${path}: ${unlisted} more warnings`);
  const onWarning = ({code, message}) => report(`${target}: ${code}: ${message}`);
  const written = writeSurvey(table, {format, onWarning});
  await mkdir(dirname(target), {recursive: true});
  await writeFile(target, new Uint8Array(written));
}

function fail(message) {
  report(message);
  process.exitCode = 1;
}

async function main(source, outputFolder, format = 'geojson') {
  if (!outputFolder)
    throw new Error(
      'Usage: node convert.js <folder or .zip> <output folder> [kof|csv|dxf|geojson]'
    );
  const files = await listFiles(source);
  if (files.length === 0) throw new Error(`No .kof or .csv files in ${source}`);
  // A file that is converted in its own folder must not be written over.
  const taken = new Set(files.map(([path]) => resolve(source, path).toLowerCase()));
  for (const [path, read] of files) {
    // Joining to the root first keeps a path with ".." inside the output folder.
    const target = join(outputFolder, join('/', path.replace(EXTENSION, `.${format}`)));
    try {
      const key = resolve(target).toLowerCase();
      if (taken.has(key))
        throw new Error(`${target} is taken. Rename the file, or choose another output folder.`);
      taken.add(key);
      await convert(path, await read(), target, format);
    } catch (error) {
      fail(`${path}: failed: ${error.message}`);
    }
  }
}

await main(...process.argv.slice(2)).catch(error => fail(error.message));

// Converts the KOF files of a folder or a zip to GeoJSON files.
// Run: node examples/node/convert.js <folder or .zip> <output folder>
import {mkdir, readdir, readFile, writeFile} from 'node:fs/promises';
import {dirname, join} from 'node:path';
import {parse} from '@loaders.gl/core';
import {ZipLoader} from '@loaders.gl/zip';
import {parseKOF} from 'loaders.gl-kof';

/** macOS adds a "._" twin of each file to archives. */
const isKof = path => /\.kof$/i.test(path) && !/(^|[/\\])\._/.test(path);

/** Names from a file must not steer the terminal. */
const report = text => console.error(text.replace(/\p{Cc}/gu, '?'));

/** Each file's path, and a function that gives its bytes. */
async function listFiles(source) {
  if (!/\.zip$/i.test(source)) {
    const paths = await readdir(source, {recursive: true});
    return paths
      .filter(isKof)
      .sort()
      .map(path => [path, () => readFile(join(source, path))]);
  }
  const entries = await parse(new Uint8Array(await readFile(source)).buffer, ZipLoader);
  return Object.keys(entries)
    .filter(isKof)
    .map(path => [path, () => entries[path]]);
}

async function convert(path, bytes, target) {
  const {features, bbox, metadata} = parseKOF(bytes, {fileName: path});
  for (const {line, code, message} of metadata.warnings)
    report(`${path}:${line}: ${code}: ${message}`);
  const unlisted =
    Object.values(metadata.counts.warnings).reduce((sum, count) => sum + count, 0) -
    metadata.warnings.length;
  if (unlisted > 0) report(`${path}: ${unlisted} more warnings`);
  await mkdir(dirname(target), {recursive: true});
  await writeFile(target, JSON.stringify({type: 'FeatureCollection', bbox, features}));
}

function fail(message) {
  report(message);
  process.exitCode = 1;
}

async function main(source, outputFolder) {
  if (!outputFolder) throw new Error('Usage: node convert.js <folder or .zip> <output folder>');
  const files = await listFiles(source);
  if (files.length === 0) throw new Error(`No .kof files in ${source}`);
  const taken = new Set();
  for (const [path, read] of files) {
    // Joining to the root first keeps a path with ".." inside the output folder.
    const target = join(outputFolder, join('/', path.replace(/kof$/i, 'geojson')));
    try {
      if (taken.has(target.toLowerCase()))
        throw new Error(`Another file also gives ${target}. Rename one.`);
      taken.add(target.toLowerCase());
      await convert(path, await read(), target);
    } catch (error) {
      fail(`${path}: failed: ${error.message}`);
    }
  }
}

await main(...process.argv.slice(2)).catch(error => fail(error.message));

// What a build weighs in a user's page.
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {findEntry} from './builds.js';
import {bundleImport} from './bundle-import.js';

const weigh = code => gzipSync(code).length / 1000;
const weighImport = (entry, name) => build =>
  existsSync(findEntry(build, entry)) ? weigh(bundleImport(build, entry, name)) : NaN;

function weighScriptTag(build) {
  const path = join(build, 'dist/kof.min.js');
  return existsSync(path) ? weigh(readFileSync(path)) : NaN;
}

/** Each gives the gzipped kB of a build, or NaN if the build lacks that part. */
export const SIZES = {
  'the script tag': weighScriptTag,
  '{KOFLoader}': weighImport('.', 'KOFLoader'),
  '{KOFWriter}': weighImport('.', 'KOFWriter'),
  '{listCrs}': weighImport('.', 'listCrs'),
  '{processKofData}': weighImport('kepler', 'processKofData'),
  '{createKofMiddleware}': weighImport('kepler', 'createKofMiddleware'),
  '{readSurvey}': weighImport('convert', 'readSurvey')
};

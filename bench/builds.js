// A build is a folder with a package.json and a dist/: this one, or that of a release.
import {execFileSync} from 'node:child_process';
import {existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {pathToFileURL} from 'node:url';

export const THIS_BUILD = resolve(import.meta.dirname, '..');
export const LAST_RELEASE = 'd871b19';

export const findEntry = (build, entry) => join(build, 'dist/esm', entry, 'index.js');

/** Imports the file that Node would, by the build's own `exports`. */
export function importEntry(build, entry) {
  const {exports} = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
  const files = exports[entry === '.' ? entry : `./${entry}`].import;
  return import(pathToFileURL(join(build, files.node ?? files.default)));
}

/** Takes a folder that is built already, or a git ref, which is built once into build/releases. */
export function prepareRelease(folderOrRef) {
  if (existsSync(findEntry(folderOrRef, '.'))) return resolve(folderOrRef);
  const git = (...parameters) =>
    execFileSync('git', parameters, {cwd: THIS_BUILD, maxBuffer: Infinity});
  const commit = String(git('rev-parse', '--verify', '--short', `${folderOrRef}^{commit}`)).trim();
  const folder = join(THIS_BUILD, 'build/releases', commit);
  const doneMark = join(folder, '.built');
  if (existsSync(doneMark)) return folder;

  console.log(`Building ${folderOrRef} with its own tools, in ${folder}. This takes some minutes.`);
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder, {recursive: true});
  execFileSync('tar', ['-x'], {cwd: folder, input: git('archive', commit)});
  // This also runs the release's build.
  execFileSync('npm', ['ci', '--no-audit', '--no-fund', '--loglevel=error'], {cwd: folder});
  writeFileSync(doneMark, '');
  return folder;
}

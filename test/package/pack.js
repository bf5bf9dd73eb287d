// Builds and packs the package once, for all the tests in this folder.
import {execFileSync} from 'node:child_process';
import {mkdirSync, readdirSync, renameSync, rmSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';

export const TARBALL = resolve('build/package/loaders.gl-kof.tgz');

export default function pack() {
  const folder = dirname(TARBALL);
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder, {recursive: true});
  execFileSync('npm', ['pack', '--pack-destination', folder], {stdio: 'pipe'});
  renameSync(join(folder, readdirSync(folder)[0]), TARBALL);
}

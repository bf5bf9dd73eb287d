// Projects of a user's, in temporary folders, that install the package as it is published.
import {execFile} from 'node:child_process';
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {promisify} from 'node:util';
import {TARBALL} from './pack.js';

export const INSTALL_TIMEOUT = 900_000;

export const run = (command, parameters, cwd) =>
  promisify(execFile)(command, parameters, {cwd, maxBuffer: 2 ** 26});

export const install = (folder, ...packages) =>
  run('npm', ['install', '--no-audit', '--no-fund', ...packages], folder);

/** Gives a test file the packed package, and a temporary folder for projects. */
export function useTarball() {
  const packed = {
    tarball: TARBALL,
    async createProject(name, ...packages) {
      const folder = join(packed.folder, name);
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{"private": true}');
      await install(folder, ...packages);
      return folder;
    }
  };
  beforeAll(() => {
    packed.folder = mkdtempSync(join(tmpdir(), 'kof-'));
  });
  afterAll(() => rmSync(packed.folder, {recursive: true, force: true}));
  return packed;
}

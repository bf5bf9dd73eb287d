// Projects of a user's, in temporary folders, that install the package as it is published.
import {execFile} from 'node:child_process';
import {mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {promisify} from 'node:util';

export const INSTALL_TIMEOUT = 900_000;

export const run = (command, parameters, cwd) =>
  promisify(execFile)(command, parameters, {cwd, maxBuffer: 2 ** 26});

export const install = (folder, ...packages) =>
  run('npm', ['install', '--no-audit', '--no-fund', ...packages], folder);

/** Gives a test file a temporary folder with the packed package in it. */
export function useTarball() {
  const packed = {
    async createProject(name, ...packages) {
      const folder = join(packed.folder, name);
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{"private": true}');
      await install(folder, ...packages);
      return folder;
    }
  };
  beforeAll(async () => {
    packed.folder = mkdtempSync(join(tmpdir(), 'kof-'));
    await run('npm', ['pack', '--pack-destination', packed.folder]);
    packed.tarball = join(packed.folder, readdirSync(packed.folder)[0]);
  }, INSTALL_TIMEOUT);
  afterAll(() => rmSync(packed.folder, {recursive: true, force: true}));
  return packed;
}

import {execFileSync} from 'node:child_process';

export default function buildApp() {
  execFileSync(process.execPath, ['test/browser/app-build.js'], {stdio: 'inherit'});
}

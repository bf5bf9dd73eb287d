import {execFileSync} from 'node:child_process';

export default function buildApp() {
  const webpack = ['node_modules/webpack/bin/webpack.js', '--stats', 'errors-only'];
  execFileSync(process.execPath, [...webpack, '--config-name', 'app', '--mode', 'development'], {
    stdio: 'inherit'
  });
}

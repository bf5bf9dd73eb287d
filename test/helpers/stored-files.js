import {readFileSync} from 'node:fs';

/** What the app's storage held in a version of its format, by key. The file has bytes as base64. */
export function readStoredFiles(version) {
  const records = JSON.parse(readFileSync(`test/data/stored-files-${version}.json`, 'utf8'));
  return Object.entries(records).map(([key, record]) => [
    key,
    {...record, bytes: new Uint8Array(Buffer.from(record.bytes, 'base64'))}
  ]);
}

// Writes a table, which stays in memory meanwhile. Run: node time-write.js FORMAT FILE
import {readFileSync} from 'node:fs';
import {parseKOF} from 'loaders.gl-kof';
import {writeSurvey} from 'loaders.gl-kof/convert';
import {printResult} from './print-result.js';

const [format, file] = process.argv.slice(2);
const table = parseKOF(readFileSync(file));
const start = performance.now();
const bytes = Buffer.from(writeSurvey(table, {format}));
const time = performance.now() - start;
if (!bytes.includes(table.features.at(-1).properties.name))
  throw new Error('The last point was not written');
printResult(table.features.length, {ms: time, 'file MB': bytes.length / 2 ** 20});

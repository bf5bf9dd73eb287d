// Imports a reader and reads one file, whose bytes are in memory. Run: node time-read.js READER FILE
import {readFileSync} from 'node:fs';
import {printResult} from './print-result.js';
import {READERS} from './readers.js';

const [reader, file] = process.argv.slice(2);
const {buffer, byteOffset, length} = readFileSync(file);
const bytes = buffer.byteLength === length ? buffer : buffer.slice(byteOffset, byteOffset + length);

const start = performance.now();
const read = await READERS[reader]();
const importTime = performance.now() - start;
const count = await read(bytes);
printResult(count, {ms: performance.now() - start, 'of which import': importTime});

// Compares two surveys by nearest point. Run: node time-pairing.js PLANNED MEASURED
import {readFileSync} from 'node:fs';
import {parseKOF} from 'loaders.gl-kof';
import {compareSurveys} from 'loaders.gl-kof/convert';
import {printResult} from './print-result.js';

const [planned, measured] = process.argv.slice(2).map(file => parseKOF(readFileSync(file)));
const start = performance.now();
// The limit is wider than the site, so that every point is a candidate and gets a partner.
const {pairs} = compareSurveys(planned, measured, {match: 'nearest', within: 5000});
printResult(pairs.length, {ms: performance.now() - start});

// How many generated rows are read right. After `npm run build`:
// node scripts/measure-dialects.js [first seed] [files for each style]
import {createRequire} from 'node:module';
import {addScores, listSeeds, scoreStyle} from '../test/generators/score.js';
import {STYLES} from '../test/generators/styles.js';

const {parseKOF} = createRequire(import.meta.url)('loaders.gl-kof');
const [first = 1, count = 100] = process.argv.slice(2).map(Number);

const scores = Object.entries(STYLES).map(([name, style], index) => [
  name,
  scoreStyle(parseKOF, style, listSeeds(first + index * count, count))
]);
scores.push(['all', addScores(scores.map(([, score]) => score))]);
for (const [name, {rows, ...counts}] of scores) {
  const shares = Object.entries(counts).map(
    ([key, value]) => `${key} ${((100 * value) / rows).toFixed(2).padStart(6)}%`
  );
  console.log(name.padEnd(32), `${rows} rows `, shares.join('  '));
}

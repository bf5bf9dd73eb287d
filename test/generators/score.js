// Reads generated files, and counts their rows against the truth.
import {writeFile} from './styles.js';
import {createRandom} from './surveys.js';

const ROW_WARNINGS = ['bad-row', 'doubtful-row'];
const hasSame = keys => (a, b) => keys.every(key => a[key] === b[key]);
const isSamePlace = hasSame(['northing', 'easting']);
const isSamePoint = hasSame(['name', 'fcode', 'northing', 'easting', 'height']);

export const toText = lines => lines.map(([text]) => `${text}\n`).join('');

/**
 * A row is right when its name, code, coordinates and height are. It is silently wrong when it is
 * not, or is missing, and its line has no warning; misplaced when its coordinates are wrong too.
 */
export function scoreStyle(parseKOF, style, seeds, onMiss = () => {}) {
  const score = {rows: 0, right: 0, warned: 0, silent: 0, misplaced: 0};
  for (const seed of seeds) {
    const lines = writeFile(style, createRandom(seed));
    const {features, metadata} = parseKOF(toText(lines), {targetCrs: 'source'});
    for (const [index, [text, ...points]] of lines.entries()) {
      const read = features
        .map(({properties}) => properties)
        .filter(({lineNumber}) => lineNumber === index + 1);
      const warning = metadata.warnings.find(
        ({code, line}) => line === index + 1 && ROW_WARNINGS.includes(code)
      );
      for (const point of points) {
        const isRight = read.some(other => isSamePoint(other, point));
        score.rows++;
        if (isRight) score.right++;
        if (warning) score.warned++;
        if (!isRight && !warning) score.silent++;
        if (!warning && !read.some(other => isSamePlace(other, point))) score.misplaced++;
        if (!isRight || warning) onMiss({seed, text, point, read, warning, isRight});
      }
    }
  }
  return score;
}

export function addScores(scores) {
  const sum = key => scores.reduce((total, score) => total + score[key], 0);
  return Object.fromEntries(Object.keys(scores[0]).map(key => [key, sum(key)]));
}

export const listSeeds = (first, count) => Array.from({length: count}, (_, index) => first + index);

import type {Words} from './words.js';

/** UTM and NTM northings are at least this. */
const MIN_NORTHING = 900_000;
const MAX_NORTHING = 10_000_000;

/**
 * The index of the first of `count` neighbouring words that look most like coordinates, or -1.
 * Names, codes and heights are often numbers too, so it takes size and decimals to tell.
 */
export function findCoordinates(words: Words, count: number): number {
  let bestIndex = -1;
  let bestScore = -1;
  for (let index = 0; index + count <= words.count; index++) {
    const score = count === 2 ? scorePair(words, index) : scoreTriple(words, index);
    if (score > bestScore) {
      bestIndex = index;
      bestScore = score;
    }
  }
  return bestIndex;
}

function scoreWord(words: Words, index: number): number {
  return (words.hasDecimals(index) ? 3 : 0) + (words.isLarge(index) ? 2 : 0);
}

function scoreEqualDecimals(words: Words, index: number): number {
  return words.hasDecimals(index) && words.decimals[index] === words.decimals[index + 1] ? 3 : 0;
}

function scorePair(words: Words, first: number): number {
  const second = first + 1;
  if (!words.isNumber(first) || !words.isNumber(second)) return -1;
  const isLarge = words.isLarge(first) && words.isLarge(second);
  // What follows the pair would be its height, unless it is a remark made of digits.
  if (words.isLarge(second + 1)) {
    const isRemark = words.hasDecimals(first) && !words.hasDecimals(second + 1);
    if (!isLarge || !isRemark) return -1;
  }
  const score =
    scoreWord(words, first) + scoreWord(words, second) + scoreEqualDecimals(words, first);
  if (!isLarge) return score;
  // Outweighs the decimals of an easting and a height, since spreadsheets drop trailing zeros.
  if (isNorthing(words, first)) return score + 6;
  return isNorthing(words, second) ? score + 3 : score;
}

function isNorthing(words: Words, index: number): boolean {
  return words.values[index] >= MIN_NORTHING && words.values[index] < MAX_NORTHING;
}

function scoreTriple(words: Words, first: number): number {
  let score = scoreEqualDecimals(words, first) + scoreEqualDecimals(words, first + 1);
  for (let index = first; index < first + 3; index++) {
    if (!words.isNumber(index)) return -1;
    score += scoreWord(words, index);
  }
  return score;
}

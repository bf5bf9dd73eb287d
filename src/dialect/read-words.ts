import type {Fields} from './fields.js';
import type {Profile} from './habits.js';
import type {Row} from '../repair/row.js';
import {isNumber, mayBeCalcCode, splitRow} from './words.js';

/**
 * Reads a 05 row of the usual words: a name, a code that the file is known to use or none, the
 * coordinates and a height. False for any other, which is then judged alone.
 */
export function readWords(row: Row, profile: Profile, fields: Fields): boolean {
  const words = splitRow(row);
  const first = words.length - 3;
  if (first < 1 || first > 2) return false;
  const [north, east, height] = words.slice(first);
  const hasKnownCode = profile.codes.has(words[first - 1].text);
  if (hasKnownCode !== (first === 2) || profile.stems.has(words[0].text)) return false;
  if (words.some(word => word.gap !== profile.evenGap) || height.end !== row.end) return false;
  if (!isNumber(height) || mayBeCalcCode(height) || north.decimals === 0) return false;
  if (!profile.isAtSite(north.value, east.value)) return false;
  fields.name = words[0].text;
  fields.fcode = hasKnownCode ? words[1].text : '';
  fields.numbers[0] = north.value;
  fields.numbers[1] = east.value;
  fields.numbers[2] = height.value;
  fields.calcCode = '';
  fields.remark = '';
  return true;
}

import {skipCalcCode, type FieldLayout, type Fields} from './fields.js';
import type {Row} from '../repair/row.js';
import {isBlank, parseDecimal, skipBlanks, skipWord, sliceTrimmed} from '../text/scan.js';

/**
 * Reads a row by its columns, and returns false if a field is out of its column. A blank coordinate
 * is accepted, and becomes NaN. Numbers must be right-aligned, unless `isLoose`.
 */
export function readColumns(
  {text, origin, end}: Row,
  {name, code, numbers, calcCode, remark}: FieldLayout,
  fields: Fields,
  isLoose: boolean
): boolean {
  if (origin + code.end >= end || text[origin + name.start - 1] !== ' ') return false;
  if (!isBlank(text, origin + name.end) || !isBlank(text, origin + code.end)) return false;

  let hasNumber = false;
  for (let index = 0; index < numbers.length; index++) {
    const columnEnd = origin + numbers[index].end;
    const limit = Math.min(columnEnd + 1, end);
    const start = skipBlanks(text, origin + numbers[index].start, limit);
    if (start >= limit) {
      fields.numbers[index] = NaN;
      continue;
    }
    const numberEnd = isLoose ? skipWord(text, start, limit) : columnEnd;
    if (numberEnd > end || numberEnd > columnEnd) return false;
    if (skipBlanks(text, numberEnd, limit) < limit) return false;
    // One or two digits that are not right-aligned in a height's column may be the calculation
    // code.
    if (numberEnd < columnEnd && index > 1 && skipCalcCode(text, start, end) > start) return false;
    const value = parseDecimal(text, start, numberEnd);
    if (Number.isNaN(value)) return false;
    fields.numbers[index] = value;
    hasNumber = true;
  }

  const tailStart = skipBlanks(text, origin + calcCode.start, end);
  if (!hasNumber && tailStart >= end) return false;
  if (tailStart < end) {
    const isRemark = tailStart >= origin + remark.start;
    const isInColumn = isRemark
      ? tailStart === origin + remark.start
      : skipCalcCode(text, tailStart, end) === origin + calcCode.end;
    // A word behind the numbers should line up as a calculation code or a remark. If it does not,
    // and the height is blank, the word may be the height of a row with wider columns.
    if (!isInColumn && Number.isNaN(fields.numbers[numbers.length - 1])) return false;
    fields.readTail(text, tailStart, end, !isRemark);
  } else {
    fields.calcCode = '';
    fields.remark = '';
  }
  fields.name = sliceTrimmed(text, origin + name.start, origin + name.end);
  fields.fcode = sliceTrimmed(text, origin + code.start, origin + code.end);
  return true;
}

export function hasRequiredNumbers({numbers}: Fields, {requiredCount}: FieldLayout): boolean {
  for (let index = 0; index < requiredCount; index++) {
    if (Number.isNaN(numbers[index])) return false;
  }
  return true;
}

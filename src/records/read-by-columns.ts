import type {Line} from '../text/line-splitter.js';
import type {PositionLayout} from './layouts.js';
import type {PositionFields} from './position-fields.js';
import {isBlank, parseDecimal, skipBlanks, sliceTrimmed} from '../dialect/scan.js';

/**
 * Reads a position row whose every field is where the layout has it, or returns false.
 * `origin` is where column 1 would be, since a row may be indented or lack its first blank.
 */
export function readByColumns(
  {text, end}: Line,
  origin: number,
  layout: PositionLayout,
  fields: PositionFields
): boolean {
  const {name, code, numbers, requiredCount, calcCode, remark} = layout;
  if (requiredCount > 0 && origin + numbers[requiredCount - 1].end > end) return false;
  if (text.charCodeAt(origin + name.start - 1) !== 32) return false;
  if (origin + name.end < end && !isBlank(text, origin + name.end)) return false;
  if (origin + code.end < end && !isBlank(text, origin + code.end)) return false;

  for (let index = 0; index < numbers.length; index++) {
    const columnEnd = origin + numbers[index].end;
    const limit = Math.min(columnEnd + 1, end);
    const start = skipBlanks(text, origin + numbers[index].start, limit);
    if (start >= limit) {
      if (index < requiredCount) return false;
      fields.numbers[index] = NaN;
      continue;
    }
    if (columnEnd > end || (columnEnd < end && !isBlank(text, columnEnd))) return false;
    const value = parseDecimal(text, start, columnEnd);
    if (Number.isNaN(value)) return false;
    fields.numbers[index] = value;
  }

  const tailStart = skipBlanks(text, origin + calcCode.start, end);
  if (tailStart < end) {
    const isRemark = tailStart === origin + remark.start;
    // After a blank height, a word out of place may be the height of a row with wider columns.
    if (!isRemark && Number.isNaN(fields.numbers[numbers.length - 1])) return false;
    fields.readTail(text, tailStart, end, tailStart < origin + remark.start);
  } else {
    fields.clearTail();
  }
  fields.name = sliceTrimmed(text, origin + name.start, Math.min(end, origin + name.end));
  fields.fcode = sliceTrimmed(text, origin + code.start, Math.min(end, origin + code.end));
  fields.isDoubtful = false;
  return true;
}

// Reads right-aligned numbers from bytes, for the fast lane.
import {POWERS_OF_TEN} from '../text/scan.js';

const [SPACE, HYPHEN, POINT, ZERO] = [32, 45, 46, 48];
const FOUR_BLANKS = 0x20202020;
const FOUR_ZEROS = 0x30303030;
const POINT_AND_ZEROS = 0x2e303030;
/** Any number of up to nine digits fits a 32-bit integer. */
const MAX_DIGITS = 9;

/**
 * Reads a right-aligned number such as -12.345, with at least one blank before it. Returns false if
 * the column holds anything else. The number is put in `numbers[at]`, since V8 would allocate a
 * returned number on the heap.
 */
export function readNumber(
  view: DataView,
  start: number,
  end: number,
  numbers: number[],
  at: number
): boolean {
  if (view.getUint8(start) !== SPACE) return false;
  // Most numbers have three decimals and no sign, so they fall in fours: " 654" "1310" ".125".
  const high = end - start >= 12 ? view.getInt32(end - 12) : FOUR_BLANKS;
  const low = view.getInt32(end - 8);
  // The XOR turns ".125" into the bytes 0, 1, 2 and 5.
  const last = view.getInt32(end - 4) ^ POINT_AND_ZEROS;
  // Finds a blank where two groups meet, as in " 654" " 310". `readFourDigits` would miss it.
  const hasGap = (low & 0xff) === SPACE || (low >>> 24 === SPACE && high !== FOUR_BLANKS);
  const upper = readFourDigits(high);
  const lower = readFourDigits(low);
  // Checks for a point and three digits. A byte over 9 is no digit: adding 6 takes it past 0x0f.
  const hasDecimals = ((last | (last + 0x060606)) & 0xfff0f0f0) === 0;
  if (hasGap || !hasDecimals || (upper | lower) < 0)
    return readByteByByte(view, start, end, numbers, at);
  numbers[at] = ((upper * 10_000 + lower) * 1000 + joinDigits(last)) / 1000;
  return true;
}

/**
 * Reads four bytes such as "1310" or " 654" in one go. Returns -1 unless they are only blanks and
 * digits, with the blanks first.
 */
function readFourDigits(bytes: number): number {
  // A digit becomes its value, and a blank 0x10.
  const values = bytes ^ FOUR_ZEROS;
  const blanks = values & 0x10101010;
  const digits = values ^ blanks;
  const overNine = (digits | (digits + 0x06060606)) & 0xf0f0f0f0;
  // "!" to ")" become 0x11 to 0x19, and must not pass for blanks.
  const punctuation = digits & (blanks - (blanks >>> 4));
  const blanksAfterDigits = (blanks << 8) & ~blanks;
  return (overNine | punctuation | blanksAfterDigits) === 0 ? joinDigits(digits) : -1;
}

/** 1310 from the bytes 1, 3, 1 and 0. */
function joinDigits(digits: number): number {
  const pairs = ((digits >>> 8) & 0x00ff00ff) * 10 + (digits & 0x00ff00ff);
  return (pairs >>> 16) * 100 + (pairs & 0xffff);
}

function readByteByByte(
  view: DataView,
  start: number,
  end: number,
  numbers: number[],
  at: number
): boolean {
  let index = start + 1;
  while (index < end && view.getUint8(index) === SPACE) index++;
  const isNegative = view.getUint8(index) === HYPHEN;
  if (isNegative) index++;

  const wholeStart = index;
  let whole = 0;
  for (; index < end; index++) {
    const digit = view.getUint8(index) - ZERO;
    if (digit < 0 || digit > 9) break;
    whole = (whole * 10 + digit) | 0;
  }
  const decimals = end - index - 1;
  if (index === wholeStart || index - wholeStart > MAX_DIGITS) return false;
  if (decimals < 1 || decimals > MAX_DIGITS || view.getUint8(index) !== POINT) return false;
  let fraction = 0;
  for (index++; index < end; index++) {
    const digit = view.getUint8(index) - ZERO;
    if (digit < 0 || digit > 9) return false;
    fraction = (fraction * 10 + digit) | 0;
  }
  const value = (whole * POWERS_OF_TEN[decimals] + fraction) / POWERS_OF_TEN[decimals];
  numbers[at] = isNegative ? 0 - value : value;
  return true;
}

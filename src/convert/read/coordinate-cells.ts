// North and east as people write them by hand: "N 6650133,4", "10,758 Ø" or 59°58'34.044"N.
import type {DecimalMark} from '../../reader/text/cells.js';
import {readNumberCell} from './cells.js';

/** For north and for east, the sign that each compass letter gives. V is "vest". */
const SIGNS: Record<'north' | 'east', Partial<Record<string, number>>> = {
  north: {N: 1, S: -1},
  east: {E: 1, Ø: 1, O: 1, W: -1, V: -1}
};
const WITH_LETTER = /^([NSEØOWV])[ :=]*(\d.*)$|^(\d.*?) ?([NSEØOWV])$/;
const SEXAGESIMAL =
  /^(-?)(\d{1,3})[°º˚: ]+([0-5]?\d(?:[.,]\d+)?)(?:['′’´: ]+([0-5]?\d(?:[.,]\d+)?))?['′’´"″” ]*$/;
const LIKE_COORDINATE = /\d{6}|(?<![\d.])\d+[.,]\d{3}|\d ?[°º˚]/;

/**
 * Reads a cell as north or as east. Gives NaN if it is not a coordinate, or if its compass letter
 * belongs to the other axis, as when "10,758 Ø" (east) is read as north.
 */
export function readCoordinate(
  cell: string | undefined,
  axis: 'north' | 'east',
  decimalMark: DecimalMark = null
): number {
  const plain = readNumberCell(cell, decimalMark);
  if (!cell || !Number.isNaN(plain)) return plain;
  const match = WITH_LETTER.exec(cell);
  if (!match) return readSexagesimal(cell);
  const [letter, text] = [match[1] ?? match[4], match[2] ?? match[3]];
  // "N1" and "E6" are names or headings.
  if (/^\d\d?$/.test(text)) return NaN;
  const number = readNumberCell(text, decimalMark);
  return (SIGNS[axis][letter] ?? NaN) * (Number.isNaN(number) ? readSexagesimal(text) : number);
}

/** Degrees and minutes, with or without seconds. */
function readSexagesimal(text: string): number {
  const [, minus, degrees, minutes, seconds] = SEXAGESIMAL.exec(text.replaceAll(',', '.')) ?? [];
  // Without seconds a degree sign is needed, since "10 45" could be anything. With seconds, the
  // minutes cannot have decimals.
  if (seconds ? minutes.includes('.') : !/[°º˚]/.test(text)) return NaN;
  return (minus ? -1 : 1) * (Number(degrees) + Number(minutes) / 60 + Number(seconds ?? 0) / 3600);
}

/** Whether a cell seems meant as a coordinate, whether or not it can be read. */
export function isLikeCoordinate(cell = ''): boolean {
  if (LIKE_COORDINATE.test(cell)) return true;
  if (!WITH_LETTER.test(cell)) return false;
  return (['north', 'east'] as const).some(axis => !Number.isNaN(readCoordinate(cell, axis)));
}

export function hasCoordinates(cells: string[]): boolean {
  return cells.filter(isLikeCoordinate).length >= 2;
}

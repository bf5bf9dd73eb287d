import type {Line} from '../text/line-splitter.js';
import {isBlank, isDigit} from '../dialect/scan.js';

/** The two-digit number that stands alone at `index`, or -1. */
export function readTwoDigits(text: string, index: number, end: number): number {
  const after = index + 2;
  if (after > end || !isDigit(text, index) || !isDigit(text, index + 1)) return -1;
  const number = (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
  if (after === end || isBlank(text, after) || text[after] === '!') return number;
  const isGluedOn = number === 9 ? text[after] === '_' : number === 0 && !isDigit(text, after);
  return isGluedOn && text[after] !== ';' ? number : -1;
}

/**
 * Undoes what a spreadsheet does to a row: quotes around it, semicolons between its cells, and a
 * block number without its zero. `null` if there is nothing to undo.
 */
export function undoSpreadsheet(line: Line): Line | null {
  const original = line.text.slice(line.start, line.end).trim();
  let text = /^".*"$/.test(original) ? original.slice(1, -1).replaceAll('""', '"') : original;
  if (/^(-?\d\d?(_\d\d)?)?;/.test(text)) text = text.replaceAll(';', '\t');
  if (/^[01589]\t/.test(text)) text = `0${text}`;
  return text === original ? null : {...line, text, start: 0, end: text.length};
}

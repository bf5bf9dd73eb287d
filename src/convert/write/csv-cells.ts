// Writes CSV as a Norwegian Excel reads it: with a byte-order mark, semicolons and decimal commas.
import type {ExportProblem} from '../../problems/en/exports.js';
import {formatDecimal} from '../../writer/fields.js';
import {pickExamples} from '../../problems/examples.js';
import {findGuard, GUARDS} from '../spreadsheet-guards.js';
import {ByteWriter} from '../../writer/byte-writer.js';

const DECIMAL_NUMBER = /^-?(0|[1-9]\d{0,10})([.,]\d{1,15})?$/;

/** Joins rows into the bytes of a CSV file. Cells are written as they are, so quote them first. */
export function encodeRows(rows: Iterable<string[]>): Uint8Array<ArrayBuffer> {
  const file = new ByteWriter('utf-8');
  for (const cells of rows) file.add(`${cells.join(';')}\r\n`);
  return file.finish('\ufeff');
}

export function formatNumberCell(value: number, decimals: number): string {
  return formatDecimal(value, decimals).replace('.', ',');
}

/**
 * Quotes texts, and guards those that a spreadsheet would run (`=1+1`) or change (`0042`). It
 * remembers the guarded texts for the warnings.
 */
export class CellFormatter {
  private readonly guarded = {formula: new Set<string>(), retyped: new Set<string>()};

  constructor(private readonly guardsNumbers: boolean) {}

  format(value: unknown): string {
    if (value === undefined || value === null) return '';
    if (typeof value === 'number') return formatNumberCell(value, 0);
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return this.quote(text, findGuard(text));
  }

  /**
   * Formats the value of an extra field. A list's numbers are text in the table, but a depth such
   * as "-1,25" should be a number in the spreadsheet. Only "1.25" needs a guard, since Norwegian
   * Excel takes it for a date.
   */
  formatExtra(value: unknown): string {
    if (typeof value !== 'string' || !DECIMAL_NUMBER.test(value)) return this.format(value);
    return this.quote(value, value.includes('.') ? 'retyped' : null);
  }

  /** Formats a heading or a system's id. Plain ones, such as EPSG:25832, need no quotes. */
  formatLabel(text: string): string {
    return /^[a-z][\w:() ]*$/i.test(text) && !findGuard(text) ? text : this.format(text);
  }

  /** A warning for each kind of guard that has been used. */
  listGuards(): ExportProblem[] {
    const {formula, retyped} = this.guarded;
    const problems: ExportProblem[] = [];
    if (formula.size > 0) problems.push({kind: 'formulas-guarded', ...pickExamples(formula)});
    if (retyped.size > 0) problems.push({kind: 'numbers-guarded', ...pickExamples(retyped)});
    return problems;
  }

  private quote(text: string, guard: keyof typeof GUARDS | null): string {
    const isGuarded = guard === 'formula' || (guard === 'retyped' && this.guardsNumbers);
    if (isGuarded) this.guarded[guard].add(text);
    return `"${isGuarded ? GUARDS[guard] : ''}${text.replaceAll('"', '""')}"`;
  }
}

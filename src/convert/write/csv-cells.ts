// Writes CSV as a Norwegian Excel reads it: with a byte-order mark, semicolons and decimal commas.
import type {ExportProblem} from '../../problems/en/exports.js';
import {encodeText} from '../../reader/text/encode-text.js';
import {formatDecimal} from '../../writer/fields.js';
import {pickExamples} from '../examples.js';
import {findGuard, GUARDS} from '../spreadsheet-guards.js';

/** Joins rows into the bytes of a CSV file. Cells are written as they are, so quote them first. */
export function encodeRows(rows: string[][]): Uint8Array<ArrayBuffer> {
  return encodeText(`\ufeff${rows.map(cells => cells.join(';')).join('\r\n')}\r\n`, 'utf-8');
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
    const guard = findGuard(text);
    const isGuarded = guard === 'formula' || (guard === 'retyped' && this.guardsNumbers);
    if (isGuarded) this.guarded[guard].add(text);
    return `"${isGuarded ? GUARDS[guard] : ''}${text.replaceAll('"', '""')}"`;
  }

  /** Formats a heading or a system's id. Plain ones, such as EPSG:25832, need no quotes. */
  formatLabel(text: string): string {
    return /^[a-z][\w:() ]*$/i.test(text) ? text : this.format(text);
  }

  /** A warning for each kind of guard that has been used. */
  listGuards(): ExportProblem[] {
    const {formula, retyped} = this.guarded;
    const problems: ExportProblem[] = [];
    if (formula.size > 0) problems.push({kind: 'formulas-guarded', ...pickExamples(formula)});
    if (retyped.size > 0) problems.push({kind: 'numbers-guarded', ...pickExamples(retyped)});
    return problems;
  }
}

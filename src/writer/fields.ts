import type {TextField} from '../problems/en/writer.js';
import type {Column} from '../reader/records/layouts.js';
import {formatBlock} from '../reader/records/unsupported-blocks.js';
import {replaceUnencodable} from '../reader/text/encode-text.js';
import {MAX_LINE_LENGTH} from '../reader/text/line-splitter.js';
import type {Losses} from './losses.js';

/**
 * The longest comment or remark. 100 characters are left for the rest of the row, so that the whole
 * row stays within the reader's limit.
 */
export const MAX_FREE_TEXT_LENGTH = MAX_LINE_LENGTH - 100;
/** The most decimals that `toFixed` can write. */
const MAX_DECIMALS = 100;

/** Starts a row of a block, and puts each text at the start of its column. */
export function composeRow(block: number, fields: [Column, string][]): string {
  return fields
    .reduce((row, [{start}, text]) => `${row} `.padEnd(start) + text, ` ${formatBlock(block)}`)
    .trimEnd();
}

export function alignRight(column: Column, text: string): [Column, string] {
  return [column, text.padStart(getWidth(column))];
}

export function getWidth({start, end}: Column): number {
  return end - start;
}

/**
 * Writes a number with `decimals` decimals, or more if its value needs them. It never uses an
 * exponent.
 */
export function formatDecimal(value: number, decimals: number): string {
  if (Math.abs(value) >= 1e21 && Number.isFinite(value)) return BigInt(value).toString();
  let kept = decimals;
  while (kept < MAX_DECIMALS && Number(value.toFixed(kept)) !== value) kept++;
  return value.toFixed(kept);
}

/** Fits values into fields, and reports what does not fit. */
export class FieldFormatter {
  constructor(
    private readonly encoding: string,
    private readonly losses: Losses
  ) {}

  /** Turns a value into one line of text, cut to `width`. Replaces letters the encoding lacks. */
  formatText(value: unknown, field: TextField, width: number): string {
    const original = (
      typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '')
    ).normalize();
    const oneLine = original.replace(/[\p{Cc}\p{Zl}\p{Zp}\xa0\ufeff]/gu, ' ').trim();
    const encodable = replaceUnencodable(oneLine, this.encoding);
    if (encodable !== original) {
      const change = {field, given: original, written: encodable};
      this.losses.report(
        encodable === oneLine
          ? {kind: 'control-characters', ...change}
          : {kind: 'letters-outside-encoding', ...change, encoding: this.encoding}
      );
    }
    if (encodable.length <= width) return encodable;
    // The cut must not leave half of a surrogate pair.
    const cut = encodable
      .slice(0, width)
      .replace(/\p{Cs}$/u, '')
      .trimEnd();
    this.losses.report({kind: 'text-cut', field, given: encodable, written: cut, width});
    return cut;
  }

  /**
   * Writes a number with `decimals` decimals, or fewer if the column is too narrow. Returns `null`
   * if the whole part does not fit. Rounding by more than `tolerance` is reported as a loss.
   */
  formatNumber(value: number, column: Column, decimals: number, tolerance: number): string | null {
    for (let kept = decimals; kept >= 0; kept--) {
      const text = value.toFixed(kept).replace(/^-(?=[0.]*$)/, '');
      if (text.length > getWidth(column) || text.includes('e')) continue;
      if (Math.abs(Number(text) - value) > tolerance) this.losses.report({kind: 'decimals-lost'});
      return text;
    }
    return null;
  }
}

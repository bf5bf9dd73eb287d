import {quote as quoteInEnglish} from '../quote.js';
import type {StrictValues} from '../wording.js';

/** Shows a user's text between Norwegian quotation marks. */
export function quote(text: string): string {
  return `«${quoteInEnglish(text).slice(1, -1)}»`;
}

/** Writes a number with a decimal comma. `decimals` fixes how many digits follow it. */
export function formatNumber(value: number, decimals?: number): string {
  return (decimals === undefined ? String(value) : value.toFixed(decimals)).replace('.', ',');
}

/** The remedy that most bad rows have. */
export const CORRECT_THE_ROW = 'Rett raden, eller slå den av med «-» foran.';

/** The heading of a bad row's message. The text that follows it starts in lower case. */
export function formatBadRowHeading({stoppedAt}: StrictValues): string {
  return stoppedAt ? `Feil i rad ${stoppedAt}:` : 'Rad utelatt:';
}

// KOF switches a row off with a "-" in column 1, just before its block number.
import type {FileRows} from '../rows/file-rows.js';

/** What stands before a block number: blanks, or the quotes of a mail or a spreadsheet. */
const BEFORE_BLOCK = /^([\s>"]*?) ?(?=\d\d?([\s_";]|,(?!\d{3}\b)|$))/;
const SWITCHED_OFF = /^([\s>"]*)-(?!\d+[.,]\d{3}\b)/;
const LINE_CODE = /^\s*(?:09[\s_;,]+|(?=9))([789]\d)\b/;
const STARTS_SAW_OR_WAVE = /^[78][2-9]$/;
const ENDS_SAW_OR_WAVE = /^9[169]$/;

export function isSwitchedOff(text: string): boolean {
  return SWITCHED_OFF.test(text);
}

/** " 05 P1" becomes "-05 P1", so that the fields stay in their columns. */
export function switchOff(text: string): string {
  if (BEFORE_BLOCK.test(text)) return text.replace(BEFORE_BLOCK, '$1-');
  // "-13.714" would be a number.
  return /^ ?\d/.test(text) ? `- ${text.trimStart()}` : text.replace(/^ ?/, '-');
}

export function switchOn(text: string): string {
  return text.replace(SWITCHED_OFF, (_, lead: string) => (lead.endsWith('"') ? lead : `${lead} `));
}

/**
 * Whether a row's point is one of those that take turns among several lines. A row that is switched
 * off takes no turn, so the points after it move to other lines.
 */
export function takesTurn(rows: FileRows, line: number): boolean {
  if (!/^[\s-]*05\b/.test(rows.read(line))) return false;
  for (let above = line - 1; above > 0; above--) {
    const code = LINE_CODE.exec(rows.read(above))?.[1] ?? '';
    if (STARTS_SAW_OR_WAVE.test(code)) return true;
    if (ENDS_SAW_OR_WAVE.test(code)) return false;
  }
  return false;
}

// KOF switches a row off with a "-" in column 1, just before its block number.

/** What stands before a block number: blanks, or the quotes of a mail or a spreadsheet. */
const BEFORE_BLOCK = /^([\s>"]*?) ?(?=\d\d?([\s_";]|,(?!\d{3}\b)|$))/;
const SWITCHED_OFF = /^([\s>"]*)-(?!\d+[.,]\d{3}\b)/;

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

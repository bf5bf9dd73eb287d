// A guard is a mark before a CSV text that keeps a spreadsheet from running or changing it. Users
// have saved files with these marks, so the reader must go on accepting them.

/**
 * Text that a spreadsheet would run as a formula, such as `=1+1`. It is written with an apostrophe
 * in front, which the reader takes off. `'=1+1` matches too, so that it keeps its own apostrophe.
 */
const FORMULA = /^'*\s*[=+\-@]/;
/** What Excel would change: 0042 to 42, 1E3 to 1000, 12.5 and 3-4 and MAI1 to dates. */
const RETYPED =
  /^(?![1-9]\d{0,10}$|0$)((?=\D*\d)[\d\s.,:/%()-]+(e[+-]?\d+)?|\d*[\s./-]*(jan|feb|mar|apr|mai|jun|jul|aug|sep|okt|nov|des)[\s./-]*\d+|sann|usann)$/i;

export const GUARDS = {formula: "'", retyped: '\t'};

export function findGuard(text: string): keyof typeof GUARDS | null {
  if (FORMULA.test(text)) return 'formula';
  return RETYPED.test(text) ? 'retyped' : null;
}

/** Takes off the apostrophe. The other guard, the tab, is gone already, as cells are trimmed. */
export function removeGuard(cell: string): string {
  return cell.startsWith(GUARDS.formula) && FORMULA.test(cell) ? cell.slice(1) : cell;
}

// Marks that keep a spreadsheet from running or changing a text. Stored files hold them.

/** What a spreadsheet would run. A text that looks guarded is guarded again, so that it comes back. */
const FORMULA = /^'*\s*[=+\-@]/;
/** What Excel would change: 0042 to 42, 1E3 to 1000, 12.5 and 3-4 and MAI1 to dates. */
const RETYPED =
  /^(?![1-9]\d{0,10}$|0$)((?=\D*\d)[\d\s.,:/%()-]+(e[+-]?\d+)?|\d*[\s./-]*(jan|feb|mar|apr|mai|jun|jul|aug|sep|okt|nov|des)[\s./-]*\d+|sann|usann)$/i;

export const GUARDS = {formula: "'", retyped: '\t'};

export function findGuard(text: string): keyof typeof GUARDS | null {
  if (FORMULA.test(text)) return 'formula';
  return RETYPED.test(text) ? 'retyped' : null;
}

/** The tab needs no care, since cells are trimmed. */
export function removeGuard(cell: string): string {
  return cell.startsWith(GUARDS.formula) && FORMULA.test(cell) ? cell.slice(1) : cell;
}

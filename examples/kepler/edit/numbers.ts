// Numbers as a file writes them, and as a user types them.

export interface WrittenNumber {
  /** With a decimal point and no grouping, such as "-14.500". */
  digits: string;
  /** The decimal mark, or `''` if it has none. */
  mark: string;
  /** What stands between its thousands, or `''`. */
  group: string;
}

/** How a file writes the numbers of one field. */
export interface NumberStyle extends Omit<WrittenNumber, 'digits'> {
  /** A number gets at least this many decimals. */
  decimals: number;
  /** A number with more decimals is rounded. */
  maxDecimals: number;
}

const PATTERNS = ['.', ','].map(
  mark => new RegExp(`^([-+]?(?:\\d{1,3}(?:([^\\d${mark}])\\d{3})+|\\d*))(?:([${mark}])(\\d*))?$`)
);

/** Allows for the rounding in a change of unit. */
export function isSameNumber(number: number, other: number): boolean {
  return Math.abs(number - other) <= 1e-14 * Math.abs(number);
}

/** Gives `null` unless the text is that value. The value shows what the mark in "1.000" means. */
export function matchNumber(text: string, value: number): WrittenNumber | null {
  for (const pattern of /\d/.test(text) ? PATTERNS : []) {
    const [, whole, group = '', mark = '', decimals] = pattern.exec(text) ?? [];
    const digits = whole?.replace(/[^-\d]/g, '') + (decimals ? `.${decimals}` : '');
    if (isSameNumber(Number(digits), value)) return {digits, mark, group};
  }
  return null;
}

/** Takes either decimal mark, and blanks between thousands. Gives digits, or `null`. */
export function parseTyped(typed: string): string | null {
  const text = typed
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/^[^.,]*/, whole => whole.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, ''));
  const [, sign, whole, decimals] = /^([-+]?)(\d{0,15})(?:[.,](\d{0,15}))?$/.exec(text) ?? [];
  if (!whole && !decimals) return null;
  return `${sign === '-' ? sign : ''}${Number(whole)}${decimals ? `.${decimals}` : ''}`;
}

export function countDecimals(digits: string): number {
  return digits.split('.')[1]?.length ?? 0;
}

/** Rounds half away from zero. `toFixed` rounds the binary value, which may lie just below a half. */
function roundDigits(digits: string, decimals: number): string {
  const [whole, fraction] = digits.replace('-', '').split('.');
  const units = BigInt(whole + fraction.slice(0, decimals)) + BigInt(fraction[decimals] >= '5');
  const text = String(units).padStart(decimals + 1, '0');
  const point = text.length - decimals;
  const sign = digits.startsWith('-') && units > 0 ? '-' : '';
  return `${sign}${text.slice(0, point)}.${text.slice(point)}`;
}

export function writeNumber(digits: string, style: NumberStyle): WrittenNumber & {text: string} {
  const {mark, group, decimals, maxDecimals} = style;
  const needed = countDecimals(digits.replace(/0+$/, ''));
  const fitted = needed > maxDecimals ? roundDigits(digits, maxDecimals) : digits;
  const [whole, given = ''] = fitted.split('.');
  const fraction = given.replace(/0+$/, '').padEnd(decimals, '0');
  const text = whole.replace(/(?<=\d)(?=(\d{3})+$)/g, group) + (fraction && mark + fraction);
  return {digits: fitted, mark, group, text};
}

/** The value that occurs most often. Of several, the first wins. */
export function findMode<Value>(values: Value[]): Value | undefined {
  const count = (value: Value): number => values.filter(other => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a))[0];
}

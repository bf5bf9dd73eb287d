// Formats numbers in the current language.
import {language} from '../language/language.js';

/** A narrow no-break space. */
const THOUSANDS_SEPARATOR = '\u202f';

/** Such as "12 000". */
export function formatInteger(count: number): string {
  return count.toLocaleString('en').replaceAll(',', THOUSANDS_SEPARATOR);
}

/** Such as "1 point" and "12 000 points". */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatInteger(count)} ${count === 1 ? one : many}`;
}

/** Gives digits such as "12.500" the language's decimal mark. */
export function markDecimals(digits: string): string {
  return language.get() === 'nb' ? digits.replace('.', ',') : digits;
}

/** Rounds to the millimetre by default. Digits are not grouped, so a coordinate can be copied. */
export function formatNumber(value: number, decimals = 3): string {
  return markDecimals(value.toFixed(decimals));
}

/** Adds + or −, unless the value rounds to zero. */
export function formatSigned(value: number, decimals: number): string {
  const size = Math.abs(value);
  const sign = Number(size.toFixed(decimals)) === 0 ? '' : value < 0 ? '−' : '+';
  return sign + formatNumber(size, decimals);
}

/** `sides` are the letters for north, south, east and west. */
export function formatDegrees(
  [longitude, latitude]: number[],
  sides: string,
  decimals = 2
): string {
  const format = (degrees: number, letters: string): string =>
    `${formatNumber(Math.abs(degrees), decimals)}° ${letters[degrees < 0 ? 1 : 0]}`;
  return `${format(latitude, sides.slice(0, 2))}, ${format(longitude, sides.slice(2))}`;
}

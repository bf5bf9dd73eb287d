// Reads the lengths that the user types.

/** Such as "0,05", "5 cm", "±50mm" and "+/- 20 mm". */
const LENGTH = /^\s*(?:±|\+\s*(?:\/\s*)?[-−–])?\s*(\d+[.,]?\d*|[.,]\d+)\s*(mm|cm|m)?\s*$/i;
const EXPONENTS: Record<string, number> = {mm: -3, cm: -2, m: 0};

/** Why a text is not a length. */
export type LengthError = 'notLength' | 'needsUnit';

/** In metres. `null` is no limit. */
export interface Tolerances {
  horizontal: number | null;
  height: number | null;
}

/** In metres, which is also the unit of a bare number. */
export function parseLength(text: string): number | LengthError {
  const [, digits, unit = 'm'] = LENGTH.exec(text) ?? [];
  // An exponent is exact where a product is not: 35 * 0.01 is 0.35000000000000003.
  return digits
    ? Number(`${digits.replace(',', '.')}e${EXPONENTS[unit.toLowerCase()]}`)
    : 'notLength';
}

/**
 * A blank field is no limit. A bare number from 1 up is refused: "50" most likely means
 * millimetres, and as metres it would pass every point.
 */
export function parseTolerance(text: string): number | null | LengthError {
  if (text.trim() === '') return null;
  const metres = parseLength(text);
  return typeof metres === 'number' && metres >= 1 && !/m/i.test(text) ? 'needsUnit' : metres;
}

/** Gives `null` if either text is invalid. */
export function parseTolerances(horizontalText: string, heightText: string): Tolerances | null {
  const [horizontal, height] = [horizontalText, heightText].map(parseTolerance);
  return typeof horizontal === 'string' || typeof height === 'string' ? null : {horizontal, height};
}

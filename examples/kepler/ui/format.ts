/** Such as "1 point" and "12 000 points". */
export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en').replaceAll(',', '\u202f')} ${noun}${count === 1 ? '' : 's'}`;
}

/** With its sign, unless it rounds to zero. */
export function formatSigned(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  return Number(digits) === 0 ? digits : `${value < 0 ? '−' : '+'}${digits}`;
}

/** A saved map can lack the town altogether. */
export function formatPlace(town?: string | null): string {
  if (town === undefined) return 'on the map';
  return town ? `near ${town}` : 'far from any town';
}

export function formatDegrees([longitude, latitude]: number[], decimals = 2): string {
  const format = (degrees: number, sides: string): string =>
    `${Math.abs(degrees).toFixed(decimals)}° ${sides[degrees < 0 ? 1 : 0]}`;
  return `${format(latitude, 'NS')}, ${format(longitude, 'EW')}`;
}

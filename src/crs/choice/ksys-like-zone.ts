// K.sys 32, 33 and 35 are ED50, but people type them for the EUREF89 UTM zone of that number. The
// mistake moves the site by about 200 m.

const ZONES_OF_NORWAY = [32, 33, 35];

/** A date in 2010 or later, as DDMMYYYY, DDMMYY or YYYYMMDD, with or without separators. */
const RECENT_DATE =
  /^(?:\d\d?[./-]?\d\d?[./-]?20[1-9]\d|\d\d[./-]?\d\d[./-]?[1-4]\d|20[1-9]\d[./-]?[01]\d[./-]?[0-3]\d)$/;

/**
 * Whether an 01 row's K.sys may be meant as a zone's number, and not as ED50. Hardly anyone has
 * used ED50 since 2010, or together with NN2000 heights.
 */
export function mayBeZoneNumber(code: unknown, date: string, hasNn2000: boolean): boolean {
  return ZONES_OF_NORWAY.includes(code as number) && (hasNn2000 || RECENT_DATE.test(date));
}

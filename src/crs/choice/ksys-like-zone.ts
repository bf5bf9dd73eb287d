// K.sys 32, 33 and 35 are ED50, but people type them for the EUREF89 zone of that number, 200 m away.

const ZONES_OF_NORWAY = [32, 33, 35];

/** 2010 or later, as DDMMYYYY, DDMMYY or YYYYMMDD, with or without marks between. */
const RECENT_DATE =
  /^(?:\d\d?[./-]?\d\d?[./-]?20[1-9]\d|\d\d[./-]?\d\d[./-]?[1-4]\d|20[1-9]\d[./-]?[01]\d[./-]?[0-3]\d)$/;

/** Whether an 01 row's K.sys may be a zone's number: hardly anyone used ED50 in 2010, or with NN2000. */
export function mayBeZoneNumber(code: unknown, date: string, hasNn2000: boolean): boolean {
  return ZONES_OF_NORWAY.includes(code as number) && (hasNn2000 || RECENT_DATE.test(date));
}

import type {AttributeName, KOFAttributes} from './attributes.js';
import {cutColumns} from './cut-columns.js';
import {
  COVARIANCE_COLUMNS,
  DEVIATION_COLUMNS,
  FIRST_FIELD_START,
  SESSION_COLUMNS,
  type Column
} from './layouts.js';
import {dropComment, parseNumber, splitWords} from '../text/scan.js';

export interface QualityLayout {
  columns: Column[];
  /**
   * The attribute of each column. `null` for the correlation matrix's diagonal, which is always 1.
   */
  names: (AttributeName | null)[];
}

// prettier-ignore
export const QUALITY_LAYOUTS: Record<number, QualityLayout> = {
  44: {
    columns: DEVIATION_COLUMNS,
    names: [
      'stdDevX', 'stdDevY', 'stdDevZ',
      null, 'correlationXY', 'correlationXZ', null, 'correlationYZ', null
    ]
  },
  47: {
    columns: COVARIANCE_COLUMNS,
    names: ['varianceX', 'varianceY', 'varianceZ', 'covarianceXY', 'covarianceXZ', 'covarianceYZ']
  },
  51: {
    columns: DEVIATION_COLUMNS,
    names: [
      'stdDevNorth', 'stdDevEast', 'stdDevHeight',
      null, 'correlationNorthEast', 'correlationNorthHeight', null, 'correlationEastHeight', null
    ]
  }
};

export const SESSION_BLOCK = 46;

/** The fields of block 46: date, time, satellites, PDOP, antenna height, epochs and method. */
const SESSION_PATTERNS = [
  /^(\d{8}|\d\d[./]\d\d[./]\d{4})$/,
  /^\d\d?:\d\d(:\d\d([.,]\d{1,3})?)?$/,
  /^\d\d?$/,
  /^\d{1,3}[.,]\d+$/,
  /^-?\d{1,3}[.,]\d+$/,
  /^\d{1,9}$/,
  /^\S+$/
];

export function isQualityBlock(block: number): boolean {
  return block === SESSION_BLOCK || block in QUALITY_LAYOUTS;
}

/**
 * Reads a row of block 44, 46, 47 or 51, or returns `null` if it cannot. `row` is its text from
 * column 1, and `cells` its cells if it has a separator.
 */
export function readQualityRow(
  row: string,
  block: number,
  cells: string[] | null = null
): KOFAttributes | null {
  const data = dropComment(row);
  return block === SESSION_BLOCK
    ? readSession(data, cells)
    : readNumbers(data, cells, QUALITY_LAYOUTS[block]);
}

/**
 * The row's fields: its cells if it has any, or else the text in each column. `null` if something
 * stands outside the fields.
 */
function cutFields(row: string, cells: string[] | null, columns: Column[]): string[] | null {
  if (!cells) return cutColumns(row, columns);
  const fits = cells.slice(columns.length).every(cell => cell === '');
  return fits ? columns.map((_, index) => cells[index] ?? '') : null;
}

function readNumbers(
  row: string,
  cells: string[] | null,
  {columns, names}: QualityLayout
): KOFAttributes | null {
  const isReadable = (field: string): boolean => field === '' || !Number.isNaN(parseNumber(field));
  const laidOut = cutFields(row, cells, columns);
  const fields = laidOut?.every(isReadable) ? laidOut : splitWords(row.slice(FIRST_FIELD_START));
  if (fields.length > names.length || !fields.every(isReadable)) return null;
  // The diagonal of the correlation matrix should be 1. But a writer that has no correlations puts
  // 0 on the diagonal too.
  const hasDiagonal = fields.every(
    (field, index) => names[index] || [0, 1].includes(parseNumber(field || '1'))
  );
  // Some writers leave the diagonal out, and give only three correlations.
  const isShort = fields.slice(3, 6).filter(Boolean).length === 3 && !fields.slice(6).some(Boolean);
  if (!hasDiagonal && !isShort) return null;
  const filled = isShort && parseNumber(fields[3]) !== 1 ? names.filter(Boolean) : names;
  return Object.fromEntries(
    fields.flatMap((field, index) =>
      filled[index] && field !== '' ? [[filled[index], parseNumber(field)]] : []
    )
  );
}

function readSession(row: string, cells: string[] | null): KOFAttributes | null {
  const laidOut = cutFields(row, cells, SESSION_COLUMNS);
  const fits = laidOut?.every(
    (field, index) => field === '' || SESSION_PATTERNS[index].test(field)
  );
  const fields = fits ? laidOut : sortByPattern(splitWords(row.slice(FIRST_FIELD_START)));
  if (!fields) return null;
  const [date, clock, satellites, pdop, antennaHeight, epochs, method] = fields;
  const numbers = Object.entries({satellites, pdop, antennaHeight, epochs})
    .filter(([, field]) => field !== '')
    .map(([name, field]) => [name, parseNumber(field)]);
  return {
    ...readTime(date, clock),
    ...(Object.fromEntries(numbers) as KOFAttributes),
    ...(method !== '' && {gnssMethod: method})
  };
}

/** Puts each word in the next field whose pattern it fits. `null` if a word is left over. */
function sortByPattern(words: string[]): string[] | null {
  const left = [...words];
  const fields = SESSION_PATTERNS.map(
    pattern => (pattern.test(left[0] ?? '') ? left.shift() : '') ?? ''
  );
  return left.length === 0 ? fields : null;
}

function readTime(date: string, clock: string): KOFAttributes {
  if (date === '' && clock === '') return {};
  const day = date.replace(/^(\d\d)\D?(\d\d)\D?(\d{4})$/, '$3-$2-$1');
  const [hours, minutes, seconds = '00'] = clock.replace(',', '.').split(':');
  const time = `${day}T${hours.padStart(2, '0')}:${minutes}:${seconds}Z`;
  const parsed = new Date(time);
  const isReal = !Number.isNaN(parsed.getTime()) && parsed.toISOString().startsWith(day);
  return isReal && day !== '' ? {time} : {partialTime: `${date} ${clock}`.trim()};
}

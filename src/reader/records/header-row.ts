import {cutColumns} from './cut-columns.js';
import {FIRST_FIELD_START, HEADER_COLUMNS, OLD_HEADER_COLUMNS} from './layouts.js';
import type {KOFHeader} from './records.js';
import {splitWords} from '../text/scan.js';

/**
 * Job, date, version, K.sys (the coordinate system), municipality, units, observer, road number.
 */
type HeaderFields = string[];

const [JOB, DATE, , SYSTEM, , UNITS] = HEADER_COLUMNS;
const DATE_PATTERN = /^(\d{6,8}|\d{1,4}[./-]\d\d?[./-]\d{1,4})$/;

/**
 * Reads an 01 row. `row` is its text from column 1, and `cells` its cells if it has a separator.
 * Any field may be blank, so every row gives a header.
 */
export function readHeaderRow(
  row: string,
  cells: string[] | null
): {header: KOFHeader; systemText?: string} {
  const [job, date, version, system, municipality, units, observer, road = ''] =
    (cells && pickCells(cells)) ?? cutVersion2(row) ?? cutVersion1(row) ?? findFields(row);
  const header: KOFHeader = {
    job,
    date,
    version: Number(version) || null,
    coordinateSystem: Number(system) || null,
    municipality,
    road,
    units,
    observer,
    firstAxis: units[1] === '2' ? 'east' : 'north',
    distanceUnit: units[3] === '2' ? 'feet' : 'metres'
  };
  return /^\d*$/.test(system) ? {header} : {header, systemText: system};
}

function pickCells(cells: string[]): HeaderFields | null {
  const [job, date = '', version = '', system = '', municipality = '', units = '', ...rest] = cells;
  const hasUnits = cells.some(cell => cell.startsWith('$'));
  const isInOrder = hasUnits ? units.startsWith('$') : /^0*[12]$/.test(version) && units === '';
  if (!isInOrder || !/^\d*$/.test(version) || !/^[\d./-]*$/.test(date)) return null;
  return [job, date, version, system, municipality, units, rest.join(' ').trim()];
}

function cutVersion2(row: string): HeaderFields | null {
  // The columns are measured from the "$" that starts the units. So the row can be read even if its
  // job name is too long, or was padded by counting bytes instead of characters.
  const unitsStart = row.search(/(?<= )\$/);
  const shift = unitsStart < 0 ? 0 : unitsStart - UNITS.start;
  const jobEnd = JOB.end + shift;
  if (jobEnd < JOB.start) return null;
  const fields = cutColumns(
    ' '.repeat(JOB.end) + row.slice(jobEnd, UNITS.end + shift),
    HEADER_COLUMNS
  );
  if (!fields || ![fields[2], fields[4]].every(field => /^\d*$/.test(field))) return null;
  if (unitsStart < 0 && !/^\d*$/.test(fields[3])) return null;
  // A row without "$" may be a version 1 header, whose road number could be mistaken for K.sys (the
  // coordinate system). A road number is left-aligned, while K.sys is right-aligned.
  const isSystemInColumn =
    fields[3] === '' || fields[2] !== '' || /\d/.test(row[SYSTEM.end - 1] ?? '');
  if (unitsStart < 0 && (fields[5] !== '' || !isSystemInColumn)) return null;
  if (fields[1].includes(' ')) return null;
  const job = row.slice(JOB.start, jobEnd).trim();
  if (shift < 0 && unitsStart < DATE.end) return null;
  return [job, ...fields.slice(1, 6), row.slice(UNITS.end + shift).trim()];
}

function cutVersion1(row: string): HeaderFields | null {
  const observerStart = OLD_HEADER_COLUMNS[4].start;
  const fields = cutColumns(row.slice(0, observerStart), OLD_HEADER_COLUMNS);
  if (!fields || row.includes('$') || fields.slice(1, 3).some(field => /\d +\d/.test(field)))
    return null;
  const [job, date, road, municipality] = fields;
  return [job, date, '1', '', municipality, '', row.slice(observerStart).trim(), road];
}

/**
 * Finds the fields of a header that keeps no columns, as "01 VEG 03112025 2 22 1103 $111". The
 * numbers between the date and the units are the version, K.sys and the municipality.
 */
function findFields(row: string): HeaderFields {
  const words = splitWords(row.slice(FIRST_FIELD_START));
  const unitsIndex = words.findIndex(word => word.startsWith('$'));
  const before = unitsIndex < 0 ? words : words.slice(0, unitsIndex);
  const dateIndex = before.map(word => DATE_PATTERN.test(word)).lastIndexOf(true);

  let start = dateIndex + 1;
  if (dateIndex < 0) {
    start = before.length;
    while (start > 0 && start > before.length - 3 && /^\d+$/.test(before[start - 1])) start--;
  }
  let end = start;
  while (end < start + 3 && /^\d+$/.test(before[end] ?? '')) end++;
  const numbers = before.slice(start, end);
  const version = /^0{0,2}[12]$/.test(numbers[0] ?? '') ? numbers.shift() : undefined;
  if (unitsIndex > end && numbers.length === 0 && dateIndex >= 0) {
    // The system is named in words, as in "01 VEG 03112025 2 UTM32 1103 $111".
    const named = before.slice(end);
    const hasMunicipality = /^\d{3,4}$/.test(named[named.length - 1]) && named.length > 1;
    numbers.push(
      named.slice(0, hasMunicipality ? -1 : undefined).join(' '),
      ...(hasMunicipality ? named.slice(-1) : [])
    );
  }
  // A lone number is a municipality if it has four digits, or is 301 (Oslo's 0301, which is no
  // system's code). The EPSG codes of the NTM zones have four digits too, and are excepted.
  const isMunicipality =
    numbers.length === 1 && /^(?!51[0-3]\d|59[4-7]\d)(?:\d{4}|301)$/.test(numbers[0]);
  const [system = '', municipality = ''] = isMunicipality ? ['', numbers[0]] : numbers;
  const isVersion2 = unitsIndex >= 0 || version !== undefined;
  return [
    before.slice(0, dateIndex < 0 ? start : dateIndex).join(' '),
    before[dateIndex] ?? '',
    isVersion2 ? (version ?? '') : '1',
    isVersion2 ? system : '',
    municipality,
    words[unitsIndex] ?? '',
    words.slice(unitsIndex < 0 ? end : unitsIndex + 1).join(' '),
    isVersion2 ? '' : system
  ];
}

import {createOptionError} from '../problems/kof-error.js';
import {HEADER_COLUMNS} from '../reader/records/layouts.js';
import type {KOFHeader} from '../reader/records/records.js';
import {alignRight, composeRow, getWidth} from './fields.js';
import type {KOFHeaderFields} from './options.js';
import type {Output} from './output.js';
import type {WrittenSystem} from './target.js';

/** The units field of the 01 row. Its three 1s mean north first, angles in gon, and metres. */
const UNITS = '$11100000000';

export function formatHeaderRow(
  given: KOFHeaderFields,
  original: KOFHeader | null | undefined,
  {system, code}: WrittenSystem,
  {fields, losses}: Output
): string {
  const [job, date, version, ksys, municipality, units, observer] = HEADER_COLUMNS;
  if (system && code === null) losses.report({kind: 'target-without-ksys'});
  // A bad value throws if it comes from the options. If it comes from the table, it is left out.
  const formatDigits = (name: 'date' | 'municipality', pattern: RegExp): string => {
    const value = String(given[name] ?? '');
    if (value !== '' && !pattern.test(value)) {
      throw createOptionError(
        `kof.header.${name}`,
        given[name],
        name === 'date' ? 'DDMMYYYY' : 'up to four digits'
      );
    }
    const inherited = given[name] ?? original?.[name] ?? '';
    return pattern.test(inherited) ? String(inherited) : '';
  };
  return composeRow(1, [
    [job, fields.formatText(given.job ?? original?.job, 'job', getWidth(job))],
    [date, formatDigits('date', /^\d{8}$/)],
    alignRight(version, '2'),
    alignRight(ksys, String(code ?? '')),
    alignRight(municipality, formatDigits('municipality', /^\d{1,4}$/)),
    [units, UNITS],
    [
      observer,
      fields.formatText(given.observer ?? original?.observer, 'observer', getWidth(observer))
    ]
  ]);
}

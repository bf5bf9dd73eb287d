import {formatCount} from '../../ui/format.js';
import type {rows as english} from '../en/rows.js';

export const rows: typeof english = {
  label: 'Radene i filen',
  warnings: 'Advarsler',
  unlisted: count => `Og ${formatCount(count, 'advarsel', 'advarsler')} til av samme slag.`,
  noFile: 'Filen er ikke tilgjengelig. Åpne den på nytt for å se radene.'
};

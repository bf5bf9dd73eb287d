import {formatCount} from '../../ui/format.js';
import type {search as english} from '../en/search.js';

export const search: typeof english = {
  label: 'Søk etter punktnavn',
  matches: 'Punkter',
  noMatch: 'Ingen punkter har det navnet.',
  tooMany: count => `${formatCount(count, 'punkt', 'punkter')} i alt. Skriv mer av navnet.`,
  vertex: 'linjepunkt'
};

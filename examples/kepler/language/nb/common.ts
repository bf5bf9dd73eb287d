import {formatCount} from '../../ui/format.js';
import type {common as english} from '../en/common.js';

export const common: typeof english = {
  points: count => formatCount(count, 'punkt', 'punkter'),
  lines: count => formatCount(count, 'linje', 'linjer'),
  polygons: count => formatCount(count, 'flate', 'flater'),
  rows: count => formatCount(count, 'rad', 'rader'),
  files: count => formatCount(count, 'fil', 'filer'),
  warnings: count => formatCount(count, 'advarsel', 'advarsler'),
  row: line => `rad ${line}`,
  noName: '(uten navn)',
  cancel: 'Avbryt',
  choose: 'Velg …',
  guess: 'gjettet',
  localGrid: 'Lokalt system',
  system: name =>
    name.replace(' axis ', ' akse ').replace(' degrees', ' grader').replace(' from ', ' fra '),
  showMore: left => `Vis flere (${left} igjen)`,
  names: (names, more) => names.join(', ') + (more > 0 ? ` og ${more} til` : ''),
  axes: {north: 'N', east: 'Ø', height: 'H'},
  sides: 'NSØV',
  place: (town?) =>
    town === undefined ? 'på kartet' : town ? `ved ${town}` : 'langt fra tettsteder'
};

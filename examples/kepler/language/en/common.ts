import {formatCount} from '../../ui/format.js';

export const common = {
  points: (count: number) => formatCount(count, 'point'),
  lines: (count: number) => formatCount(count, 'line'),
  polygons: (count: number) => formatCount(count, 'polygon'),
  rows: (count: number) => formatCount(count, 'row'),
  files: (count: number) => formatCount(count, 'file'),
  warnings: (count: number) => formatCount(count, 'warning'),
  row: (line: number) => `row ${line}`,
  noName: '(no name)',
  cancel: 'Cancel',
  choose: 'Choose…',
  guess: 'a guess',
  localGrid: 'Local grid',
  /** The package names its systems in English. */
  system: (name: string) => name,
  showMore: (left: number) => `Show more (${left} left)`,
  /** The first few names, and how many more there are. */
  names: (names: string[], more: number) =>
    names.join(', ') + (more > 0 ? ` and ${more} more` : ''),
  axes: {north: 'N', east: 'E', height: 'H'},
  /** North, south, east and west. */
  sides: 'NSEW',
  /** `town` is `null` if none is near, and `undefined` if an older saved map does not say. */
  place: (town?: string | null) =>
    town === undefined ? 'on the map' : town ? `near ${town}` : 'far from any town'
};

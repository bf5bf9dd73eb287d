import {formatCount} from '../../ui/format.js';

export const codes = {
  label: 'Codes',
  codes: (count: number) => formatCount(count, 'code'),
  showAll: 'Show all',
  hideAll: 'Hide all',
  noCode: '(no code)',
  colorBy: 'Colour by',
  colorFields: {fcode: 'Code', height: 'Height'},
  heightKey: 'Height in metres',
  keyFiles: (names: string) => `Applies only to ${names}`,
  noHeight: 'Lines, or no height',
  labels: 'Labels',
  labelFields: {name: 'Name', fcode: 'Code', height: 'Height', none: 'None'}
};

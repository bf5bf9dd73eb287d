import {formatCount} from '../../ui/format.js';

export const codes = {
  label: 'Codes',
  codes: (count: number) => formatCount(count, 'code'),
  showAll: 'Show all',
  hideAll: 'Hide all',
  noCode: '(no code)',
  labels: 'Labels',
  labelFields: {name: 'Name', fcode: 'Code', height: 'Height', none: 'None'}
};

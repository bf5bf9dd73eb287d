import {formatCount} from '../../ui/format.js';
import type {codes as english} from '../en/codes.js';

export const codes: typeof english = {
  label: 'Temakoder',
  codes: count => formatCount(count, 'temakode', 'temakoder'),
  showAll: 'Vis alle',
  hideAll: 'Skjul alle',
  noCode: '(uten kode)',
  colorBy: 'Farge etter',
  colorFields: {fcode: 'Kode', height: 'Høyde'},
  heightKey: 'Høyde i meter',
  keyFiles: names => `Gjelder bare ${names}`,
  noHeight: 'Linjer, eller uten høyde',
  labels: 'Påskrift',
  labelFields: {name: 'Navn', fcode: 'Kode', height: 'Høyde', none: 'Ingen'}
};

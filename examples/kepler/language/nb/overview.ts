import {formatCount} from '../../ui/format.js';
import type {overview as english} from '../en/overview.js';

export const overview: typeof english = {
  job: 'Oppdrag',
  date: 'Dato',
  observer: 'Observatør',
  contents: 'Innhold',
  heights: 'Høyder',
  file: 'Fil',
  warnings: 'Advarsler',
  none: 'Ingen',
  rowsLeftOut: count => `${formatCount(count, 'rad', 'rader')} utelatt`,
  setUps: count => formatCount(count, 'oppstilling', 'oppstillinger'),
  nothingToDraw: 'Ingen punkter å tegne',
  range: (lowest, highest) => `${lowest} til ${highest}`,
  ellipsoidal: 'ellipsoidiske',
  someEllipsoidal: 'noen ellipsoidiske',
  sources: 'Steder: GeoNames (CC BY 4.0). Kyst: Natural Earth.'
};

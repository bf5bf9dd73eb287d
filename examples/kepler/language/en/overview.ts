import {formatCount} from '../../ui/format.js';

export const overview = {
  job: 'Job',
  date: 'Date',
  observer: 'Observer',
  contents: 'Contents',
  heights: 'Heights',
  file: 'File',
  warnings: 'Warnings',
  none: 'None',
  rowsLeftOut: (count: number) => `${formatCount(count, 'row')} left out`,
  setUps: (count: number) => formatCount(count, 'set-up'),
  nothingToDraw: 'No positions to draw',
  range: (lowest: string, highest: string) => `${lowest} to ${highest}`,
  ellipsoidal: 'ellipsoidal',
  someEllipsoidal: 'some ellipsoidal',
  sources: 'Towns: GeoNames (CC BY 4.0). Coast: Natural Earth.'
};

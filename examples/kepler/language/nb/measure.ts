import type {measure as english} from '../en/measure.js';

export const measure: typeof english = {
  start: 'Mål',
  label: 'Måling',
  from: 'Fra',
  to: 'Til',
  onTheMap: '(i kartet)',
  hint: 'Klikk på to punkter i kartet, eller skriv navnene.',
  noGrid: 'Ingen av filene har et koordinatsystem som dekker begge endene.',
  distance: 'Avstand i kartplanet',
  heightDifference: 'Høydeforskjell',
  bearing: 'Retningsvinkel',
  slopeDistance: 'Skråavstand',
  gradient: 'Stigning',
  mixedHeights: 'De to høydene er i ulike høydesystemer.',
  origins: (from, to) => `Fra ${from} til ${to}`,
  origin: (name, label, line) => `${name} i ${label} (rad ${line})`
};

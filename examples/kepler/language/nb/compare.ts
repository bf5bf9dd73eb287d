import {formatCount, formatInteger} from '../../ui/format.js';
import type {compare as english} from '../en/compare.js';

export const compare: typeof english = {
  planned: 'Prosjektert',
  measured: 'Innmålt',
  match: 'Koble punktene',
  byName: 'Etter navn',
  byDistance: 'Etter nærhet',
  within: 'Innenfor (m)',
  planTolerance: 'Toleranse i grunnriss (m)',
  heightTolerance: 'Toleranse i høyde (m)',
  noLimit: 'Ingen',
  notMetres: 'Oppgi meter, som 0,05',
  filtered: labels =>
    `Filtre skjuler deler av ${labels.join(' og ')}. Bare det de viser, blir sammenlignet.`,
  noPairs: {
    name: 'Filene har ingen punktnavn som kan kobles. Prøv å koble etter nærhet.',
    nearest: 'Ingen punkter ligger så nær hverandre. Kontroller avstanden og koordinatsystemene.'
  },
  noTolerance: 'Ingen toleranse er satt.',
  verdict: (outside, all) =>
    outside === 0
      ? `Ingen av ${formatInteger(all)} par er utenfor toleransen.`
      : `${formatInteger(outside)} av ${formatInteger(all)} par er utenfor toleransen, og har ring i kartet.`,
  withoutHeight: count => `Høyden er ikke sammenlignet for ${formatCount(count, 'par', 'par')}.`,
  download: 'Last ned CSV',
  guarded:
    'Navn som 0042 eller =A1 får en tabulator eller en apostrof foran seg, så regnearket beholder dem som tekst.',
  view: 'Vis',
  views: {
    pairs: count => `Par (${formatInteger(count)})`,
    onlyPlanned: count => `Bare prosjektert (${formatInteger(count)})`,
    onlyMeasured: count => `Bare innmålt (${formatInteger(count)})`
  },
  caption: grid => `Innmålt minus prosjektert, i meter. ${grid}.`,
  columns: {name: 'Punkt', north: 'Nord', east: 'Øst', height: 'Høyde', distance: 'Avstand'},
  status: {
    inside: 'innenfor toleransen',
    outside: 'utenfor toleransen',
    noHeight: 'høyde ikke sammenlignet',
    onlyPlanned: 'bare prosjektert',
    onlyMeasured: 'bare innmålt',
    unpairedByFilter: 'ikke sammenlignet: et filter kan skjule det andre punktet'
  },
  filterHeading: 'Filter',
  csvHeadings: [
    ...['Prosjektert punkt', 'Innmålt punkt'],
    ...['Avvik nord', 'Avvik øst', 'Avvik høyde', 'Avstand i grunnriss'],
    ...['Resultat', 'Toleranse i grunnriss', 'Toleranse i høyde'],
    ...['Prosjektert nord', 'Prosjektert øst', 'Prosjektert høyde'],
    ...['Innmålt nord', 'Innmålt øst', 'Innmålt høyde', 'Koordinatsystem']
  ],
  fileName: (planned, measured) => `avvik-${measured}-fra-${planned}`
};

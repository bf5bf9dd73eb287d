import {formatCount, formatInteger} from '../../ui/format.js';
import type {compare as english} from '../en/compare.js';

export const compare: typeof english = {
  planned: 'Prosjektert',
  measured: 'Innmålt',
  match: 'Koble punktene',
  byName: 'Etter navn',
  byPosition: 'Etter posisjon',
  within: 'Søkeradius',
  horizontalTolerance: 'Toleranse i grunnriss',
  heightTolerance: 'Toleranse i høyde',
  noLimit: 'Ingen',
  lengthErrors: {
    notLength: 'dette er ikke en lengde. Skriv for eksempel 50 mm, 5 cm eller 0,05 m.',
    needsUnit: 'enheten mangler. Legg til mm, cm eller m.'
  },
  filter: (label, conditions, shown, all) =>
    `Et filter er på i ${label} (${conditions}). Det tar med ${formatInteger(shown)} av ${formatCount(all, 'punkt', 'punkter')}.`,
  drawnArea: 'et inntegnet område',
  range: (low, high) => `${low} til ${high}`,
  fileWarnings: count => `${formatCount(count, 'advarsel', 'advarsler')} fra lesingen av filene`,
  clearHeight:
    'Noen prosjekterte punkter mangler høyde. Tøm toleransen i høyde for å kontrollere bare grunnriss.',
  noPairs: {
    name: 'Ingen punkter kunne kobles etter navn. Prøv å koble etter posisjon.',
    nearest: 'Ingen punkter ligger innenfor søkeradien. Kontroller den og koordinatsystemene.'
  },
  invalidTolerance: 'Ingen vurdering før toleransen er rettet.',
  noTolerance: 'Ingen vurdering, siden ingen toleranse er satt.',
  verdict: (within, outside, planned) =>
    `${formatInteger(within)} av ${formatCount(planned, 'prosjektert punkt', 'prosjekterte punkter')} innenfor toleransen` +
    (outside > 0 ? `, ${formatInteger(outside)} utenfor.` : '.'),
  counts: 'Punkter etter status',
  openReport: 'Rapport',
  download: 'Last ned CSV',
  guarded:
    'Navn som 0042 eller =A1 får en tabulator eller en apostrof foran seg, så regnearket beholder dem som tekst.',
  caption: 'Innmålt minus prosjektert, i meter.',
  columns: {
    name: 'Punkt',
    status: 'Status',
    north: 'Nord',
    east: 'Øst',
    horizontal: 'Grunnriss',
    height: 'Høyde'
  },
  status: {
    within: 'Innenfor toleranse',
    outside: 'Utenfor toleranse',
    notMeasured: 'Ikke innmålt',
    notPlanned: 'Ikke prosjektert',
    notCompared: 'Ikke sammenlignet'
  },
  reasons: {
    noName: 'Punktet har ikke navn.',
    repeatedInPlan: 'Navnet er prosjektert flere ganger.',
    plannedHidden: 'Et filter skjuler det prosjekterte punktet.',
    measuredHidden: 'Et filter skjuler det innmålte punktet.',
    invalidTolerance: 'En toleranse er ugyldig.',
    noTolerance: 'Ingen toleranse er satt.',
    noPlannedHeight: 'Prosjektert høyde mangler.',
    noMeasuredHeight: 'Innmålt høyde mangler.',
    heightSystems: 'Høydesystemene er ulike.'
  },
  horizontalPasses: 'Grunnriss er innenfor toleransen.',
  repeated: count => `Målt ${count} ganger.`,
  sourceRow: {
    planned: line => `Prosjektert fil, rad ${line}.`,
    measured: line => `Innmålt fil, rad ${line}.`
  },
  heights: {none: 'Ingen høyder', notStated: 'Ikke oppgitt', ellipsoidal: 'Ellipsoidisk'},
  filterHeading: 'Filter',
  csvHeadings: [
    ...['Prosjektert punkt', 'Innmålt punkt'],
    ...['Avvik nord', 'Avvik øst', 'Avvik høyde', 'Avvik i grunnriss'],
    ...['Status', 'Merknad', 'Toleranse i grunnriss', 'Toleranse i høyde'],
    ...['Prosjektert nord', 'Prosjektert øst', 'Prosjektert høyde'],
    ...['Innmålt nord', 'Innmålt øst', 'Innmålt høyde'],
    ...['Koordinatsystem', 'Prosjektert høydesystem', 'Innmålt høydesystem']
  ],
  fileName: (planned, measured) => `avvik-${measured}-fra-${planned}`
};

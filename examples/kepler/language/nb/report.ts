import {formatCount, formatInteger} from '../../ui/format.js';
import type {report as english} from '../en/report.js';

export const report: typeof english = {
  label: 'Rapport',
  title: 'Tittel',
  defaultTitle: 'Kontrollrapport',
  author: 'Kontrollert av',
  print: 'Skriv ut eller lagre som PDF',
  close: 'Lukk',
  confirmGuess: (label, tab, button) =>
    `Rapporten advarer om gjettet system i ${label}. For å fjerne advarselen: lukk rapporten, åpne ${tab} for filen, kontroller stedet og trykk «${button}».`,
  tooLong: (count, limit) =>
    `For mange punkter til en rapport: ${formatInteger(count)}, og grensen er ${formatInteger(limit)}. Filtrer filene, eller last ned CSV.`,
  date: 'Dato',
  dateLocale: 'nb',
  page: 'Side',
  of: 'av',
  file: 'Fil',
  edited: count => `${formatCount(count, 'rad', 'rader')} endret før sammenligningen`,
  coordinateSystem: 'Koordinatsystem',
  heightSystem: 'Høydesystem',
  heightsAssumed: 'Der høydesystemet ikke er oppgitt, er det antatt å være likt i begge filene.',
  tolerances: 'Toleranser',
  horizontalLimit: length => `Grunnriss: ${length ?? 'ikke kontrollert'}.`,
  heightLimit: length => `Høyde: ${length ? `±${length}` : 'ikke kontrollert'}.`,
  method: 'Metode',
  pairedByName: 'Punktene er koblet etter navn.',
  pairedByPosition: radius => `Punktene er koblet etter posisjon, innenfor ${radius}.`,
  computedIn: grid => `Avvik er innmålt minus prosjektert. System for tegning og tabell: ${grid}.`,
  repeats:
    'Et punkt som er målt flere ganger, er innenfor toleransen bare når alle målingene er det.',
  filters: 'Filtre',
  warnings: 'Advarsler',
  none: 'Ingen',
  result: 'Resultat',
  count: 'Antall',
  points: 'Punkter',
  deviation: 'Avvik (m)',
  horizontal: 'Grunnriss',
  statistics: {
    count: 'Målinger',
    mean: 'Middel',
    rms: 'RMS',
    largest: 'Største avvik',
    name: 'Punkt'
  },
  plan: 'Plantegning',
  scale: ratio => `Målestokk 1:${formatInteger(ratio)} på A4 i 100 %.`,
  north: 'Rutenettnord',
  arrows: factor =>
    factor === 1
      ? 'Pilene viser avvik i grunnriss, i målestokk.'
      : `Pilene viser avvik i grunnriss, forstørret ${formatInteger(factor)} ganger.`,
  shortened: 'En stiplet pil er forkortet.',
  symbols: {horizontal: 'ΔNØ', height: 'ΔH'},
  figures: 'ΔNØ (grunnriss) og ΔH (høyde) er avvik utenfor toleransen, i meter.',
  withoutFigures: count =>
    `Det er ikke plass til avviket for ${formatCount(count, 'punkt', 'punkter')}: se tabellen.`,
  unlabelled: count => `Det er ikke plass til navnet på ${formatCount(count, 'punkt', 'punkter')}.`,
  beyondPlan: names => `For langt unna til å tegnes: ${names}.`,
  table: 'Alle punkter',
  measuredCoordinates: 'Innmålt (m)',
  plannedCoordinates: 'Prosjekterte koordinater er vist.'
};

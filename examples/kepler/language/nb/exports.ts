import {formatCount, formatInteger} from '../../ui/format.js';
import type {exports as english} from '../en/exports.js';

export const exports: typeof english = {
  scope: 'Filer',
  scopes: {one: 'Denne filen', zip: 'Alle, som zip', merged: 'Alle, i én fil'},
  stems: {zip: 'filer', merged: 'samlet'},
  format: 'Format',
  purposes: {
    kof: 'For instrumenter: punkter, linjer og buer.',
    csv: 'For norsk Excel: én rad for hvert punkt.',
    dxf: 'For DAK: 3D-punkter og linjer, med ett lag for hver temakode.',
    geojson: 'For GIS og nettkart: alle objekter, med egenskaper.'
  },
  options: {
    isUtf8: 'Skriv UTF-8, for bokstaver som Windows-1252 mangler, som č',
    isForExcel: 'Hindre at navn som 0042 blir til tall i Excel'
  },
  system: 'Koordinatsystem',
  plan: 'En fil i lokalt system beholder sine egne koordinater.',
  observations: count =>
    `De beregnede punktene eksporteres, men ikke observasjonene (${formatCount(count, 'rad', 'rader')}).`,
  switchedOff: count => `Eksporten utelater ${formatCount(count, 'rad', 'rader')} som er slått av.`,
  guess:
    'Koordinatsystemet er gjettet. Er det feil, havner måleområdet på feil sted også i eksporten. Bekreft det under Oversikt.',
  guesses: labels =>
    `Koordinatsystemet er gjettet for ${labels}. Er det feil, havner måleområdet på feil sted også i eksporten. Bekreft det under Oversikt.`,
  leftOut: labels => `Utelatt, som skjult eller uten noe å vise: ${labels}.`,
  plansStay: labels => `I lokalt system, og skrives med sine egne koordinater: ${labels}.`,
  plansCannotMerge: labels =>
    `Et lokalt system kan ikke slås sammen med resten: ${labels}. Skjul filen, velg koordinatsystem under Oversikt, eller eksporter som zip.`,
  renamed: fileName =>
    `En annen fil har samme navn i zip-filen, så denne blir hetende ${fileName}.`,
  clashes: names =>
    `Punkter i ulike filer har samme navn, men ulik plassering: ${names}. Alle blir skrevet, så et instrument kan velge feil punkt.`,
  wholeFile: 'Den samlede filen',
  writing: 'Skriver …',
  start: format => `Eksporter ${format}`,
  filtered: (shown, all) =>
    `Filtrene viser ${formatInteger(shown)} av ${formatCount(all, 'punkt', 'punkter')}`,
  hiddenShapes: count =>
    `${formatCount(count, 'linje eller flate', 'linjer eller flater')} er filtrert bort`,
  wholeShapes: 'Linjer og flater som vises, eksporteres hele, med alle linjepunktene',
  sent: fileName => `Lastet ned som ${fileName}`,
  warnings: 'Advarsler',
  beforeDownload: count => `${formatCount(count, 'advarsel', 'advarsler')} før du laster ned`,
  anyway: 'Last ned likevel'
};

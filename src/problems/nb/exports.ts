import type {EXPORT_PROBLEMS} from '../en/exports.js';
import type {Translation} from '../wording.js';
import {quote} from './format.js';
import {translateName} from './systems.js';
import {CONFIRM_SYSTEM, listExamples, TABLES} from './table-losses.js';

function nameHeights(system: string | null): string {
  return system === 'ellipsoidal' ? 'ellipsoidisk høyde' : (system ?? 'ukjent høydesystem');
}

function listHeights(systems: (string | null)[]): string {
  const names = systems.map(nameHeights);
  return [names.slice(0, -1).join(', '), names[names.length - 1]].filter(Boolean).join(' og ');
}

const SIDES = {planned: 'prosjekterte', measured: 'innmålte'};

export const EXPORTS: Translation<typeof EXPORT_PROBLEMS> = {
  ...TABLES,
  'not-a-table': 'Dataene er ikke en tabell med punkter, linjer og flater. Åpne filen på nytt.',
  'grid-not-known':
    'Et lokalt system kan ikke regnes om, og heller ikke slås sammen eller sammenlignes med et annet system. Velg koordinatsystem for filen først.',
  'point-beyond-system': ({system, name}) =>
    `Punktet ${quote(name)} kan ikke angis i ${translateName(system)}. Velg et annet koordinatsystem.`,
  'local-grids-merged':
    'Filer i lokale systemer slås sammen som de er. Kontroller at de har samme system.',
  'table-empty': 'Filen har ingen punkter, så ingenting fra den kommer med i eksporten.',
  'names-cut-alike': values =>
    `Ulike punkter får samme navn, ${quote(values.written)}: ${listExamples(values)}. Kort ned navnene til 10 tegn, eller eksporter CSV.`,
  'heights-merged': ({systems}) =>
    `Filen blander høydesystemer: ${listHeights(systems)}. Høyder regnes ikke om, så hold dem atskilt eller regn dem om først.`,
  'heights-stay': ({from, to}) =>
    `Høydene regnes ikke om til ${to}, og står som ${nameHeights(from)}. Regn dem om i et annet program.`,
  'site-beyond-area': ({system}) =>
    `Måleområdet ligger langt utenfor området til ${translateName(system)}. Kontroller at det er dette systemet du vil ha.`,
  'formulas-guarded': values =>
    `Det settes en apostrof foran ${listExamples(values)}, som et regneark ville kjørt som formel.`,
  'numbers-guarded': values =>
    `Det settes en usynlig tabulator foran ${listExamples(values)}, som Excel ville gjort om til tall eller dato. Skal filen til et annet program, fjern haken ved valget om Excel og eksporter på nytt.`,
  'column-renamed': ({heading, written}) =>
    `En kolonne får nytt navn, siden eksporten bruker navnet selv: ${quote(heading)} blir ${quote(written)}.`,
  'geojson-not-wgs84': ({system}) =>
    `Standard GeoJSON er i WGS84-grader. Denne filen oppgir ${translateName(system)}, som QGIS og GDAL forstår, men ikke nettkart.`,
  'geojson-local':
    'GeoJSON kan ikke oppgi at et system er lokalt. Andre programmer vil lese tallene som grader.',
  'dxf-heights-missing': values =>
    `Høyden blir 0 der den mangler, siden DXF må ha en: ${listExamples(values)}.`,
  'dxf-layer-renamed': ({fcode, layer}) =>
    `Temakoden ${quote(fcode)} blir til laget ${quote(layer)}, siden DXF ikke kan ha den som den er.`,
  'names-repeated': values =>
    `Punktnavn som går igjen, sammenlignes ikke: ${listExamples(values)}. Gi nytt navn til eller fjern det ene punktet, eller koble etter posisjon.`,
  'names-nearly-alike': values =>
    `Punktnavn som bare skilles av store og små bokstaver eller mellomrom, sammenlignes ikke: ${listExamples(values)}. Skriv dem likt, eller koble etter posisjon.`,
  'side-empty': ({side}) =>
    `Det er ingen ${SIDES[side]} punkter å sammenligne. Se advarslene til filen.`,
  'rows-not-compared': ({side, count}) =>
    `Sammenligningen mangler ${count} ${count === 1 ? 'rad' : 'rader'} som ikke kunne brukes, i filen med ${SIDES[side]} punkter. Se advarslene til filen.`,
  'sides-far-apart': ({metres}) =>
    `De innmålte punktene ligger omtrent ${metres < 1000 ? `${metres} m` : `${Math.round(metres / 1000)} km`} fra de prosjekterte. Kontroller koordinatsystemet til hver fil, og at de hører til samme jobb.`,
  'heights-not-compared': values =>
    `Ulike høydesystemer sammenlignes ikke: ${listHeights(values.systems)}, i ${listExamples(values)}. Få begge filene over i samme høydesystem.`,
  'guess-compared': ({system}) =>
    `Avvikene bygger på et gjettet koordinatsystem, ${translateName(system)}. ${CONFIRM_SYSTEM}`
};

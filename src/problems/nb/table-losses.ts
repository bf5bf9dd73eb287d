import type {TABLE_LOSSES} from '../en/table-losses.js';
import type {Examples} from '../examples.js';
import type {Translation} from '../wording.js';
import {quote} from './format.js';
import {translateName} from './systems.js';

export function listExamples({examples, count}: Examples): string {
  const more = count - examples.length;
  return examples.map(quote).join(', ') + (more > 0 ? ` og ${more} til` : '');
}

export const CONFIRM_SYSTEM = 'Kontroller stedet, og bekreft koordinatsystemet.';
const CHECK_WARNINGS = 'Se advarslene til filen før punktene brukes.';
const KEEP_VALUES = 'Eksporter CSV eller GeoJSON for å beholde dem.';

export const TABLES: Translation<typeof TABLE_LOSSES> = {
  'datum-shift': ({from, to, accuracy}) =>
    `Datumskiftet kan gi ${accuracy ?? 'flere'} meter feil, fra ${translateName(from)} til ${translateName(to)}, selv om tallene viser millimeter. Bruk Kartverkets eller kommunens transformasjon til utstikking.`,
  'rows-not-exported': ({count}) =>
    `Eksporten mangler ${count} ${count === 1 ? 'rad' : 'rader'} i filen som ikke kunne brukes. Se advarslene til filen.`,
  'columns-not-exported': values =>
    `Eksporten mangler kolonner som ikke ble lest: ${listExamples(values)}. Ta vare på originalfilen.`,
  'columns-dropped': values =>
    `Kolonner blir utelatt, siden ${values.format} ikke har plass til dem: ${listExamples(values)}. ${KEEP_VALUES}`,
  'attributes-dropped': values =>
    `Egenskaper blir utelatt, siden ${values.format} ikke har plass til dem: ${listExamples(values)}. ${KEEP_VALUES}`,
  'set-ups-in-doubt': ({count}) =>
    `Filen har ${count} ${count === 1 ? 'advarsel' : 'advarsler'} om målingene, så beregnede punkter kan være feil eller mangle. ${CHECK_WARNINGS}`,
  'rows-in-doubt': ({count}) =>
    `Noen rader kan være lest feil, og det kommer ikke fram av eksporten. Filen har ${count} ${count === 1 ? 'slik advarsel' : 'slike advarsler'}. ${CHECK_WARNINGS}`,
  'system-in-doubt': `Koordinat- eller høydesystemet er usikkert, men eksporten oppgir det som sikkert. ${CHECK_WARNINGS}`,
  'site-in-doubt': `Måleområdet kan ligge på feil sted, og det kommer ikke fram av eksporten. ${CHECK_WARNINGS}`,
  'guess-not-marked': ({system}) =>
    `Koordinatsystemet, ${translateName(system)}, er gjettet, men det kommer ikke fram av den eksporterte filen. ${CONFIRM_SYSTEM}`,
  'outlier-exported': ({name}) =>
    `Langt fra de andre: punktet ${quote(name)} blir med i filen. Se etter et feiltastet siffer, eller utelat punktet.`
};

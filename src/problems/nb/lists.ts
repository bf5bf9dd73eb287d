import {formatDistance, type LIST_PROBLEMS, type OtherFormat} from '../en/lists.js';
import type {Translation} from '../wording.js';
import {quote} from './format.js';

const MAX_LISTED_HEADINGS = 8;
const CHOOSE_COLUMNS = 'Velg i så fall kolonnene selv.';
const AS_LIST = 'Eksporter punktene som KOF, CSV eller GeoJSON.';
const NAME_THE_COLUMNS = 'Gi kolonnene overskriftene «Nord» og «Øst»';

const ALTERNATIVE_FIELDS = {name: 'Punktnavnet', northing: 'Posisjonen', height: 'Høyden'};

const OTHER_FORMATS: Record<OtherFormat, [string, string]> = {
  workbook: ['En arbeidsbok', 'Lagre arket som CSV, med kolonner for nord og øst.'],
  zip: ['Et zip-arkiv', 'Pakk det ut først.'],
  pdf: ['En PDF', 'Be om koordinatene som KOF eller CSV.'],
  gpx: ['GPX', AS_LIST],
  xml: ['XML eller HTML', AS_LIST],
  sosi: ['SOSI', AS_LIST],
  dxf: ['En DAK-tegning', AS_LIST],
  wkt: ['Geometri som WKT', 'Eksporter som GeoJSON, eller som CSV med kolonner for X og Y.'],
  binary: ['En binærfil', AS_LIST]
};

function listHeadings(headings: string[]): string {
  const more = headings.length > MAX_LISTED_HEADINGS ? ' …' : '';
  return headings.slice(0, MAX_LISTED_HEADINGS).map(quote).join(', ') + more;
}

function nameFeature({number, name}: {number: number; name: string}): string {
  return `objekt ${number}${name ? ` (${quote(name)})` : ''}`;
}

export const LISTS: Translation<typeof LIST_PROBLEMS> = {
  'other-format': ({format}) =>
    `${OTHER_FORMATS[format][0]} kan ikke leses, bare KOF, punktlister som tekst og GeoJSON. ${OTHER_FORMATS[format][1]}`,
  'no-coordinates': ({headings}) =>
    `Fant ingen kolonner med nord og øst blant ${listHeadings(headings)}, og ingen KOF-rader. ${NAME_THE_COLUMNS}, eller velg kolonnene selv.`,
  'column-not-found': ({column, headings}) =>
    `Filen har ingen kolonne ${quote(String(column))}. Velg blant ${listHeadings(headings)}.`,
  'broken-json': 'JSON-filen er skadet eller avkuttet. Eksporter den på nytt som GeoJSON.',
  'not-geojson': `JSON-filen er ikke GeoJSON: den har ingen objekter med koordinater. ${AS_LIST}`,
  'geojson-unknown-system': ({system}) =>
    `Koordinatsystemet støttes ikke: GeoJSON-filen er i ${quote(system)}. Eksporter den i WGS84 eller EUREF89.`,
  'list-coordinate-missing': ({name}) =>
    `nord eller øst for ${quote(name)} mangler eller er ikke et tall. Rett raden.`,
  'list-cells-shifted': ({name}) =>
    `tallene til ${quote(name)} står ikke i riktige kolonner. Se etter et skilletegn for mye, for eksempel desimalkomma i en kommadelt fil.`,
  'list-numbers-too-large': ({name}) =>
    `koordinatene til ${quote(name)} er for store til å være meter. Se etter et desimaltegn som mangler. Er de i millimeter, skriv «(mm)» i hver overskrift.`,
  'list-position-impossible': ({name}) =>
    `koordinatene til ${quote(name)} er umulige i listens koordinatsystem. Rett raden.`,
  'list-row-cut-off': ({name}) =>
    `filen slutter midt i en koordinat for ${quote(name)}. Kopier filen på nytt.`,
  'list-row-above-heading': ({name}) =>
    `${quote(name)} står over overskriftene. Flytt raden ned hvis den er et punkt.`,
  'list-row-too-long': ({limit}) =>
    `den er over ${limit} tegn lang. Fjern kolonner som ikke trengs.`,
  'list-number-unread': ({name, text}) =>
    `Ikke et tall: ${quote(text)} er utelatt fra punktet ${quote(name)}. Rett raden.`,
  'list-words-doubtful': ({name, fcode}) =>
    `Mellomrom gjør kolonnene uklare: lest som punktet ${quote(name)} med temakode ${quote(fcode)}. Kontroller raden, eller skill cellene med semikolon.`,
  'list-headings-unknown': ({north, east}) =>
    `Overskriftene er ukjente, så ut fra tallene er ${quote(north)} nord og ${quote(east)} øst. Kontroller punktnavn, temakode og høyde.`,
  'list-headings-misfit':
    'Overskriftene står ikke over kolonnene sine, så nord og øst er funnet ut fra tallene. Kontroller punktnavn, temakode og høyde.',
  'list-rival-column': ({field, read, unread, east}) =>
    east
      ? `${ALTERNATIVE_FIELDS[field]} er hentet fra ${quote(read)} og ${quote(east.read)}, men ${quote(unread)} og ${quote(east.unread)} kan være de rette. ${CHOOSE_COLUMNS}`
      : `${ALTERNATIVE_FIELDS[field]} er hentet fra kolonnen ${quote(read)}, men ${quote(unread)} kan være den rette. ${CHOOSE_COLUMNS}`,
  'list-column-missing': ({field, unread}) =>
    `Ingen kolonne er lest som ${field === 'name' ? 'punktnavn' : 'høyde'}, men ${quote(unread)} kan være det. ${CHOOSE_COLUMNS}`,
  'list-decimal-label': ({field, read, text}) =>
    `${field === 'name' ? 'Punktnavnet' : 'Temakoden'} ser ut som en måling: kolonnen ${quote(read)} har ${quote(text)}. Det kan være en høyde eller en koordinat. ${CHOOSE_COLUMNS}`,
  'list-degrees-disagree': ({name, read, unread, metres}) =>
    `Koordinater og grader stemmer ikke: punktet ${quote(name)} er plassert etter ${quote(read)}, og ${quote(unread)} legger det ${formatDistance(metres)} unna. Kontroller koordinatsystemet, eller velg kolonnene med grader.`,
  'list-empty': 'Listen har ingen punkter å tegne. Hver rad må ha et tall for nord og et for øst.',
  'list-axes-assumed': ({north, east}) =>
    `${quote(north)} er lest som nord og ${quote(east)} som øst. Landmålere og DAK bruker dem motsatt. ${NAME_THE_COLUMNS} for å være sikker.`,
  'list-east-first': 'Øst står foran nord i denne listen, og de er byttet om. Kontroller stedet.',
  'list-degrees-swapped': ({north, east}) =>
    `Måleområdet ligger langt fra Norge, men havner der hvis ${quote(north)} og ${quote(east)} byttes om. Kontroller overskriftene.`,
  'geojson-bad-geometry': values =>
    `en geometri i ${nameFeature(values)} er tom eller ugyldig. Rett objektet.`,
  'geojson-broken-record': ({number}) =>
    `post ${number} i GeoJSON-sekvensen er avkuttet eller skadet. Eksporter eller kopier filen på nytt.`,
  'geojson-hole': values =>
    `Et hull tegnes som en egen linje, i ${nameFeature(values)}. Hullet er med i arealet til flaten.`
};

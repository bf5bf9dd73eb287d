// Point lists and GeoJSON as input.
import {quote} from '../quote.js';
import {badRow, error, warning} from './entries.js';

type Named = {name: string};
/** The headings of the columns that are read as north and as east. */
type Axes = {north: string; east: string};
/** A GeoJSON feature, counted from 1. */
type Feature = Named & {number: number};
type Headings = {headings: string[]};
/** The option `columns` that reads the alternative. Maps saved by older releases lack it. */
type Alternative = {option?: Record<string, string | number | null>};

const MAX_LISTED_HEADINGS = 8;
const CORRECT_IT = {remedy: 'Correct it.'};
const AS_LIST = 'Export its points as KOF, CSV or GeoJSON.';
const NAME_THE_COLUMNS = 'Head them "Nord" and "Øst"';

const ALTERNATIVE_FIELDS = {
  name: 'The name is',
  northing: 'The position is',
  height: 'The height is'
};

/** For each format that cannot be read: what the message calls it, and the remedy. */
const OTHER_FORMATS = {
  workbook: ['A workbook', 'Save the sheet as CSV, with columns for north and east.'],
  zip: ['A zip archive', 'Unpack it first.'],
  pdf: ['A PDF', 'Ask for the coordinates as KOF or CSV.'],
  gpx: ['GPX', AS_LIST],
  xml: ['XML or HTML', AS_LIST],
  sosi: ['SOSI', AS_LIST],
  dxf: ['A CAD drawing', AS_LIST],
  wkt: ['Geometry as WKT', 'Export it as GeoJSON, or as CSV with columns for X and Y.'],
  binary: ['A binary file', AS_LIST]
};

export type OtherFormat = keyof typeof OTHER_FORMATS;

function listHeadings({headings}: Headings): string {
  const more = headings.length > MAX_LISTED_HEADINGS ? ' …' : '';
  return headings.slice(0, MAX_LISTED_HEADINGS).map(quote).join(', ') + more;
}

export function formatDistance(metres: number): string {
  return metres < 2000 ? `${metres} m` : `${Math.round(metres / 1000)} km`;
}

function formatOption({option = {}}: Alternative): string {
  const entries = Object.entries(option).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `columns: {${entries.join(', ')}}`;
}

function nameFeature({number, name}: Feature): string {
  return `feature ${number}${name ? ` (${quote(name)})` : ''}`;
}

export const LIST_PROBLEMS = {
  'other-format': error<{format: OtherFormat}>('not-kof', {
    cause: ({format}) =>
      `${OTHER_FORMATS[format][0]} cannot be read: only KOF, point lists in text and GeoJSON can.`,
    remedy: ({format}) => OTHER_FORMATS[format][1]
  }),
  'no-coordinates': error<Headings>('not-kof', {
    cause: values =>
      `No columns of north and east coordinates were found among ${listHeadings(values)}, and no KOF rows.`,
    remedy: `${NAME_THE_COLUMNS}, or give them as columns: {northing, easting}.`,
    mapRemedy: `${NAME_THE_COLUMNS}, or choose the columns.`
  }),
  'column-not-found': error<Headings & {column: string | number}>('bad-option', {
    cause: values => `The file has no column ${quote(values.column)}.`,
    remedy: values => `Choose among ${listHeadings(values)}.`
  }),
  'broken-json': error('not-kof', {
    cause: 'The JSON is damaged or cut off.',
    remedy: 'Export it again, as one GeoJSON FeatureCollection.'
  }),
  'not-geojson': error('not-kof', {
    cause: 'The JSON is not GeoJSON: it has no features with coordinates.',
    remedy: AS_LIST
  }),
  'geojson-unknown-system': error<{system: string}>('crs-unsupported', {
    cause: ({system}) => `Unsupported system: the GeoJSON is in ${quote(system)}.`,
    remedy: 'Give its PROJ string or WKT as sourceCrs, or export it in WGS84.',
    mapRemedy: 'Export it in WGS84 or EUREF89.'
  }),
  'list-coordinate-missing': badRow<Named>(
    ({name}) => `north or east of ${quote(name)} is missing or is no number.`,
    CORRECT_IT
  ),
  'list-cells-shifted': badRow<Named>(
    ({name}) => `the numbers of ${quote(name)} are not in their columns.`,
    {remedy: 'Look for a separator too many, such as a decimal comma between commas.'}
  ),
  'list-numbers-too-large': badRow<Named>(
    ({name}) => `the coordinates of ${quote(name)} are too large to be metres.`,
    {remedy: 'Look for a lost decimal mark. For millimetres, write "(mm)" in each heading.'}
  ),
  'list-position-impossible': badRow<Named>(
    ({name}) => `the coordinates of ${quote(name)} are impossible in the list's system.`,
    CORRECT_IT
  ),
  'list-row-cut-off': badRow<Named>(
    ({name}) => `the file ends in the middle of a coordinate of ${quote(name)}.`,
    {remedy: 'Copy the file again.'}
  ),
  'list-row-above-heading': badRow<Named>(({name}) => `${quote(name)} stands above the headings.`, {
    remedy: 'If it is a point, move it below them.'
  }),
  'list-row-too-long': badRow<{limit: number}>(
    ({limit}) => `it is over ${limit} characters long.`,
    {remedy: 'Remove the columns that are not needed.'}
  ),
  'list-number-unread': warning<Named & {text: string}>('doubtful-row', {
    cause: ({name, text}) => `No number: ${quote(text)} is left out of point ${quote(name)}.`,
    ...CORRECT_IT
  }),
  'list-words-doubtful': warning<Named & {fcode: string}>('doubtful-row', {
    cause: ({name, fcode}) =>
      `Blanks leave the columns unclear: read as point ${quote(name)} with code ${quote(fcode)}.`,
    remedy: 'Check it, or put semicolons between the cells.'
  }),
  'list-headings-unknown': warning<Axes>('doubtful-row', {
    cause: ({north, east}) =>
      `The headings are not known, so the numbers make ${quote(north)} north and ${quote(east)} east.`,
    remedy: 'Check the name, code and height.'
  }),
  'list-headings-misfit': warning('doubtful-row', {
    cause: 'The headings do not stand above their columns, so the numbers tell north and east.',
    remedy: 'Check the name, code and height.'
  }),
  'list-rival-column': warning<
    Alternative & {
      field: keyof typeof ALTERNATIVE_FIELDS;
      read: string;
      unread: string;
      /** For a position, `read` and `unread` are the columns of north, and these are those of east. */
      east?: {read: string; unread: string};
    }
  >('doubtful-row', {
    cause: ({field, read, unread, east}) =>
      east
        ? `${ALTERNATIVE_FIELDS[field]} taken from ${quote(read)} and ${quote(east.read)}, but ${quote(unread)} and ${quote(east.unread)} could be meant.`
        : `${ALTERNATIVE_FIELDS[field]} taken from the column ${quote(read)}, but ${quote(unread)} could be meant.`,
    remedy: values => `To read the latter, give ${formatOption(values)}.`,
    mapRemedy: 'To read the latter, choose the columns.'
  }),
  'list-column-missing': warning<Alternative & {field: 'name' | 'height'; unread: string}>(
    'doubtful-row',
    {
      cause: ({field, unread}) =>
        `No column is read as the ${field}, but ${quote(unread)} could hold it.`,
      remedy: values =>
        `If it does, give ${formatOption(values)}. If not, give columns: {${values.field}: null}.`,
      mapRemedy: 'If it does, choose the columns.'
    }
  ),
  'list-decimal-label': warning<
    Alternative & {field: 'name' | 'fcode'; read: string; text: string}
  >('doubtful-row', {
    cause: ({field, read, text}) =>
      `The ${field === 'name' ? 'name' : 'code'} looks like a measurement: column ${quote(read)} has ${quote(text)}. It could be a height or a coordinate.`,
    remedy: values =>
      `If it is the height, give ${formatOption(values)}. To leave it unread, give columns: {${values.field}: null}.`,
    mapRemedy: 'If it is, choose the columns.'
  }),
  'list-degrees-disagree': warning<
    Alternative & Named & {read: string; unread: string; metres: number}
  >('doubtful-row', {
    cause: ({name, read, unread, metres}) =>
      `The grid and the degrees disagree: point ${quote(name)} is placed by ${quote(read)}, and ${quote(unread)} puts it ${formatDistance(metres)} away.`,
    remedy: values =>
      `Check the coordinate system, or read the degrees with ${formatOption(values)}.`,
    mapRemedy: 'Check the coordinate system, or choose the columns with the degrees.'
  }),
  'list-empty': warning('no-features', {
    cause: 'The list has no points to draw.',
    remedy: 'Each row needs a number for north and one for east.'
  }),
  'list-axes-assumed': warning<Axes>('axes-swapped', {
    cause: ({north, east}) =>
      `${quote(north)} is taken as north and ${quote(east)} as east. Surveyors and CAD differ on this.`,
    remedy: `${NAME_THE_COLUMNS} to be sure.`
  }),
  'list-east-first': warning('axes-swapped', {
    cause: 'East comes before north in this list, so the two were swapped.',
    remedy: 'Check the place.'
  }),
  'list-degrees-swapped': warning<Axes>('outside-crs-area', {
    cause: ({north, east}) =>
      `The site is far from Norway, but would be there with ${quote(north)} and ${quote(east)} swapped.`,
    remedy: 'Check the headings.'
  }),
  'geojson-bad-geometry': badRow<Feature>(
    values => `a geometry of ${nameFeature(values)} is empty or invalid.`,
    CORRECT_IT
  ),
  'geojson-broken-record': badRow<{number: number}>(
    ({number}) => `record ${number} of the GeoJSON sequence is cut off or damaged.`,
    {remedy: 'Export or copy the file again.'}
  ),
  'geojson-hole': warning<Feature>('unsupported-code', {
    cause: values =>
      `A hole is drawn as a line of its own, in ${nameFeature(values)}. The polygon's area includes it.`
  })
};

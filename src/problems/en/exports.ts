// Writing other formats, merging and comparing.
import type {KOFWriterWarningCode} from '../codes.js';
import type {Examples} from '../examples.js';
import {quote} from '../quote.js';
import type {ProblemOf} from '../wording.js';
import {error, loss} from './entries.js';
import {CONFIRM_SYSTEM, listExamples, TABLE_LOSSES} from './table-losses.js';

/** Each of `systems` is a height system's name, `'ellipsoidal'`, or `null` for an unnamed one. */
type HeightKinds = {systems: (string | null)[]};
export type Side = 'planned' | 'measured';
type InSystem = {system: string};

function listHeightKinds({systems}: HeightKinds): string {
  return systems.map(system => system ?? 'unnamed').join(' and ');
}

export const EXPORT_PROBLEMS = {
  ...TABLE_LOSSES,
  'not-a-table': error('cannot-write', {
    cause: 'The data is no table of points, lines and polygons.',
    remedy: 'Give what readSurvey or parseKOF returns.',
    mapRemedy: 'Open the file again.'
  }),
  'grid-not-known': error('crs-unknown', {
    cause: 'A local grid cannot be converted, nor joined or compared with another system.',
    remedy: 'Read its file with sourceCrs.',
    mapRemedy: 'Choose the coordinate system of its file first.'
  }),
  'point-beyond-system': error<InSystem & {name: string}>('cannot-write', {
    cause: ({system, name}) => `Point ${quote(name)} has no place in ${system}.`,
    remedy: 'Choose another system.'
  }),
  'local-grids-merged': loss('merged-tables', {
    cause: 'Files in local grids are joined as they are.',
    remedy: 'Check that they have the same grid.'
  }),
  'table-empty': loss('no-features', {
    cause: 'The file has no points, and adds nothing to the export.'
  }),
  'names-cut-alike': loss<Examples & {written: string}>('duplicate-name', {
    cause: values =>
      `Different points get the same name, ${quote(values.written)}: ${listExamples(values)}.`,
    remedy: 'Shorten the names to 10 characters, or export CSV.'
  }),
  'heights-merged': loss<HeightKinds>('mixed-heights', {
    cause: values => `The file mixes height systems: ${listHeightKinds(values)}.`,
    remedy: 'Heights are not converted, so keep them apart or convert them first.'
  }),
  'heights-stay': loss<{from: string; to: string}>('mixed-heights', {
    cause: ({from, to}) => `The heights are not converted to ${to}, and stay ${from}.`,
    remedy: 'Convert them in another program.'
  }),
  'site-beyond-area': loss<InSystem>('outside-crs-area', {
    cause: ({system}) => `The site is far outside the area of ${system}.`,
    remedy: 'Check that it is the system you want.'
  }),
  'formulas-guarded': loss<Examples>('text-changed', {
    cause: values =>
      `An apostrophe is put before ${listExamples(values)}, which a spreadsheet would run as a formula.`
  }),
  'numbers-guarded': loss<Examples>('text-changed', {
    cause: values =>
      `An invisible tab is put before ${listExamples(values)}, which Excel would turn into a number or a date.`,
    remedy: 'For other programs, set excelGuards to false.',
    mapRemedy: 'For other programs, untick the choice about Excel and export again.'
  }),
  'column-renamed': loss<{heading: string; written: string}>('text-changed', {
    cause: ({heading, written}) =>
      `A column is renamed, since the export uses its name: ${quote(heading)} becomes ${quote(written)}.`
  }),
  'geojson-not-wgs84': loss<InSystem>('crs-not-named', {
    cause: ({system}) =>
      `Standard GeoJSON is in WGS84 degrees. This file names ${system}, which QGIS and GDAL understand, but web maps do not.`
  }),
  'geojson-local': loss('crs-not-named', {
    cause:
      'GeoJSON cannot say that a grid is local. Other programs will take its numbers for degrees.'
  }),
  'dxf-heights-missing': loss<Examples>('mixed-heights', {
    cause: values =>
      `The height is 0 where there is none, since DXF needs one: ${listExamples(values)}.`
  }),
  'dxf-layer-renamed': loss<{fcode: string; layer: string}>('text-changed', {
    cause: ({fcode, layer}) =>
      `The code ${quote(fcode)} becomes the layer ${quote(layer)}, since DXF cannot have it as it is.`
  }),
  'names-repeated': loss<Examples>('duplicate-name', {
    cause: values => `Names that occur twice are not paired: ${listExamples(values)}.`,
    remedy: 'Rename or remove one of each, or pair by position.'
  }),
  'names-nearly-alike': loss<Examples>('duplicate-name', {
    cause: values =>
      `Names that differ only in case or blanks are not paired: ${listExamples(values)}.`,
    remedy: 'Spell them alike, or pair by position.'
  }),
  'side-empty': loss<{side: Side}>('no-features', {
    cause: ({side}) => `There are no ${side} points to compare.`,
    remedy: "See the file's warnings."
  }),
  'rows-not-compared': loss<{side: Side; count: number}>('bad-row', {
    cause: ({side, count}) =>
      `The comparison lacks ${count} ${count === 1 ? 'row' : 'rows'} of the ${side} file that could not be used.`,
    remedy: "See the file's warnings."
  }),
  'sides-far-apart': loss<{metres: number}>('outlier', {
    cause: ({metres}) =>
      `The measured points lie about ${metres < 1000 ? `${metres} m` : `${Math.round(metres / 1000)} km`} from the planned ones.`,
    remedy: 'Check the system of each file, and that they are of the same job.'
  }),
  'heights-not-compared': loss<Examples & HeightKinds>('mixed-heights', {
    cause: values =>
      `Unlike heights are not compared: ${listHeightKinds(values)}, at ${listExamples(values)}.`,
    remedy: 'Bring both files into one height system.'
  }),
  'guess-compared': loss<InSystem>('crs-inferred', {
    cause: ({system}) => `The differences rest on a guessed system, ${system}.`,
    ...CONFIRM_SYSTEM
  })
};

/** A warning of writing or comparing, before it has words. */
export type ExportProblem = ProblemOf<typeof EXPORT_PROBLEMS, KOFWriterWarningCode>;

import {formatCount, formatInteger} from '../../ui/format.js';

export const exports = {
  scope: 'Files',
  scopes: {one: 'This file', zip: 'All, as a zip', merged: 'All, merged'},
  stems: {zip: 'surveys', merged: 'merged'},
  format: 'Format',
  purposes: {
    kof: 'For instruments: points, lines and curves.',
    csv: 'For a Norwegian Excel: a row for every point.',
    dxf: 'For CAD: 3D points and lines, with a layer for each code.',
    geojson: 'For GIS and web maps: every shape, with its attributes.'
  },
  options: {
    isUtf8: 'Write UTF-8, for letters that Windows-1252 lacks, such as č',
    isForExcel: 'Keep names such as 0042 from becoming numbers in Excel'
  },
  system: 'Coordinate system',
  plan: 'A plan keeps its own numbers.',
  observations: (count: number) =>
    `The computed points are exported, and not the ${formatCount(count, 'observation row')}.`,
  switchedOff: (count: number) =>
    `The export leaves out ${formatCount(count, 'switched-off row')}.`,
  guess:
    'The file’s system is a guess. If it is wrong, the export puts the site in the wrong place too. Confirm it under Overview.',
  guesses: (labels: string) =>
    `The system is a guess for ${labels}. If it is wrong, the export puts the site in the wrong place too. Confirm it under Overview.`,
  leftOut: (labels: string) => `Left out, as hidden or with nothing to show: ${labels}.`,
  plansStay: (labels: string) => `In a local grid, and written with its own numbers: ${labels}.`,
  plansCannotMerge: (labels: string) =>
    `A local grid cannot be merged with the rest: ${labels}. Hide it, choose its system under Overview, or export a zip.`,
  renamed: (fileName: string) => `Another file has its name in the zip, so it becomes ${fileName}.`,
  clashes: (names: string) =>
    `Points in different files share a name, but not a place: ${names}. All are written, so an instrument may pick the wrong one.`,
  wholeFile: 'The merged file',
  writing: 'Writing…',
  start: (format: string) => `Export ${format}`,
  filtered: (shown: number, all: number) =>
    `The filters show ${formatInteger(shown)} of ${formatCount(all, 'point')}`,
  hiddenShapes: (count: number) =>
    `${formatCount(count, 'line or polygon', 'lines or polygons')} filtered out`,
  wholeShapes: 'Lines and polygons that are shown are exported whole, with all their vertices',
  sent: (fileName: string) => `Sent to your downloads as ${fileName}`,
  warnings: 'Warnings',
  beforeDownload: (count: number) => `${formatCount(count, 'warning')} before you download`,
  anyway: 'Download anyway'
};

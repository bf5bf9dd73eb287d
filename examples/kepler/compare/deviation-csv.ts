import type {KOFProperties} from 'loaders.gl-kof';
import {writeCsvRows} from 'loaders.gl-kof/convert';
import {toStem} from '../export/file-names.js';
import {getTexts} from '../language/texts.js';
import {isGuess, nameGrid} from '../surveys/survey.js';
import {listRows, toMillimetre} from './compared-points.js';
import {locate, SIDES, type Result, type Side} from './comparison.js';
import {describePoint} from './describe-points.js';
import {listFilters, nameHeightSystems} from './notes.js';

type Cell = string | number | null;

/** Has the rows of the table, in the same order, with the coordinates from both files. */
export function writeDeviations(result: Result): File {
  const {common, compare: texts} = getTexts();
  const {files, grid, points, tolerances} = result;
  const guess = SIDES.some(side => isGuess(files[side])) ? ` (${common.guess})` : '';
  const filters = listFilters(result).join(' ');
  const lastCells = [
    nameGrid(grid) + guess,
    ...SIDES.map(side => nameHeightSystems(files[side])),
    ...(filters ? [filters] : [])
  ];
  const rows = points.flatMap(point =>
    listRows(point).map(({measured, deviation}): Cell[] => [
      point.planned?.name ?? null,
      measured?.name ?? null,
      ...(['north', 'east', 'height', 'horizontal'] as const).map(key => deviation?.[key] ?? null),
      texts.status[point.status],
      describePoint(point, result) || null,
      tolerances?.horizontal ?? null,
      tolerances?.height ?? null,
      ...listCoordinates(result, 'planned', point.planned),
      ...listCoordinates(result, 'measured', measured),
      ...lastCells
    ])
  );
  const headings = [...texts.csvHeadings, ...(filters ? [texts.filterHeading] : [])];
  return new File([writeCsvRows([headings, ...rows])], `${nameFile(result)}.csv`);
}

/** The name of a download, without its extension. */
function nameFile({files: {planned, measured}}: Result): string {
  return getTexts().compare.fileName(toStem(planned.label), toStem(measured.label));
}

/** North, east and height. */
export function listCoordinates(
  result: Result,
  side: Side,
  point?: KOFProperties | null
): (number | null)[] {
  if (!point) return [null, null, null];
  const [east, north] = locate(result, side, point);
  return [north, east, point.height].map(each => each && toMillimetre(each));
}

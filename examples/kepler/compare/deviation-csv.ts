import {writeCsvRows} from 'loaders.gl-kof/convert';
import {toStem} from '../export/file-names.js';
import {getTexts} from '../language/texts.js';
import type {FoundPoint} from '../map/view.js';
import type {Grid} from '../surveys/grid.js';
import {isGuess, locatePoint, nameGrid} from '../surveys/survey.js';
import {
  getName,
  isOutside,
  toMillimetre,
  type Comparison,
  type Deviation,
  type Tolerance
} from './deviations.js';

type Cell = string | number | null;

/** A row for each pair, and then for each point that only one file has. */
export function writeDeviations(comparison: Comparison, tolerance: Tolerance): File {
  const {common, compare: texts} = getTexts();
  const {files, filtered, grid, pairs, onlyPlanned, onlyMeasured} = comparison;
  const system = nameGrid(grid) + (files.some(isGuess) ? ` (${common.guess})` : '');
  const filterNote = filtered.length > 0 ? [texts.filtered(filtered.map(({label}) => label))] : [];
  // A point is not missing from a file just because a filter hides it there.
  const [notPlanned, notMeasured] = [texts.status.onlyMeasured, texts.status.onlyPlanned].map(
    (status, side) => (filtered.includes(files[side]) ? texts.status.unpairedByFilter : status)
  );
  const toRow = (status: string | null, pair: Partial<Deviation>): Cell[] => [
    pair.planned ? getName(pair.planned) : null,
    pair.measured ? getName(pair.measured) : null,
    ...[pair.north, pair.east, pair.height, pair.distance].map(metres => metres ?? null),
    status,
    tolerance.plan,
    tolerance.height,
    ...listCoordinates(pair.planned, grid),
    ...listCoordinates(pair.measured, grid),
    system,
    ...filterNote
  ];
  const content = writeCsvRows([
    [...texts.csvHeadings, ...filterNote.map(() => texts.filterHeading)],
    ...pairs.map(pair => toRow(judge(pair, tolerance), pair)),
    ...onlyPlanned.map(planned => toRow(notMeasured, {planned})),
    ...onlyMeasured.map(measured => toRow(notPlanned, {measured}))
  ]);
  const [planned, measured] = files.map(({label}) => toStem(label));
  return new File([content], `${texts.fileName(planned, measured)}.csv`);
}

function judge(pair: Deviation, tolerance: Tolerance): string | null {
  const {status} = getTexts().compare;
  if (isOutside(pair, tolerance)) return status.outside;
  if (tolerance.height !== null && pair.height === null) return status.noHeight;
  return tolerance.plan === null && tolerance.height === null ? null : status.inside;
}

/** North, east and height. */
function listCoordinates(found: FoundPoint | undefined, grid: Grid): Cell[] {
  if (!found) return [null, null, null];
  const {survey, point} = found;
  // Each plan has its own way back to its numbers.
  const [east, north] = locatePoint(survey, point, (survey.isPlan && survey.grid) || grid);
  return [north, east, point.properties.height].map(each => each && toMillimetre(each));
}

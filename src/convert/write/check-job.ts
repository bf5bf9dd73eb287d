// Warns of problems that the exported file would not show, such as rows that could not be read.
import {canHold, isInBox} from '../../crs/systems/coordinate-system.js';
import {getTransform, WGS84} from '../../crs/systems/transform.js';
import type {Origin} from '../../writer/origins.js';
import {listLostFacts} from '../../writer/table-facts.js';
import {areHeightsAlike, getHeightKind, type SurveyPoint} from '../survey-points.js';
import {SOURCE_FILE} from './point-values.js';
import type {WriteJob} from './write-job.js';

/** How far a site can lie outside the system's area without a warning, in degrees. */
const AREA_MARGIN = 1;

export function checkJob(job: WriteJob): void {
  checkFacts(job);
  checkMerge(job);
  checkHeights(job);
  // The KOF writer has its own check of each position.
  if (job.settings.format !== 'kof') checkArea(job);
}

function checkFacts({tables, values, grid, settings, warn}: WriteJob): void {
  const {format, header, nameProperty, fcodeProperty} = settings;
  const inKof = [nameProperty, fcodeProperty].flatMap(name => name ?? []);
  const inLayers = values.isMerged ? [SOURCE_FILE] : [];
  const lost = listLostFacts(tables, {
    format,
    namesSystem: format !== 'kof' || header !== false,
    writtenProperties: format === 'kof' ? inKof : inLayers,
    getSystem: () => grid.system
  });
  for (const {loss, ...about} of lost) warn(loss, about);
}

function checkMerge({tables, grid, warn}: WriteJob): void {
  if (!grid.system && tables.filter(({features}) => features.length > 0).length > 1) {
    warn({kind: 'local-grids-merged'});
  }
  tables.forEach(({features}, tableIndex) => {
    if (tables.length > 1 && features.length === 0) warn({kind: 'table-empty'}, {tableIndex});
  });
}

function checkHeights({tables, points, grid, settings: {format}, warn}: WriteJob): void {
  const kinds = new Set<string | null>();
  for (const point of points) if (point.height !== null) kinds.add(getHeightKind(point));
  const systems = [...kinds];
  const isMixed = systems.some(one => systems.some(other => !areHeightsAlike(one, other)));
  // A single table written as KOF gets no warning, since the export mixes nothing new.
  if (isMixed && (format !== 'kof' || tables.length > 1)) warn({kind: 'heights-merged', systems});
  const to = grid.system?.heightDatum;
  const from = systems.find(system => to && !areHeightsAlike(system, to));
  if (to && from && format !== 'kof') warn({kind: 'heights-stay', from, to});
}

function checkArea({points, grid, warn}: WriteJob): void {
  const {system} = grid;
  if (!system?.entry || grid.origins.every(origin => grid.keeps(origin))) return;
  const [west, south, east, north] = system.entry.area;
  for (const {owner, position} of findMiddlePoints(points)) {
    const {origin} = owner;
    if (grid.keeps(origin) || !origin.current) continue;
    const isNear = isInBox(
      [west - AREA_MARGIN, south - AREA_MARGIN, east + AREA_MARGIN, north + AREA_MARGIN],
      ...getTransform(origin.current, WGS84)(position[0], position[1])
    );
    if (isNear && canHold(system, ...grid.locate(owner, position))) continue;
    warn({kind: 'site-beyond-area', system: system.name}, {tableIndex: owner.tableIndex});
  }
}

/** The middle point of each origin, which is unlikely to be an outlier. */
function findMiddlePoints(points: Iterable<SurveyPoint>): SurveyPoint[] {
  const counts = new Map<Origin, number>();
  for (const {owner} of points) counts.set(owner.origin, (counts.get(owner.origin) ?? 0) + 1);
  const left = new Map([...counts].map(([origin, count]) => [origin, count >> 1]));
  const middles: SurveyPoint[] = [];
  for (const point of points) {
    const before = left.get(point.owner.origin) as number;
    if (before === 0) middles.push(point);
    left.set(point.owner.origin, before - 1);
  }
  return middles;
}

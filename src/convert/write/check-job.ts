// Warns of problems that the exported file would not show, such as rows that could not be read.
import {canHold, isInBox} from '../../crs/systems/coordinate-system.js';
import {getTransform, WGS84} from '../../crs/systems/transform.js';
import {pickExamples} from '../examples.js';
import {areHeightsAlike, getHeightKind} from '../survey-points.js';
import {countLostRows} from '../table-features.js';
import type {WriteJob} from './write-job.js';

/** How far a site can lie outside the system's area without a warning, in degrees. */
const AREA_MARGIN = 1;

export function checkJob(job: WriteJob): void {
  for (const problem of job.grid.listDatumShifts()) job.warn(problem);
  if (!job.grid.system && new Set(job.features.map(({tableIndex}) => tableIndex)).size > 1) {
    job.warn({kind: 'local-grids-merged'});
  }
  checkUnreadContent(job);
  checkSetUps(job);
  checkGuesses(job);
  checkOutliers(job);
  checkHeights(job);
  // The KOF writer has its own check of each position.
  if (job.settings.format !== 'kof') checkArea(job);
}

function checkUnreadContent({tables, warn}: WriteJob): void {
  tables.forEach((table, tableIndex) => {
    const {unreadColumns = []} = table.metadata ?? {};
    const count = countLostRows(table);
    if (tables.length > 1 && table.features.length === 0) warn({kind: 'table-empty'}, {tableIndex});
    if (count > 0) warn({kind: 'rows-not-exported', count}, {tableIndex});
    if (unreadColumns.length > 0) {
      const labels = unreadColumns.map(each => (typeof each === 'number' ? `#${each + 1}` : each));
      warn({kind: 'columns-not-exported', ...pickExamples(labels)}, {tableIndex});
    }
  });
}

/**
 * Warns of doubtful total station set-ups. Their points are written like any others, so the file
 * does not show how badly the sights fit.
 */
function checkSetUps({tables, warn}: WriteJob): void {
  tables.forEach(({features, metadata}, tableIndex) => {
    const totals = metadata?.counts?.warnings ?? {};
    const count = (totals['observation-misfit'] ?? 0) + (totals['station-unsolved'] ?? 0);
    if (count > 0 && features.length > 0) warn({kind: 'set-ups-in-doubt', count}, {tableIndex});
  });
}

/**
 * Warns of a guessed system, unless the file can say so itself: KOF does in a comment below its 01
 * row, and CSV in its system column.
 */
function checkGuesses({grid, settings: {format, header}, warn}: WriteJob): void {
  if (format === 'csv' || (format === 'kof' && header !== false)) return;
  for (const system of grid.listGuessedSystems()) warn({kind: 'guess-not-marked', system});
}

function checkOutliers({tables, points, warn}: WriteJob): void {
  const outliers = tables.map(({metadata}) => {
    const warnings = metadata?.warnings?.filter(({code}) => code === 'outlier');
    return new Set(warnings?.map(({line}) => line));
  });
  for (const {properties, owner} of points) {
    if (!outliers[owner.tableIndex].has(properties.lineNumber)) continue;
    warn({kind: 'outlier-exported', name: properties.name}, owner);
  }
}

function checkHeights({tables, points, grid, settings: {format}, warn}: WriteJob): void {
  const systems = [...new Set(points.filter(({height}) => height !== null).map(getHeightKind))];
  const isMixed = systems.some(one => systems.some(other => !areHeightsAlike(one, other)));
  // A single table written as KOF gets no warning, since the export mixes nothing new.
  if (isMixed && (format !== 'kof' || tables.length > 1)) warn({kind: 'heights-merged', systems});
  const to = grid.system?.heightDatum;
  const from = systems.find(system => to && !areHeightsAlike(system, to));
  if (to && from && format !== 'kof') warn({kind: 'heights-stay', from, to});
}

function checkArea({points, grid, warn}: WriteJob): void {
  const {system} = grid;
  if (!system?.entry) return;
  const [west, south, east, north] = system.entry.area;
  for (const origin of grid.origins.filter(each => !grid.keeps(each))) {
    const own = points.filter(({owner}) => owner.origin === origin);
    if (own.length === 0 || !origin.current) continue;
    const {owner, position} = own[own.length >> 1];
    const isNear = isInBox(
      [west - AREA_MARGIN, south - AREA_MARGIN, east + AREA_MARGIN, north + AREA_MARGIN],
      ...getTransform(origin.current, WGS84)(position[0], position[1])
    );
    if (isNear && canHold(system, ...grid.locate(owner, position))) continue;
    warn({kind: 'site-beyond-area', system: system.name}, {tableIndex: owner.tableIndex});
  }
}

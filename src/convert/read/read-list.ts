import {getEpsgSystem, resolveSystem} from '../../crs/systems/coordinate-system.js';
import {LIST_PROBLEMS} from '../../problems/en/lists.js';
import type {KOFWarning} from '../../problems/warning-log.js';
import {toMessage} from '../../problems/wording.js';
import type {Settings} from '../../reader/options.js';
import {readWhole} from '../../reader/read-whole.js';
import {GeoJsonBuilder} from '../../reader/table/geojson-builder.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import type {KOFTable} from '../../reader/table/table.js';
import {readNumberCell} from './cells.js';
import {isDegreePair, isNorwegianDegreePair} from './coordinate-pairs.js';
import {findColumn, spellHeadings} from './headings.js';
import {checkColumns} from './list-columns.js';
import {listDoubts} from './list-doubts.js';
import {DEFINITION, ListFields, LOCAL_GRID} from './list-fields.js';
import {areAxesAssumed, isInNorwegianDegrees, turnAxes, type ListLayout} from './list-layout.js';
import {createListLog} from './list-problems.js';
import {ListReader} from './list-reader.js';
import {COLUMN_NAMES} from './options.js';

const DEGREES = {wgs84: 4326, ed50: 4230};

/** Runs a point list through the engine. */
export function readList(
  content: string | Uint8Array,
  layout: ListLayout,
  settings: Settings,
  given: Partial<KOFColumns>
): KOFTable {
  const table = readListRows(content, layout, settings, given);
  // In a grid such as NGO1948, the numbers alone do not show that east comes first. If the engine,
  // which knows the system, had to swap the first point, the list is read again with its axes
  // turned.
  const isTurned = ({details, line}: KOFWarning): boolean =>
    details?.kind === 'row-axes-swapped' && line === layout.sample[0]?.line;
  if (!areAxesAssumed(layout) || !table.metadata.warnings.some(isTurned)) return table;
  return readListRows(content, turnAxes(layout), settings, given);
}

function readListRows(
  content: string | Uint8Array,
  layout: ListLayout,
  settings: Settings,
  given: Partial<KOFColumns>
): KOFTable {
  const {heading, sample, columns} = layout;
  // Without headings, the widest row stands in for them. Other rows may omit empty last cells.
  const headings =
    heading?.cells ??
    sample.reduce(
      (widest, {cells}) => (cells.length > widest.length ? cells : widest),
      sample[0].cells
    );
  checkColumns(given, headings);
  const unread = new Map<number, string>();
  const {builder, metadata} = readWhole(
    content,
    // Our own CSV can hold the calculation codes of means (38) and ABC poles. Those points are
    // computed already, and `observations: false` keeps them from being computed again.
    {...settings, ...findSystemSettings(layout, settings), observations: false},
    GeoJsonBuilder,
    (records, context) => {
      const {summary} = context;
      const log = createListLog(context.log);
      const {line} = heading ?? sample[0];
      for (const doubt of listDoubts(layout, given)) log.report(line, doubt);
      return {stages: [new ListReader(layout, records, {summary, log, given, unread})]};
    }
  );
  return builder.takeTable({
    ...metadata,
    warnings: metadata.warnings.map(rewordForList),
    format: 'list',
    headings,
    columns: Object.fromEntries(
      COLUMN_NAMES.map(name => [name, labelColumn(columns[name], layout)])
    ) as KOFColumns,
    unreadColumns: [...unread].sort(([a], [b]) => a - b).map(([index, text]) => text || index)
  });
}

/**
 * Rewords the warning that a file has no positions. Its usual advice is to export the file with 05
 * rows, which only KOF has.
 */
function rewordForList(warning: KOFWarning): KOFWarning {
  if (warning.details?.kind !== 'no-positions') return warning;
  return {...warning, ...toMessage(LIST_PROBLEMS['list-empty'], {kind: 'list-empty'})};
}

/**
 * Gives a column's heading, or its index if the heading is missing or an earlier column has the
 * same one. The result can be passed back in the option `columns`.
 */
function labelColumn(index: number | null, {heading}: ListLayout): string | number | null {
  const text = heading?.cells[index ?? -1];
  return text && heading.cells.indexOf(text) === index ? text : index;
}

/**
 * Turns hints about a list's system into settings for the engine. A hint is the word "local", a
 * PROJ string or WKT, or coordinates in degrees.
 */
function findSystemSettings(layout: ListLayout, settings: Settings): Partial<Settings> {
  const {heading, sample, columns, middle, decimalMark} = layout;
  const cells = sample[0]?.cells ?? [];
  const fields = new ListFields(layout);
  const system = fields.readText(cells, fields.system);
  if (LOCAL_GRID.test(system)) return {inferCrs: false};
  if (DEFINITION.test(system)) return {defaultCrs: resolveSystem(system, 'system')};

  const spellings = spellHeadings(heading?.cells ?? []);
  const [longitude, latitude] = (['longitude', 'latitude'] as const).map(meaning =>
    findColumn(spellings, meaning)
  );
  if (longitude === null || latitude === null) {
    // If the coordinates look like degrees, pass them as `near`, a place near the site. The engine
    // then guesses a system in degrees, since that puts the points there.
    return isInNorwegianDegrees(layout) ? {near: [middle[1], middle[0]]} : {};
  }
  if (columns.axes === 'degrees' || latitude === columns.northing) {
    if (!isDegreePair(...middle) || settings.defaultCrs?.isGeographic) return {};
    const isEd50 = /ED\W?50/i.test(
      `${layout.titles} ${heading?.text} ${system} ${settings.fileName}`
    );
    return {defaultCrs: getEpsgSystem(isEd50 ? DEGREES.ed50 : DEGREES.wgs84)};
  }
  // Columns of degrees beside the grid coordinates tell which zone the grid is in.
  const near = [longitude, latitude].map(column => readNumberCell(cells[column], decimalMark));
  return isNorwegianDegreePair(near[1], near[0]) ? {near: settings.near ?? near} : {};
}

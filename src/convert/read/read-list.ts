import {resolveSystem} from '../../crs/systems/coordinate-system.js';
import {getTransform, WGS84} from '../../crs/systems/transform.js';
import {LIST_PROBLEMS} from '../../problems/en/lists.js';
import type {KOFWarning, WarningLog} from '../../problems/warning-log.js';
import {toMessage} from '../../problems/wording.js';
import type {Settings} from '../../reader/options.js';
import {readWhole} from '../../reader/read-whole.js';
import {GeoJsonBuilder} from '../../reader/table/geojson-builder.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import type {KOFTable} from '../../reader/table/table.js';
import type {Locate} from './checked-list.js';
import {checkChoice} from './column-checks.js';
import {checkColumns, toColumnOption} from './list-columns.js';
import type {KeptColumns} from './list-fields.js';
import {areAxesAssumed, turnAxes, type ListLayout} from './list-layout.js';
import {createListLog} from './list-problems.js';
import {ListReader} from './list-reader.js';
import {COLUMN_NAMES} from './options.js';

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
  const kept: KeptColumns = new Map();
  let log!: WarningLog;
  const {builder, metadata} = readWhole(
    content,
    // Our own CSV can hold the calculation codes of means (38) and ABC poles. Those points are
    // computed already, and `observations: false` keeps them from being computed again.
    {...settings, observations: false},
    GeoJsonBuilder,
    (records, context) => {
      log = context.log;
      const {summary} = context;
      return {
        stages: [new ListReader(layout, records, {summary, log: createListLog(log), given, kept})]
      };
    }
  );
  const extra = [...kept].sort(([, a], [, b]) => a.column - b.column);
  const table = builder.takeTable(
    metadata,
    extra.map(([name]) => name)
  );
  // The columns are checked last, since one check needs to know where the points were placed.
  for (const problem of checkChoice(layout, given, createLocate(table)))
    createListLog(log).report((heading ?? sample[0]).line, problem);
  table.metadata = {
    ...metadata,
    counts: {...metadata.counts, warnings: {...log.totals}},
    warnings: log.listByLine().map(rewordForList),
    format: 'list',
    headings,
    columns: Object.fromEntries(
      COLUMN_NAMES.map(name => [name, toColumnOption(columns[name], heading?.cells ?? [])])
    ) as KOFColumns,
    unreadColumns: extra
      .filter(([, {isRead}]) => !isRead)
      .map(([, each]) => each.heading || each.column)
  };
  return table;
}

function createLocate({features, metadata}: KOFTable): Locate {
  return ({line}) => {
    // Each row gives at most one point, so a row's point is among the first `line` features.
    const point = features
      .slice(0, line)
      .find(({properties}) => properties.lineNumber === line)?.properties;
    const crs = metadata.parts.filter(part => part.line <= line).at(-1)?.crs;
    if (!point || !crs) return null;
    return getTransform(resolveSystem(crs, 'crs'), WGS84)(
      point.easting ?? NaN,
      point.northing ?? NaN
    );
  };
}

/**
 * Rewords the warning that a file has no positions. Its usual advice is to export the file with 05
 * rows, which only KOF has.
 */
function rewordForList(warning: KOFWarning): KOFWarning {
  if (warning.details?.kind !== 'no-positions') return warning;
  return {...warning, ...toMessage(LIST_PROBLEMS['list-empty'], {kind: 'list-empty'})};
}

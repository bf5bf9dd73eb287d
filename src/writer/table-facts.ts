// Decides, for every writer, what a written file can say of its table and what must be reported.
// Names, codes, positions and the height system are not listed, since every format holds them. A
// single value that does not fit, such as a long name in KOF, is reported by its writer.
import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {KOFWarningCode} from '../problems/codes.js';
import type {TableLoss} from '../problems/en/table-losses.js';
import {pickExamples} from '../problems/examples.js';
import type {KOFWarning} from '../problems/warning-log.js';
import {listDatumShifts} from './datum-shifts.js';
import {listGuessedSystems, type Origin} from './origins.js';
import {
  countLostRows,
  findUsedProperties,
  listExtraColumns,
  listObjects,
  listPropertySets,
  type SourceTable,
  type UsedProperties
} from './source-table.js';

export type Format = 'kof' | 'csv' | 'dxf' | 'geojson';

/** The file that is being written. */
export interface Destination {
  format: Format;
  /** False for KOF without 01 rows. */
  namesSystem: boolean;
  /** The properties that are written in some other way, such as `nameProperty`. */
  writtenProperties: string[];
  getSystem(origin: Origin): CoordinateSystem | null;
}

/** `null` means all the tables, or the whole table. */
export interface LostFact {
  loss: TableLoss;
  tableIndex: number | null;
  featureIndex: number | null;
}

type Table = SourceTable & UsedProperties;
type Finding = TableLoss & {featureIndex?: number};

interface Fact {
  /** The formats that can hold it. The others report it. */
  heldBy: Format[];
  /** Whether it is held beside the name of the system, and so is lost without that. */
  needsSystem?: boolean;
  /** Whether it is about a system, so that tables which share the system share one warning. */
  isShared?: boolean;
  /** Gives a warning if the table has this fact. */
  find(table: Table, destination: Destination): Finding[];
}

const FACTS: Fact[] = [
  {heldBy: [], find: findDatumShifts, isShared: true},
  {heldBy: [], find: findUnreadRows},
  {heldBy: [], find: findUnreadColumns},
  {heldBy: ['csv', 'geojson'], find: findExtraFields},
  {heldBy: ['kof', 'csv', 'geojson'], find: findAttributes},
  {
    heldBy: [],
    find: findReaderWarnings('set-ups-in-doubt', 'observation-misfit', 'station-unsolved')
  },
  {heldBy: [], find: findReaderWarnings('rows-in-doubt', 'doubtful-row')},
  {heldBy: [], find: findReaderWarnings('system-in-doubt', 'crs-conflict')},
  {heldBy: [], find: findReaderWarnings('site-in-doubt', 'outside-crs-area')},
  {heldBy: ['kof', 'csv'], find: findGuesses, needsSystem: true, isShared: true},
  {heldBy: [], find: findOutliers}
];

/** Lists what the tables know and the file will not say. */
export function listLostFacts(sources: SourceTable[], destination: Destination): LostFact[] {
  const {format, namesSystem} = destination;
  const tables = sources.map(table => ({...table, ...findUsedProperties(table)}));
  const lost = new Map<string, LostFact>();
  for (const {heldBy, needsSystem, isShared, find} of FACTS) {
    if (heldBy.includes(format) && (namesSystem || !needsSystem)) continue;
    tables.forEach((table, index) => {
      for (const {featureIndex = null, ...loss} of find(table, destination)) {
        const fact = {loss, tableIndex: isShared ? null : index, featureIndex};
        lost.set(JSON.stringify(fact), fact);
      }
    });
  }
  return [...lost.values()];
}

function findDatumShifts({origins}: Table, {getSystem}: Destination): Finding[] {
  return listDatumShifts(new Set(origins), getSystem);
}

function findUnreadRows(table: Table): Finding[] {
  const count = countLostRows(table);
  return count > 0 ? [{kind: 'rows-not-exported', count}] : [];
}

/** A table that an older release read, as in a saved map, has only the names of these columns. */
function findUnreadColumns({metadata: {unreadColumns}, schema, extra}: Table): Finding[] {
  const hasValues = extra.size > 0 || listExtraColumns(schema).length > 0;
  if (hasValues || !Array.isArray(unreadColumns) || unreadColumns.length === 0) return [];
  const labels = unreadColumns.map(each => (typeof each === 'number' ? `#${each + 1}` : `${each}`));
  return [{kind: 'columns-not-exported', ...pickExamples(labels)}];
}

function findExtraFields({extra}: Table, {format, writtenProperties}: Destination): Finding[] {
  const names = [...extra].filter(name => !writtenProperties.includes(name));
  if (names.length === 0) return [];
  return [{kind: 'columns-dropped', format: format.toUpperCase(), ...pickExamples(names)}];
}

function findAttributes({attributes}: Table, {format}: Destination): Finding[] {
  if (attributes.size === 0) return [];
  return [{kind: 'attributes-dropped', format: format.toUpperCase(), ...pickExamples(attributes)}];
}

/**
 * Finds the reader's warnings with these codes. The points that they concern are written like any
 * others, so the doubt would be gone when the file is read again.
 */
function findReaderWarnings(
  kind: Extract<TableLoss['kind'], `${string}-in-doubt`>,
  ...codes: KOFWarningCode[]
): Fact['find'] {
  return ({features, metadata: {counts}}) => {
    const count = codes.reduce((sum, code) => sum + (counts?.warnings?.[code] ?? 0), 0);
    return count > 0 && features.length > 0 ? [{kind, count}] : [];
  };
}

function findGuesses({origins}: Table): Finding[] {
  return listGuessedSystems(new Set(origins)).map(system => ({kind: 'guess-not-marked', system}));
}

/** An outlier that the app has filtered out gives no warning. */
function findOutliers({features, metadata}: Table): Finding[] {
  const warnings = listObjects<KOFWarning>(metadata.warnings);
  const lines = new Set<unknown>(
    warnings.flatMap(({code, line}) => (code === 'outlier' ? line : []))
  );
  const findings: Finding[] = [];
  for (let featureIndex = 0; featureIndex < features.length && lines.size > 0; featureIndex++) {
    for (const {lineNumber, name} of listPropertySets(features[featureIndex])) {
      if (!lines.delete(lineNumber)) continue;
      findings.push({kind: 'outlier-exported', name: String(name ?? ''), featureIndex});
    }
  }
  return findings;
}

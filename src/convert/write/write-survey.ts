import {resolveSystem, type CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import {WGS84} from '../../crs/systems/transform.js';
import {EXPORT_PROBLEMS} from '../../problems/en/exports.js';
import {toMessage} from '../../problems/wording.js';
import {KEEP_GRID} from '../../reader/table/metadata.js';
import {isMeasuringGrid} from '../measuring-grid.js';
import {chooseSystem, SharedGrid} from '../shared-grid.js';
import {iteratePoints} from '../survey-points.js';
import {
  checkTable,
  iterateFeatures,
  listOrigins,
  type CheckedTable,
  type KOFSurveyInput,
  type TableFeature
} from '../table-features.js';
import {checkJob} from './check-job.js';
import {
  resolveSurveyWriteSettings,
  type KOFSurveyFormat,
  type KOFSurveyWarning,
  type KOFSurveyWriteOptions,
  type SurveyWriteSettings
} from './options.js';
import {PointValues} from './point-values.js';
import {writeCsv} from './write-csv.js';
import {writeDxf} from './write-dxf.js';
import {writeGeoJson} from './write-geojson.js';
import type {WriteJob} from './write-job.js';
import {writeJoinedKof} from './write-joined-kof.js';

const WRITERS: Record<KOFSurveyFormat, (job: WriteJob) => Uint8Array<ArrayBuffer>> = {
  kof: writeJoinedKof,
  csv: writeCsv,
  dxf: writeDxf,
  geojson: writeGeoJson
};

/**
 * Writes one or more tables as one file of KOF, CSV, DXF or GeoJSON, in one system.
 * @throws KOFError when the tables cannot be brought into that system.
 */
export function writeSurvey(
  tableOrTables: KOFSurveyInput | readonly KOFSurveyInput[],
  options: KOFSurveyWriteOptions
): ArrayBuffer {
  const settings = resolveSurveyWriteSettings(options);
  const tables = [tableOrTables].flat().map(checkTable);
  const features = {
    *[Symbol.iterator](): Generator<TableFeature> {
      for (const [index, table] of tables.entries()) yield* iterateFeatures(table, index);
    }
  };
  const job: WriteJob = {
    tables,
    features,
    points: {[Symbol.iterator]: () => iteratePoints(features)},
    values: new PointValues(tables),
    grid: new SharedGrid(chooseTarget(tables, features, settings), listOrigins(features)),
    settings,
    warn(problem, {tableIndex, featureIndex}: Partial<KOFSurveyWarning> = {}) {
      (settings.onWarning ?? logWarning)({
        ...toMessage(EXPORT_PROBLEMS[problem.kind], problem),
        line: 1,
        tableIndex: tableIndex ?? null,
        featureIndex: featureIndex ?? null
      });
    }
  };
  checkJob(job);
  return WRITERS[settings.format](job).buffer;
}

function chooseTarget(
  tables: CheckedTable[],
  features: Iterable<TableFeature>,
  {format, targetCrs}: SurveyWriteSettings
): CoordinateSystem | null {
  if (targetCrs === KEEP_GRID) return chooseSystem(features, () => true);
  if (targetCrs !== null) return resolveSystem(targetCrs, 'targetCrs');
  if (format === 'geojson')
    return listOrigins(features).some(({current}) => current) ? WGS84 : null;
  if (format === 'dxf') return chooseSystem(features, isMeasuringGrid);
  // KOF and CSV keep the survey's own system. GNSS rows and GeoJSON in degrees are converted to a
  // grid instead: the surveyor did not choose those degrees, and an instrument wants metres.
  return chooseSystem(
    features,
    (grid, {origin, tableIndex}) =>
      origin.isGridWritten &&
      !(grid.isGeographic && tables[tableIndex].metadata.format === 'geojson')
  );
}

function logWarning({message}: KOFSurveyWarning): void {
  console.warn('%s', `writeSurvey: ${message} Pass onWarning to handle this.`);
}

import type {ExportProblem} from '../../problems/en/exports.js';
import type {SharedGrid} from '../shared-grid.js';
import type {SurveyPoint} from '../survey-points.js';
import type {CheckedTable, TableFeature} from '../table-features.js';
import type {SurveyWriteSettings} from './options.js';
import type {PointValues} from './point-values.js';

/** What the writer of each format is given. */
export interface WriteJob {
  tables: CheckedTable[];
  /**
   * The features of all the tables, in order. These and the points are made anew for each loop,
   * since lists of them would take half as much memory as the tables.
   */
  features: Iterable<TableFeature>;
  points: Iterable<SurveyPoint>;
  values: PointValues;
  grid: SharedGrid;
  settings: SurveyWriteSettings;
  warn(
    problem: ExportProblem,
    about?: {tableIndex: number | null; featureIndex?: number | null}
  ): void;
}

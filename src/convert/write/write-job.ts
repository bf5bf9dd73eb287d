import type {ExportProblem} from '../../problems/en/exports.js';
import type {SourceTable} from '../../writer/source-table.js';
import type {SharedGrid} from '../shared-grid.js';
import type {SurveyPoint} from '../survey-points.js';
import type {KOFSurveyInput, TableFeature} from '../table-features.js';
import type {SurveyWriteSettings} from './options.js';
import type {PointValues} from './point-values.js';

/** What the writer of each format is given. */
export interface WriteJob {
  tables: (KOFSurveyInput & SourceTable)[];
  /** The features of all the tables, in order. */
  features: TableFeature[];
  points: SurveyPoint[];
  values: PointValues;
  grid: SharedGrid;
  settings: SurveyWriteSettings;
  warn(
    problem: ExportProblem,
    about?: {tableIndex: number | null; featureIndex?: number | null}
  ): void;
}

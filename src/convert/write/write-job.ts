import type {ExportProblem} from '../../problems/en/exports.js';
import type {SharedGrid} from '../shared-grid.js';
import type {SurveyPoint} from '../survey-points.js';
import type {KOFSurveyInput, TableFeature} from '../table-features.js';
import type {SurveyWriteSettings} from './options.js';

/** What the writer of each format is given. */
export interface WriteJob {
  tables: readonly KOFSurveyInput[];
  /** The features of all the tables, in order. */
  features: TableFeature[];
  points: SurveyPoint[];
  grid: SharedGrid;
  settings: SurveyWriteSettings;
  warn(problem: ExportProblem, about?: {tableIndex: number; featureIndex?: number}): void;
}

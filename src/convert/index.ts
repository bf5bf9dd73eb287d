export {compareSurveys} from './compare/compare-surveys.js';
export type {
  KOFCompareOptions,
  KOFCompareWarning,
  KOFComparison,
  KOFPair
} from './compare/comparison.js';
export {findMeasuringGrid, type KOFGrid} from './measuring-grid.js';
export type {KOFSurveyOptions} from './read/options.js';
export {readSurvey} from './read/read-survey.js';
export type {KOFColumns} from '../reader/table/metadata.js';
export type {KOFSurveyInput} from './table-features.js';
export type {KOFSurveyFormat, KOFSurveyWarning, KOFSurveyWriteOptions} from './write/options.js';
export {writeCsvRows} from './write/write-csv-rows.js';
export {writeSurvey} from './write/write-survey.js';

export {listCrs, type CrsListing} from './crs/systems/catalogue.js';
export type {KOFErrorCode} from './problems/codes.js';
export type {CrsPlace} from './problems/crs-place.js';
export {KOFError} from './problems/kof-error.js';
export type {KOFWarningCode} from './problems/codes.js';
export type {KOFWarning} from './problems/warning-log.js';
export {KOFLoader} from './kof-loader.js';
export {KOFWriter, type KOFWriterOptions} from './kof-writer.js';
export type {KOFLoaderOptions} from './loader-options.js';
export type {KOFCrs} from './crs/choice/result.js';
export type {KOFStation} from './reader/stations/station-report.js';
export type {KOFControlPoint} from './reader/placing/settings.js';
export type {KOFCounts, KOFMetadata} from './reader/table/metadata.js';
export type {KOFOptions} from './reader/options.js';
export {parseKOF} from './reader/parse-kof.js';
export type {
  KOFBatch,
  KOFFeature,
  KOFMeasuredPoint,
  KOFProperties,
  KOFTable
} from './reader/table/table.js';
export type {KOFHeader} from './reader/records/records.js';
export type {KOFWriterWarning} from './writer/losses.js';
export type {KOFWriteOptions} from './writer/options.js';

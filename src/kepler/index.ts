export {describeKofProblem, type KOFLanguage} from '../problems/describe.js';
export {processKofData, type KeplerData, type KOFDatasetMetadata} from './data/dataset.js';
export {kofToMapPayload, type KOFMapPayload, type KOFPayloadOptions} from './data/payload.js';
export {createKofMiddleware} from './drop/middleware.js';
export {openKofFiles, type KOFFileToOpen} from './drop/open-action.js';
export type {CrsRequest, DroppedSurvey, KOFChoices, KOFMiddlewareOptions} from './drop/options.js';
export {listKeptRows} from './layers/filters/kept-rows.js';
export {withKofLayers} from './layers/with-kof-layers.js';
export {createKofVisState} from './vis-state.js';

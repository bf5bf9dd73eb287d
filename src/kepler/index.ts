export {processKofData, type KeplerData, type KOFDatasetMetadata} from './data/dataset.js';
export {kofToMapPayload, type KOFMapPayload, type KOFPayloadOptions} from './data/payload.js';
export {createKofMiddleware, type KOFMiddlewareOptions} from './drop/middleware.js';
export type {CrsRequest, DroppedSurvey} from './drop/options.js';
export {describeKofProblem} from './drop/wording.js';
export {listKeptRows} from './layers/filters/kept-rows.js';
export {withKofLayers} from './layers/with-kof-layers.js';

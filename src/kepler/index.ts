export {withKofLayers} from './layers/with-kof-layers.js';
export {processKofData, type KeplerData} from './data/dataset.js';
export type {CrsRequest} from './drop/drop.js';
export {createKofMiddleware, type KOFMiddlewareOptions} from './drop/middleware.js';
export {kofToMapPayload, type KOFMapPayload, type KOFPayloadOptions} from './data/payload.js';
export type {KOFDatasetMetadata} from './data/survey.js';

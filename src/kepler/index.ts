export {processKofData, type KeplerData} from './dataset.js';
export type {CrsRequest} from './drop.js';
export {createKofMiddleware, type KOFMiddlewareOptions} from './middleware.js';
export {kofToMapPayload, type KOFMapPayload, type KOFPayloadOptions} from './payload.js';
export type {KOFDatasetMetadata} from './survey.js';

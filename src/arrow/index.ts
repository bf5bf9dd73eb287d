export {KOFArrowLoader} from './kof-arrow-loader.js';
export type {KOFArrowBatch, KOFArrowTable} from './parse-arrow.js';

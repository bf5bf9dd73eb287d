import type {LoaderWithParser} from '@loaders.gl/loader-utils';
import {createLoader} from './create-loader.js';
import type {KOFLoaderOptions} from './loader-options.js';
import {createEmptyBatch, parseKOF, parseKOFInBatches} from './reader/parse-kof.js';
import type {KOFBatch, KOFTable} from './reader/table/table.js';

/** Loads KOF survey files as GeoJSON tables, in WGS84 unless told otherwise. */
export const KOFLoader = createLoader(
  parseKOF,
  parseKOFInBatches,
  createEmptyBatch
) satisfies LoaderWithParser<KOFTable, KOFBatch, KOFLoaderOptions>;

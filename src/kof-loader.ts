import type {LoaderWithParser} from '@loaders.gl/loader-utils';
import {createLoader} from './create-loader.js';
import {adaptToKepler} from './kepler-drop.js';
import type {KOFLoaderOptions} from './loader-options.js';
import {createEmptyBatch, parseKOF, parseKOFInBatches} from './reader/parse-kof.js';
import type {KOFBatch, KOFTable} from './reader/table/table.js';

/** Loads KOF survey files as GeoJSON tables, in WGS84 by default. */
export const KOFLoader = createLoader(parseKOF, parseKOFInBatches, createEmptyBatch, {
  shape: 'geojson-table',
  adaptBatches: adaptToKepler
}) satisfies LoaderWithParser<KOFTable, KOFBatch, KOFLoaderOptions>;

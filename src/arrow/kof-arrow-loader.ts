import type {LoaderWithParser} from '@loaders.gl/loader-utils';
import {createLoader} from '../create-loader.js';
import type {KOFLoaderOptions} from '../loader-options.js';
import {
  createEmptyBatch,
  parseArrow,
  parseArrowInBatches,
  type KOFArrowBatch,
  type KOFArrowTable
} from './parse-arrow.js';

/** Loads KOF survey files as Arrow tables. Takes the same options as `KOFLoader`. */
export const KOFArrowLoader = createLoader(parseArrow, parseArrowInBatches, createEmptyBatch, {
  shape: 'arrow-table'
}) satisfies LoaderWithParser<KOFArrowTable, KOFArrowBatch, KOFLoaderOptions>;

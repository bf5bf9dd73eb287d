import type {LoaderContext} from '@loaders.gl/loader-utils';
import {KOF_FORMAT, startsLikeKof, testBytes} from './kof-format.js';
import {
  getBatchOptions,
  getKofOptions,
  warnOfShape,
  type KOFLoaderOptions
} from './loader-options.js';
import type {BatchOptions} from './reader/batch-cutter.js';
import type {Chunks, KOFInput} from './reader/input.js';
import {DEFAULT_OPTIONS, type KOFOptions} from './reader/options.js';

type Parser<Input, Result> = (
  input: Input,
  options?: KOFLoaderOptions,
  context?: LoaderContext
) => Result;

/** A loaders.gl loader. It has every parse method that loaders.gl's core may call. */
export type Loader<Table, Batch> = typeof KOF_FORMAT & {
  dataType: Table;
  batchType: Batch;
  worker: false;
  options: {kof: KOFOptions};
  testText: (text: string) => boolean;
  tests: ((bytes: ArrayBuffer) => boolean)[];
  parse: Parser<KOFInput, Promise<Table>>;
  parseSync: Parser<KOFInput, Table>;
  parseTextSync: Parser<string, Table>;
  parseInBatches: Parser<Chunks, AsyncIterable<Batch>>;
};

interface LoaderTraits<Batch> {
  /** The kind of table that the loader gives. Any other `kof.shape` logs a warning. */
  shape?: string;
  /** Changes the batches for a host that asks for a metadata batch, as kepler.gl does. */
  adaptBatches?: (batches: AsyncIterable<Batch>, options: KOFLoaderOptions) => AsyncIterable<Batch>;
}

export function createLoader<Table, Batch>(
  parseWhole: (input: KOFInput, options: KOFOptions) => Table,
  parseChunks: (
    chunks: Chunks,
    options: KOFOptions,
    batching: BatchOptions
  ) => AsyncIterable<Batch>,
  createEmptyBatch: () => object,
  {shape, adaptBatches = batches => batches}: LoaderTraits<Batch> = {}
): Loader<Table, Batch> {
  const parseSync: Parser<KOFInput, Table> = (input, options, context) => {
    if (shape) warnOfShape(options, shape);
    return parseWhole(input, getKofOptions(options, context));
  };
  const loader: Loader<Table, Batch> = {
    ...KOF_FORMAT,
    // These two hold no value. loaders.gl's core infers the result types from them.
    dataType: null as Table,
    batchType: null as Batch,
    // There is no worker: loaders.gl would fetch it from a CDN, under an npm scope that is not
    // ours.
    worker: false,
    // Core merges these defaults into the caller's options. `targetCrs` is left unset, since a
    // default would look like the caller's own choice, and so overrule the `gis` options.
    options: {kof: {...DEFAULT_OPTIONS, targetCrs: undefined}},
    testText: startsLikeKof,
    tests: [testBytes],
    parse: async (input, options, context) => parseSync(input, options, context),
    parseSync,
    parseTextSync: parseSync,
    parseInBatches: (chunks, options, context) => {
      if (shape) warnOfShape(options, shape);
      const batching = getBatchOptions(options);
      const batches = parseChunks(chunks, getKofOptions(options, context), batching);
      if (!batching.metadata || !options || !context?._parseInBatches) return batches;
      // With `metadata: true`, loaders.gl's core adds a first batch. That batch lacks members that
      // our types promise, such as `length`, so we make it ourselves. Core reads the option after
      // this call, so turning it off in core's copy of the options stops core's own batch.
      const {core} = options as {core?: object};
      Object.assign(options, {metadata: false}, core && {core: {...core, metadata: false}});
      const first = {
        ...createEmptyBatch(),
        shape: 'metadata',
        batchType: 'metadata',
        metadata: {_loader: loader, _context: context},
        length: 0,
        bytesUsed: 0,
        crs: null,
        warnings: []
      };
      return adaptBatches(prepend(first as Batch, batches), options);
    }
  };
  return loader;
}

async function* prepend<Batch>(first: Batch, rest: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  yield first;
  yield* rest;
}

import type {LoaderContext} from '@loaders.gl/loader-utils';
import {KOF_FORMAT, startsLikeKof, testBytes} from './kof-format.js';
import {getBatchOptions, getKofOptions, type KOFLoaderOptions} from './loader-options.js';
import type {BatchOptions} from './reader/batch-cutter.js';
import type {Chunks, KOFInput} from './reader/input.js';
import {DEFAULT_OPTIONS, type KOFOptions} from './reader/options.js';

type Parser<Input, Result> = (
  input: Input,
  options?: KOFLoaderOptions,
  context?: LoaderContext
) => Result;

/** A loaders.gl loader with all the entry points that core needs to hand it bytes. */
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

export function createLoader<Table, Batch>(
  parseWhole: (input: KOFInput, options: KOFOptions) => Table,
  parseChunks: (chunks: Chunks, options: KOFOptions, batching: BatchOptions) => AsyncIterable<Batch>
): Loader<Table, Batch> {
  const parseSync: Parser<KOFInput, Table> = (input, options, context) =>
    parseWhole(input, getKofOptions(options, context));
  return {
    ...KOF_FORMAT,
    // Only there for core to infer the types from.
    dataType: null as Table,
    batchType: null as Batch,
    // A worker would be fetched from a CDN scope that is not ours.
    worker: false,
    options: {kof: {...DEFAULT_OPTIONS}},
    testText: startsLikeKof,
    tests: [testBytes],
    parse: async (input, options, context) => parseSync(input, options, context),
    parseSync,
    parseTextSync: parseSync,
    parseInBatches: (chunks, options, context) =>
      parseChunks(chunks, getKofOptions(options, context), getBatchOptions(options))
  };
}

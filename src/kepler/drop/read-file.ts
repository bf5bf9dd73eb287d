import type {KOFOptions} from '../../reader/options.js';
import {parseKOFInBatches} from '../../reader/parse-kof.js';
import type {KOFFeature, KOFTable} from '../../table/table.js';
import {actions} from './actions.js';
import type {MapHandle} from './maps.js';
import type {DropOptions} from './options.js';

/** What came of reading a file: a table, an error, or neither when the user skipped it. */
export interface Outcome {
  options: KOFOptions;
  table?: KOFTable;
  error?: unknown;
}

/** A dropped KOF file, with its best reading so far. */
export interface Reading {
  file: File;
  datasetId: string;
  label: string;
  outcome: Outcome;
}

export interface DropContext {
  map: MapHandle;
  files: File[];
  readings: Reading[];
  options: DropOptions;
}

const CHUNK_BYTES = 1024 * 1024;
/** kepler.gl takes progress only together with the rest of a file to read. */
const NO_FURTHER_BATCH = {next: () => new Promise(() => {})};

/** Reads the file again with further options, and shows the progress on the map. */
export async function readAgain(
  {file, outcome}: Reading,
  change: KOFOptions,
  map: MapHandle
): Promise<Outcome> {
  const options = {...outcome.options, ...change};
  const features: KOFFeature[] = [];
  let table: KOFTable | undefined;
  try {
    for await (const batch of parseKOFInBatches(readChunks(file), options, {metadata: true})) {
      for (const feature of batch.features) features.push(feature);
      if (batch.batchType === 'final-result') table = {...batch.container, features};
      const progress = {percent: batch.bytesUsed / file.size};
      map.send(actions.nextFileBatch({gen: NO_FURTHER_BATCH, fileName: file.name, progress}));
    }
    return {options, table};
  } catch (error) {
    return {options, error};
  }
}

async function* readChunks(file: File): AsyncGenerator<ArrayBuffer> {
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    yield await file.slice(start, start + CHUNK_BYTES).arrayBuffer();
  }
}

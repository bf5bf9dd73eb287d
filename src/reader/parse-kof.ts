import type {BatchOptions} from './batch-cutter.js';
import {GeoJsonBuilder} from './table/geojson-builder.js';
import type {Chunks, KOFInput} from './input.js';
import {resolveSettings, type KOFOptions} from './options.js';
import {readInBatches} from './read-in-batches.js';
import {readWhole} from './read-whole.js';
import type {KOFBatch, KOFTable} from './table/table.js';

/**
 * Reads a KOF file into a GeoJSON table, without loaders.gl's core.
 * @throws KOFError when the input is not KOF, or cannot be placed on a map.
 */
export function parseKOF(input: KOFInput, options?: KOFOptions): KOFTable {
  const {builder, metadata} = readWhole(input, resolveSettings(options), GeoJsonBuilder);
  return builder.takeTable(metadata);
}

export async function* parseKOFInBatches(
  chunks: Chunks,
  options: KOFOptions,
  batchOptions: BatchOptions
): AsyncGenerator<KOFBatch> {
  const builder = new GeoJsonBuilder();
  for await (const event of readInBatches(
    chunks,
    resolveSettings(options),
    builder,
    batchOptions
  )) {
    const features = event.type === 'data' ? event.content : [];
    const batch = {
      shape: 'geojson-table',
      type: 'FeatureCollection',
      features,
      data: features,
      schema: builder.getSchema()
    } as const;
    yield event.type === 'data'
      ? {...batch, batchType: 'data', ...event.progress}
      : {
          ...batch,
          batchType: 'final-result',
          length: 0,
          bytesUsed: event.bytesUsed,
          jsonpath: '$.features',
          container: builder.takeTable(event.metadata)
        };
  }
}

export function createEmptyBatch(): object {
  return {
    type: 'FeatureCollection',
    features: [],
    data: [],
    schema: new GeoJsonBuilder().getSchema()
  };
}

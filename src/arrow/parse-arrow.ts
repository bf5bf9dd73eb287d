import {Field, makeData, RecordBatch, Schema, Struct, Table, type Data} from 'apache-arrow';
import type {Box} from '../crs/systems/catalogue.js';
import type {BatchOptions} from '../reader/batch-cutter.js';
import type {Chunks, KOFInput} from '../reader/input.js';
import type {KOFMetadata} from '../reader/table/metadata.js';
import {resolveSettings, type KOFOptions, type Settings} from '../reader/options.js';
import {readInBatches} from '../reader/read-in-batches.js';
import {readWhole} from '../reader/read-whole.js';
import {
  ATTRIBUTE_FIELDS,
  BASE_FIELDS,
  type KOFBatchProgress,
  type MetadataBatch
} from '../reader/table/table.js';
import type {PropertyType} from '../reader/records/attributes.js';
import {ArrowBuilder} from './arrow-builder.js';

/** The Arrow schema, as loaders.gl spells it. */
interface PlainSchema {
  fields: {
    name: string;
    type: PropertyType | 'binary';
    nullable: boolean;
    metadata?: Record<string, string>;
  }[];
  metadata: Record<string, string>;
}

interface ArrowContent {
  shape: 'arrow-table';
  data: Table;
  schema: PlainSchema;
}

/** The features as an Arrow table with a `geoarrow.wkb` column named `geometry`. */
export interface KOFArrowTable extends ArrowContent {
  /** Absent when there are no features. */
  bbox?: Box;
  metadata: KOFMetadata;
}

export type KOFArrowBatch =
  | MetadataBatch<ArrowContent>
  | (ArrowContent & KOFBatchProgress & {batchType: 'data'})
  | (ArrowContent & {
      batchType: 'final-result';
      length: 0;
      bytesUsed: number;
      container: KOFArrowTable;
    });

export function parseArrow(input: KOFInput, options: KOFOptions): KOFArrowTable {
  const settings = resolveSettings(options);
  const {builder, metadata} = readWhole(input, settings, ArrowBuilder);
  const content = createContent(builder.takeBatch(), createSchema(findCrs(settings, metadata)));
  return {...content, ...builder.bounds.toProperty(), metadata};
}

export async function* parseArrowInBatches(
  chunks: Chunks,
  options: KOFOptions,
  batchOptions: BatchOptions
): AsyncGenerator<KOFArrowBatch> {
  const settings = resolveSettings(options);
  const builder = new ArrowBuilder();
  for await (const event of readInBatches(chunks, settings, builder, batchOptions)) {
    if (event.type === 'data') {
      const schema = createSchema(findCrs(settings, {crs: event.progress.crs, parts: event.parts}));
      yield {...createContent(event.content, schema), batchType: 'data', ...event.progress};
    } else {
      const {metadata, bytesUsed} = event;
      const content = createContent(builder.takeBatch(), createSchema(findCrs(settings, metadata)));
      const container = {...content, ...builder.bounds.toProperty(), metadata};
      yield {...content, batchType: 'final-result', length: 0, bytesUsed, container};
    }
  }
}

export function createEmptyBatch(): object {
  return createContent(new ArrowBuilder().takeBatch(), createSchema(null));
}

/**
 * The system of the geometry column. `null` if it is not known, or if joined files keep their own
 * coordinates in different grids.
 */
function findCrs(
  {targetCrs}: Settings,
  {crs, parts}: Pick<KOFMetadata, 'crs' | 'parts'>
): string | null {
  if (targetCrs) return targetCrs.id;
  return crs && parts.every(part => part.crs === crs.id) ? crs.id : null;
}

/** The schema lists every property that KOF can give, since a later batch may bring any of them. */
function createSchema(crs: string | null): PlainSchema {
  const crsMembers = crs?.startsWith('EPSG:') ? {crs, crs_type: 'authority_code'} : {crs};
  const metadata = {
    'ARROW:extension:name': 'geoarrow.wkb',
    ...(crs && {'ARROW:extension:metadata': JSON.stringify(crsMembers)})
  };
  const properties = [...BASE_FIELDS, ...ATTRIBUTE_FIELDS].map(field => ({...field}));
  return {
    fields: [...properties, {name: 'geometry', type: 'binary', nullable: false, metadata}],
    metadata: {}
  };
}

function createContent(children: Data[], schema: PlainSchema): ArrowContent {
  const fields = schema.fields.map(
    ({name, nullable, metadata = {}}, index) =>
      new Field(name, children[index].type, nullable, new Map(Object.entries(metadata)))
  );
  const rows = makeData({
    type: new Struct(fields),
    length: children[0].length,
    nullCount: 0,
    children
  });
  return {shape: 'arrow-table', data: new Table(new RecordBatch(new Schema(fields), rows)), schema};
}

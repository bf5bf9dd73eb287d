import type {WriterOptions, WriterWithEncoder} from '@loaders.gl/loader-utils';
import {KOF_FORMAT} from './kof-format.js';
import type {KOFWriterInput} from './writer/flatten.js';
import {DEFAULT_WRITE_OPTIONS, type KOFWriteOptions} from './writer/options.js';
import {writeKofBytes, writeKofText} from './writer/write-kof.js';

export type KOFWriterOptions = WriterOptions & {kof?: KOFWriteOptions};

/** Writes our tables, or any GeoJSON, as KOF 2.0. */
export const KOFWriter = {
  ...KOF_FORMAT,
  dataType: null as unknown as KOFWriterInput,
  options: {kof: {...DEFAULT_WRITE_OPTIONS}} as KOFWriterOptions,
  encode: async (data: KOFWriterInput, options?: KOFWriterOptions): Promise<ArrayBuffer> =>
    writeKofBytes(data, options?.kof),
  encodeSync: (data: KOFWriterInput, options?: KOFWriterOptions): ArrayBuffer =>
    writeKofBytes(data, options?.kof),
  encodeText: async (data: KOFWriterInput, options?: KOFWriterOptions): Promise<string> =>
    writeKofText(data, options?.kof),
  encodeTextSync: (data: KOFWriterInput, options?: KOFWriterOptions): string =>
    writeKofText(data, options?.kof)
} satisfies WriterWithEncoder<KOFWriterInput, never, KOFWriterOptions>;

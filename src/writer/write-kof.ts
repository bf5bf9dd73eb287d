import type {KOFMetadata} from '../table/metadata.js';
import type {KOFAttributes} from '../records/attributes.js';
import {encodeText, isDetectable} from '../text/encode-text.js';
import {FieldFormatter} from './fields.js';
import {listFeatures, listParts, type AnyFeature, type KOFWriterInput} from './flatten.js';
import {formatHeaderRow} from './header-row.js';
import {Losses} from './losses.js';
import {resolveWriteSettings, type KOFWriteOptions, type WriteSettings} from './options.js';
import {PartWriter, type Description} from './shape-writer.js';
import {chooseTarget} from './target.js';

/** The text of the file, holding only characters that its encoding has. */
export function writeKofText(input: KOFWriterInput, options?: KOFWriteOptions): string {
  const settings = resolveWriteSettings(options);
  const features = listFeatures(input);
  const metadata = (input as {metadata?: Partial<KOFMetadata>}).metadata ?? {};
  const target = chooseTarget(features, metadata, settings.targetCrs);

  const rows: string[] = [];
  const losses = new Losses(settings.onWarning, () => rows.length + 1);
  const fields = new FieldFormatter(settings.encoding, losses);
  const parts = new PartWriter(target, metadata.missingHeight ?? null, fields, losses);
  if (settings.header) {
    const given = settings.header === true ? {} : settings.header;
    rows.push(formatHeaderRow(given, metadata.header, target, fields, losses));
  }
  features.forEach((feature, index) => {
    losses.startFeature(index);
    for (const part of listParts(feature?.geometry, losses)) {
      for (const row of parts.formatRows(part, describe(feature, settings))) rows.push(row);
    }
  });

  const text = rows.map(row => row + settings.lineEnd).join('');
  if (!isDetectable(text, settings.encoding)) {
    losses.startFeature(null);
    losses.report(
      'ambiguous-encoding',
      `Some characters would not be recognised as ${settings.encoding}: write UTF-8, or read with kof.encoding`
    );
  }
  return text;
}

export function writeKofBytes(input: KOFWriterInput, options?: KOFWriteOptions): ArrayBuffer {
  return encodeText(writeKofText(input, options), resolveWriteSettings(options).encoding).buffer;
}

function describe(feature: AnyFeature, {nameProperty, fcodeProperty}: WriteSettings): Description {
  const properties = (feature.properties ?? {}) as Record<string, unknown>;
  const {remark, calcCode, heightType} = properties;
  // In GeoJSON from elsewhere, names such as "layer" and "time" mean something else.
  const isFromKof = typeof properties.lineNumber === 'number';
  return {
    name: properties[nameProperty],
    fcode: properties[fcodeProperty],
    attributes: (isFromKof ? properties : {remark, calcCode, heightType}) as KOFAttributes
  };
}

import {createError} from '../problems/kof-error.js';
import type {FeatureReceiver} from './geometry/feature-receiver.js';
import {Engine, type CreateRowStages} from './engine.js';
import {slicePieces, toTextOrBytes, type KOFInput} from './input.js';
import type {KOFMetadata} from './table/metadata.js';
import type {Settings} from './options.js';

/** Runs the engine over a whole file, into a new `Builder`. */
export function readWhole<Builder extends FeatureReceiver>(
  input: KOFInput,
  settings: Settings,
  Builder: new (inputBytes: number) => Builder,
  createRowStages?: CreateRowStages
): {builder: Builder; metadata: KOFMetadata} {
  const content = toTextOrBytes(input);
  if (content.length > settings.maxBytes) {
    throw createError({kind: 'file-too-large', bytes: content.length, limit: settings.maxBytes});
  }
  const builder = new Builder(content.length);
  const engine = new Engine(settings, builder, createRowStages);
  for (const piece of slicePieces(content)) engine.push(piece);
  engine.finish();
  return {builder, metadata: engine.getMetadata()};
}

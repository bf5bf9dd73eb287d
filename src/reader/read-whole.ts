import {createError} from '../problems/kof-error.js';
import type {FeatureReceiver} from './geometry/feature-receiver.js';
import {Engine, type CreateRowStages} from './engine.js';
import {slicePieces, toTextOrBytes, type KOFInput} from './input.js';
import type {KOFMetadata} from './table/metadata.js';
import type {Settings} from './options.js';
import {holdWhileRunning, keepSpecimen} from './v8-hints.js';

/** Only a file over this size needs `keepSpecimen`. For a smaller one, V8 compiles little code. */
const LARGE_FILE_BYTES = 1_000_000;

/** Runs the engine over a whole file, into a new `Builder`. */
export function readWhole<Builder extends FeatureReceiver>(
  input: KOFInput,
  settings: Settings,
  Builder: new (inputBytes?: number) => Builder,
  createRowStages?: CreateRowStages
): {builder: Builder; metadata: KOFMetadata} {
  const content = toTextOrBytes(input);
  if (content.length > settings.maxBytes) {
    throw createError({kind: 'file-too-large', bytes: content.length, limit: settings.maxBytes});
  }
  const builder = new Builder(content.length);
  const engine = new Engine(settings, builder, createRowStages);
  holdWhileRunning(engine, () => {
    for (const piece of slicePieces(content)) engine.push(piece);
    engine.finish();
  });
  if (content.length > LARGE_FILE_BYTES) keepSpecimen(new Builder());
  return {builder, metadata: engine.getMetadata()};
}

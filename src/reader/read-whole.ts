import {KOFError} from '../diagnostics/kof-error.js';
import type {ShapeReceiver} from '../geometry/shapes.js';
import {Engine} from './engine.js';
import {slicePieces, toTextOrBytes, type KOFInput} from './input.js';
import type {KOFMetadata} from './metadata.js';
import type {Settings} from './options.js';

/** Runs the engine over a whole file. */
export function readWhole(
  input: KOFInput,
  settings: Settings,
  receiver: ShapeReceiver
): KOFMetadata {
  const content = toTextOrBytes(input);
  if (content.length > settings.maxBytes) {
    throw new KOFError(
      'too-large',
      `File too large: ${content.length} bytes is over kof.maxBytes (${settings.maxBytes}). Read it with parseInBatches, or raise the limit.`
    );
  }
  const engine = new Engine(settings, receiver);
  for (const piece of slicePieces(content)) engine.push(piece);
  engine.finish();
  return engine.getMetadata();
}

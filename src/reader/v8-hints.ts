// This file holds two references that nothing reads. They only steer V8's garbage collector.
import type {FeatureReceiver} from './geometry/feature-receiver.js';
import {Engine} from './engine.js';
import {resolveSettings} from './options.js';

const SAMPLE_ROW = ' 05 P1         8751      6541310.125  312015.750   14.500\n';

const references: {running?: Engine; specimen?: Engine} = {};

/**
 * Keeps the engine and its table reachable from this module while `run` runs. V8's garbage
 * collector can then mark their objects in the background. If only a local variable held them, it
 * would mark them all in one pause: half a second for a million points.
 */
export function holdWhileRunning(engine: Engine, run: () => void): void {
  references.running = engine;
  try {
    run();
  } finally {
    references.running = undefined;
  }
}

/**
 * Keeps one small engine alive, which has read only the sample row. When the last object of a class
 * is collected, V8 throws away the machine code that uses the class, and the next file would be
 * read half as fast.
 */
export function keepSpecimen(receiver: FeatureReceiver): void {
  const engine = new Engine(resolveSettings({sourceCrs: 'EPSG:25832'}), receiver);
  engine.push(SAMPLE_ROW);
  engine.finish();
  // `finish` has emptied the stages. Three more rows fill them again with a record, a vertex and
  // the outlier check's group of points, so that those classes stay alive too.
  engine.push(SAMPLE_ROW.repeat(3));
  references.specimen = engine;
}

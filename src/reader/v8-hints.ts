// Two references that nothing reads. They only change what V8's garbage collector does.
import type {FeatureReceiver} from '../geometry/feature-receiver.js';
import {Engine} from './engine.js';
import {resolveSettings} from './options.js';

const SAMPLE_ROW = ' 05 P1         8751      6541310.125  312015.750   14.500\n';

const references: {running?: Engine; specimen?: Engine} = {};

/**
 * V8 marks live objects on another thread, but does not start from the stack. A table that only a
 * local variable leads to is marked in one pause, which is half a second for a million points.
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
 * When the last object of a class is collected, V8 throws away the machine code that uses it, and
 * the next file is read half as fast. So one engine lives on, with no data but the sample row.
 */
export function keepSpecimen(receiver: FeatureReceiver): void {
  const engine = new Engine(resolveSettings({sourceCrs: 'EPSG:25832'}), receiver);
  engine.push(SAMPLE_ROW);
  engine.finish();
  // `finish` has emptied the stages. Three more rows leave a record, a vertex and a cluster in them.
  engine.push(SAMPLE_ROW.repeat(3));
  references.specimen = engine;
}

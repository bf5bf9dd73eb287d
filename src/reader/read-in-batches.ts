import type {BatchBuilder} from './table/batch-builder.js';
import type {KOFBatchProgress} from './table/table.js';
import {BatchCutter, type BatchOptions} from './batch-cutter.js';
import {Engine} from './engine.js';
import {gatherChunks, slicePieces, type Chunks} from './input.js';
import type {KOFMetadata} from './table/metadata.js';
import type {Settings} from './options.js';

export type BatchEvent<Content> =
  | {type: 'data'; content: Content; progress: KOFBatchProgress; parts: KOFMetadata['parts']}
  | {type: 'end'; metadata: KOFMetadata; bytesUsed: number};

const AUTO_BATCH_BYTES = 1024 * 1024;
const MAX_BUSY_MILLISECONDS = 20;

/** Runs the engine over a stream. The input is read no faster than the batches are taken. */
export async function* readInBatches<Content>(
  chunks: Chunks,
  settings: Settings,
  builder: BatchBuilder<Content>,
  options: BatchOptions
): AsyncGenerator<BatchEvent<Content>> {
  const cutter = new BatchCutter(builder, options);
  const engine = new Engine(settings, cutter);
  let bytesUsed = 0;
  let bytesAtLastCut = 0;
  let reportedWarningCount = 0;
  let busySince = performance.now();

  function* takeBatches(): Generator<BatchEvent<Content>> {
    for (const {content, length} of cutter.ready.splice(0)) {
      const warnings = engine.log.warnings.slice(reportedWarningCount);
      reportedWarningCount += warnings.length;
      const progress = {length, bytesUsed, crs: engine.crs, warnings};
      yield {type: 'data', content, progress, parts: engine.parts};
    }
  }

  reading: for await (const chunk of gatherChunks(chunks)) {
    let chunkLeft = chunk.length;
    for (const piece of slicePieces(chunk)) {
      engine.push(piece);
      bytesUsed += piece.length;
      chunkLeft -= piece.length;
      if (
        cutter.isAutomatic &&
        (chunkLeft === 0 || bytesUsed - bytesAtLastCut >= AUTO_BATCH_BYTES)
      ) {
        cutter.cut();
        bytesAtLastCut = bytesUsed;
      }
      if (cutter.ready.length > 0) yield* takeBatches();
      if (cutter.isAtLimit) break reading;
      if (performance.now() - busySince > MAX_BUSY_MILLISECONDS) {
        await letEventLoopRun();
        busySince = performance.now();
      }
    }
  }
  if (!cutter.isAtLimit) engine.finish();
  // Warnings that come after the last feature get an empty batch to carry them. That is not needed
  // with `metadata: true`, since the metadata lists them.
  const hasUnreportedWarnings =
    cutter.ready.length === 0 && reportedWarningCount < engine.log.warnings.length;
  cutter.cut(hasUnreportedWarnings && !options.metadata && !cutter.isAtLimit);
  yield* takeBatches();
  if (options.metadata) yield {type: 'end', metadata: engine.getMetadata(), bytesUsed};
}

/**
 * Lets other tasks run. It prefers a message to a timer, since browsers slow timers down to one a
 * second in a hidden tab.
 */
function letEventLoopRun(): Promise<void> {
  const {setImmediate} = globalThis as {setImmediate?: (callback: () => void) => void};
  return new Promise(resolve => {
    if (setImmediate) return setImmediate(resolve);
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const {port1, port2} = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

import {createError} from '../../problems/kof-error.js';

/** How many bytes of V8's heap each part of a table takes, as measured on Node 20. */
export const HEAP_BYTES = {feature: 300, measuredPoint: 170, position: 80, attribute: 40};

const SMALL_FILE_BYTES = 10 * 2 ** 20;
/**
 * The most memory that a small file's table may take. The rest of a 256 MB heap is left for the
 * vertices of lines that are still being read.
 */
const SMALL_TABLE_BYTES = 130e6;

/** Stops a small file of very short rows from taking all memory as one table. */
export class MemoryBudget {
  private left: number;

  /** A file over 10 MiB may well need a large table, so its budget grows faster than its size. */
  constructor(inputBytes: number) {
    this.left = SMALL_TABLE_BYTES * Math.max(1, inputBytes / SMALL_FILE_BYTES) ** 2;
  }

  spend(bytes: number, line: number): void {
    this.left -= bytes;
    if (this.left >= 0) return;
    throw createError({kind: 'table-too-large', line}, {line});
  }
}

import type {Vertex} from '../geometry/shapes.js';
import {GRID_LAYOUT} from '../records/layouts.js';
import {splitWords} from '../records/scan.js';

/** Remembering every name would cost a scan of millions of points its flat memory. */
const MAX_NAMES = 10_000;

/** Finds the position that a 31 or 41 row names. */
export class StationIndex {
  private readonly byName = new Map<string, Vertex>();
  private remembersGridRows = true;

  add(vertex: Vertex): void {
    if ((vertex.isInGrid && !this.remembersGridRows) || vertex.name === '') return;
    if (this.byName.size >= MAX_NAMES) {
      // Forget them all, since a later row that is not remembered could have moved any of them.
      this.byName.clear();
      this.remembersGridRows = false;
    }
    this.byName.set(vertex.name, vertex);
  }

  /** `fields` is the row after its block number: a name, and perhaps a code and an antenna height. */
  find(fields: string): Vertex | null {
    const {start, end} = GRID_LAYOUT.name;
    const beforeGap = fields.split(/\t| {2}/)[0];
    const isSingleSpaced = beforeGap === fields;
    const names = [beforeGap];
    if (beforeGap[end - start] === ' ') names.push(beforeGap.slice(0, end - start));
    // With padding after it, "TS 2" is a whole name, and must not find the point "TS".
    if (isSingleSpaced && fields.length > end - start) names.push(splitWords(fields)[0]);
    return names.map(name => this.byName.get(name)).find(Boolean) ?? null;
  }
}

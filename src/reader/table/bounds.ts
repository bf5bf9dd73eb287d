import type {Box} from '../../crs/systems/catalogue.js';

/** The box around the positions added so far. */
export class Bounds {
  /** West, south, east and north. */
  private readonly edges = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);

  add(x: number, y: number): void {
    const {edges} = this;
    if (x < edges[0]) edges[0] = x;
    if (y < edges[1]) edges[1] = y;
    if (x > edges[2]) edges[2] = x;
    if (y > edges[3]) edges[3] = y;
  }

  /** Returns `{bbox}` to spread into a table, or `{}` if no position was added. */
  toProperty(): {bbox?: Box} {
    const [west, south, east, north] = this.edges;
    return west <= east ? {bbox: [west, south, east, north]} : {};
  }
}

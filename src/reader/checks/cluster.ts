import type {Vertex} from '../placing/vertex.js';

export const MIN_SITE_POSITIONS = 3;

/** The box around positions that lie near one another. */
export class Cluster {
  count = 1;
  /** Whether the first position is a GNSS base. */
  isBase = false;
  isOutlier = false;
  west: number;
  east: number;
  south: number;
  north: number;

  constructor(readonly first: Vertex) {
    this.west = this.east = first.east;
    this.south = this.north = first.north;
  }

  /** True for one position, or the same one twice, as when a polygon repeats its start. */
  get isLone(): boolean {
    return this.count < MIN_SITE_POSITIONS && this.west === this.east && this.south === this.north;
  }

  contains({east, north}: Vertex): boolean {
    return east >= this.west && east <= this.east && north >= this.south && north <= this.north;
  }

  add({east, north}: Vertex): void {
    this.count++;
    if (east < this.west) this.west = east;
    if (east > this.east) this.east = east;
    if (north < this.south) this.south = north;
    if (north > this.north) this.north = north;
  }
}

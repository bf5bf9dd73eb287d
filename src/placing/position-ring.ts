import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {Vertex} from '../geometry/shapes.js';

/** A position that a later row can name. */
export interface KnownPoint {
  /** `null` for a grid that is kept without being known. */
  system: CoordinateSystem | null;
  east: number;
  north: number;
  height: number;
  isEllipsoidal: boolean;
  /** That of a control point. */
  source?: string;
}

export interface Remembered extends KnownPoint {
  line: number;
  isInGrid: boolean;
  fcode: string;
  /** With its attributes, which are kept for fewer positions than the numbers are. */
  vertex: Vertex | null;
}

/** Why a name that was seen has no position. Each seeds the hash, and so has names of its own. */
export const ABSENCE = {switchedOff: 1, uncomputed: 2, lostHelper: 3} as const;
export type Absence = (typeof ABSENCE)[keyof typeof ABSENCE];

/** Computed positions have names of their own too, so that none replaces a given one. */
const [GIVEN, COMPUTED] = [0, 4];

export const MAX_REMEMBERED = 250_000;
const MAX_VERTICES = 10_000;
/** The name's hash, east, north, height, line, and the system's number with two flags. */
const STRIDE = 6;
const [ELLIPSOIDAL, IN_GRID, SYSTEM] = [1, 2, 4];

/** Whether a position rests on sights. A mean or an ABC point of position rows is given. */
export function isComputed({attributes}: Vertex): boolean {
  return attributes?.station !== undefined;
}

/** 53 bits: a name is taken for one of 250,000 others less than once in ten billion times. */
function hashName(text: string, seed: number): number {
  let high = 0x811c9dc5 ^ (seed << 20);
  let low = 0x2545f491 ^ (seed << 20);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    high = Math.imul(high ^ code, 0x01000193);
    low = Math.imul(low ^ code, 0x5bd1e995);
    low ^= low >>> 15;
  }
  return high * 0x200000 + (low >>> 11);
}

/**
 * The latest positions by name. Every row passes through here and few files ever ask, so adding is
 * a few writes to a ring of numbers, and names are indexed only when one is looked up.
 */
export class PositionMemory {
  private ring = new Float64Array(64 * STRIDE);
  private readonly codes: string[] = [];
  private count = 0;
  private offset = 0;
  /** The file's first positions, and after them those from GNSS. */
  private readonly vertices: (Vertex | null)[] = [];
  private readonly systems: (CoordinateSystem | null)[] = [null];
  private system: CoordinateSystem | null = null;
  private systemNumber = 0;
  private readonly index = new Map<number, number>();
  private indexedCount = 0;

  get hasForgotten(): boolean {
    return this.count > MAX_REMEMBERED;
  }

  add(vertex: Vertex): void {
    if (vertex.system !== this.system) this.selectSystem(vertex.system);
    const {isInGrid} = vertex;
    if (this.count < MAX_VERTICES || !isInGrid) this.vertices[this.count % MAX_VERTICES] = vertex;
    const offset = this.append(
      hashName(vertex.name, isComputed(vertex) ? COMPUTED : GIVEN),
      vertex.fcode
    );
    const {ring} = this;
    ring[offset + 1] = vertex.east;
    ring[offset + 2] = vertex.north;
    ring[offset + 3] = vertex.height;
    ring[offset + 4] = vertex.line;
    ring[offset + 5] =
      this.systemNumber * SYSTEM +
      (isInGrid ? IN_GRID : 0) +
      (vertex.attributes?.heightType === 'ellipsoidal' ? ELLIPSOIDAL : 0);
  }

  addAbsent(name: string, absence: Absence, line: number): void {
    const offset = this.append(hashName(name, absence), '');
    this.ring[offset + 4] = line;
  }

  /** The line of the latest such row, or `null`. */
  findAbsent(name: string, absence: Absence): number | null {
    const entry = this.findEntry(name, absence);
    return entry < 0 ? null : this.read(entry)[4];
  }

  find(name: string): Remembered | null {
    return this.findGiven(name) ?? this.findComputed(name);
  }

  findGiven(name: string): Remembered | null {
    return this.recall(this.findEntry(name, GIVEN));
  }

  findComputed(name: string): Remembered | null {
    return this.recall(this.findEntry(name, COMPUTED));
  }

  private recall(entry: number): Remembered | null {
    if (entry < 0) return null;
    const numbers = this.read(entry);
    const [key, east, north, height, line, flags] = numbers;
    const fcode = this.codes[entry % MAX_REMEMBERED];
    const kept = this.vertices[entry % MAX_VERTICES];
    const vertex = kept?.line === line ? kept : null;
    if (this.count - entry > MAX_REMEMBERED / 2) {
      // A point that is in use is not forgotten.
      if (vertex) this.vertices[this.count % MAX_VERTICES] = vertex;
      const offset = this.append(key, fcode);
      this.ring.set(numbers, offset);
    }
    const system = this.systems[Math.floor(flags / SYSTEM)];
    const [isEllipsoidal, isInGrid] = [(flags & ELLIPSOIDAL) > 0, (flags & IN_GRID) > 0];
    return {system, east, north, height, isEllipsoidal, line, isInGrid, fcode, vertex};
  }

  private selectSystem(system: CoordinateSystem | null): void {
    const found = this.systems.findIndex(other => other?.id === system?.id);
    this.system = system;
    this.systemNumber = found >= 0 ? found : this.systems.push(system) - 1;
  }

  private append(key: number, fcode: string): number {
    if (this.offset === this.ring.length) this.makeRoom();
    const {offset} = this;
    this.ring[offset] = key;
    this.codes[this.count % MAX_REMEMBERED] = fcode;
    this.offset += STRIDE;
    this.count++;
    return offset;
  }

  private makeRoom(): void {
    if (this.count >= MAX_REMEMBERED) {
      this.offset = 0;
      return;
    }
    // Room that is never written to costs less than copying.
    const larger = new Float64Array((this.count < 1024 ? 2048 : MAX_REMEMBERED) * STRIDE);
    larger.set(this.ring);
    this.ring = larger;
  }

  private read(entry: number): Float64Array {
    const offset = (entry % MAX_REMEMBERED) * STRIDE;
    return this.ring.slice(offset, offset + STRIDE);
  }

  /** Its number among all that were added, or -1. */
  private findEntry(name: string, seed: number): number {
    if (name === '') return -1;
    const {index, count} = this;
    const oldest = Math.max(0, count - MAX_REMEMBERED);
    for (let entry = Math.max(oldest, this.indexedCount); entry < count; entry++) {
      index.set(this.ring[(entry % MAX_REMEMBERED) * STRIDE], entry);
    }
    this.indexedCount = count;
    if (index.size > 1.5 * MAX_REMEMBERED) {
      for (const [key, entry] of index) if (entry < oldest) index.delete(key);
    }
    const entry = index.get(hashName(name, seed)) ?? -1;
    return entry < oldest ? -1 : entry;
  }
}

import type {CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import type {Vertex} from './vertex.js';

/** A position that a later row can name. */
export interface KnownPoint {
  /** The system of `east` and `north`; `null` if it is unknown. */
  system: CoordinateSystem | null;
  east: number;
  north: number;
  height: number;
  isEllipsoidal: boolean;
  /** Where a control point comes from, such as a file's name. */
  source?: string;
}

export interface RingEntry extends KnownPoint {
  line: number;
  isInGrid: boolean;
  fcode: string;
  /** The whole vertex, with its attributes. `null` if only its numbers were kept. */
  vertex: Vertex | null;
}

export const RING_SIZE = 250_000;
const MAX_VERTICES = 10_000;
/** The offsets of an entry's numbers in the ring's array. `KEY` holds the hash of its name. */
const [KEY, EAST, NORTH, HEIGHT, LINE, FLAGS, ENTRY_LENGTH] = [0, 1, 2, 3, 4, 5, 6];
/**
 * An entry's `FLAGS` is the sum of `ELLIPSOIDAL` and `IN_GRID`, where they apply, and of `SYSTEM`
 * times the index of its coordinate system.
 */
const [ELLIPSOIDAL, IN_GRID, SYSTEM] = [1, 2, 4];

/**
 * A hash of 53 bits. The chance that a name collides with one of 250,000 others is less than one in
 * ten billion.
 */
function hashName(name: string, namespace: number): number {
  let high = 0x811c9dc5 ^ (namespace << 20);
  let low = 0x2545f491 ^ (namespace << 20);
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    high = Math.imul(high ^ code, 0x01000193);
    low = Math.imul(low ^ code, 0x5bd1e995);
    low ^= low >>> 15;
  }
  return high * 0x200000 + (low >>> 11);
}

/**
 * A ring buffer of the latest positions. Every point is added and few files ever look one up, so
 * adding is a few writes to a typed array, and names are indexed only at a look-up.
 *
 * An entry's serial number is its place among all that were ever added.
 */
export class PositionRing {
  private numbers = new Float64Array(64 * ENTRY_LENGTH);
  private readonly codes: string[] = [];
  private count = 0;
  /** The slot that is written next: `count`, modulo the ring's size. */
  private slot = 0;
  /**
   * Whole vertices, kept because a later row may name one as a GNSS base. The file's first
   * `MAX_VERTICES` positions are put here. After those, only GNSS positions are.
   */
  private readonly vertices: (Vertex | null)[] = [];
  private readonly systems: (CoordinateSystem | null)[] = [null];
  private system: CoordinateSystem | null = null;
  private systemNumber = 0;
  private readonly serialsByKey = new Map<number, number>();
  private indexedCount = 0;

  get hasOverwritten(): boolean {
    return this.count > RING_SIZE;
  }

  add(vertex: Vertex, namespace: number): void {
    if (vertex.system !== this.system) this.selectSystem(vertex.system);
    const {isInGrid} = vertex;
    if (this.count < MAX_VERTICES || !isInGrid) this.vertices[this.count % MAX_VERTICES] = vertex;
    const offset = this.append(vertex.fcode);
    const {numbers} = this;
    numbers[offset + KEY] = hashName(vertex.name, namespace);
    numbers[offset + EAST] = vertex.east;
    numbers[offset + NORTH] = vertex.north;
    numbers[offset + HEIGHT] = vertex.height;
    numbers[offset + LINE] = vertex.line;
    numbers[offset + FLAGS] =
      this.systemNumber * SYSTEM +
      (isInGrid ? IN_GRID : 0) +
      (vertex.attributes?.heightType === 'ellipsoidal' ? ELLIPSOIDAL : 0);
  }

  /** Adds an entry with only a line number, for a row that has a name but no position. */
  addLine(name: string, namespace: number, line: number): void {
    const offset = this.append('');
    this.numbers[offset + KEY] = hashName(name, namespace);
    this.numbers[offset + LINE] = line;
  }

  findLine(name: string, namespace: number): number | null {
    const serial = this.findSerial(name, namespace);
    return serial < 0 ? null : this.read(serial)[LINE];
  }

  find(name: string, namespace: number): RingEntry | null {
    const serial = this.findSerial(name, namespace);
    if (serial < 0) return null;
    const entry = this.read(serial);
    const [, east, north, height, line, flags] = entry;
    const fcode = this.codes[serial % RING_SIZE];
    const kept = this.vertices[serial % MAX_VERTICES];
    const vertex = kept?.line === line ? kept : null;
    if (this.count - serial > RING_SIZE / 2) {
      // An old entry that is still looked up is added again, so that it is not overwritten.
      if (vertex) this.vertices[this.count % MAX_VERTICES] = vertex;
      const offset = this.append(fcode);
      this.numbers.set(entry, offset);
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

  /** Starts a new entry, and returns its offset in `numbers`. */
  private append(fcode: string): number {
    if (this.slot * ENTRY_LENGTH === this.numbers.length) this.makeRoom();
    this.codes[this.slot] = fcode;
    this.count++;
    return this.slot++ * ENTRY_LENGTH;
  }

  private makeRoom(): void {
    if (this.count >= RING_SIZE) {
      this.slot = 0;
      return;
    }
    // The array grows only twice, since unused room costs less than repeated copying.
    const larger = new Float64Array((this.count < 1024 ? 2048 : RING_SIZE) * ENTRY_LENGTH);
    larger.set(this.numbers);
    this.numbers = larger;
  }

  private read(serial: number): Float64Array {
    const offset = (serial % RING_SIZE) * ENTRY_LENGTH;
    return this.numbers.slice(offset, offset + ENTRY_LENGTH);
  }

  /** The serial number of a name's latest entry, or -1 if the name is not in the ring. */
  private findSerial(name: string, namespace: number): number {
    if (name === '') return -1;
    const {serialsByKey, count} = this;
    const oldest = Math.max(0, count - RING_SIZE);
    for (let serial = Math.max(oldest, this.indexedCount); serial < count; serial++) {
      serialsByKey.set(this.numbers[(serial % RING_SIZE) * ENTRY_LENGTH + KEY], serial);
    }
    this.indexedCount = count;
    if (serialsByKey.size > 1.5 * RING_SIZE) {
      for (const [key, serial] of serialsByKey) if (serial < oldest) serialsByKey.delete(key);
    }
    const serial = serialsByKey.get(hashName(name, namespace)) ?? -1;
    return serial < oldest ? -1 : serial;
  }
}

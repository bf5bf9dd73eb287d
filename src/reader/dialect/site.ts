/** UTM and NTM northings are at least this. */
export const MIN_NORTHING = 900_000;
/**
 * A position is at the site if it lies within this many spreads of a known position. The spread is
 * how far the known positions usually are from their middle.
 */
const SITE_SPREADS = 10;
const MIN_SPREAD = 30;
/**
 * With large coordinates, the site's spread is at least this share of the larger one: 13 km at a
 * northing of 6,500,000. So wide a site is safe, since no code or height is nearly that large.
 */
const SPREAD_PER_SIZE = 0.002;

export function findMedian(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Where the survey lies, in the file's own numbers. It tells coordinates from codes and heights. */
export class SiteNumbers {
  /**
   * The latest position that was certain. It counts as part of the site, since a survey along
   * a road moves far from its first rows.
   */
  latest: number[] = [NaN, NaN];
  private readonly positions: number[][];
  /** How far the positions usually are from their middle. */
  private readonly spread: number;

  constructor(pairs: number[][]) {
    const positions = pairs.filter(([first, second]) => first !== 0 || second !== 0);
    const [north, east] = [0, 1].map(axis => findMedian(positions.map(at => at[axis])));
    const distances = positions.map(at => Math.hypot(at[0] - north, at[1] - east));
    this.spread = Math.max(MIN_SPREAD, findMedian(distances) || 0);
    // A position far from the rest is dropped, since it is more likely misread than a second site.
    // But it is kept if a coordinate is as large as a northing of UTM or NTM.
    this.positions = positions.filter(
      (at, index) =>
        distances[index] <= SITE_SPREADS * this.spread || Math.max(...at) > MIN_NORTHING
    );
  }

  get isKnown(): boolean {
    return this.positions.length > 0 || !Number.isNaN(this.latest[0]);
  }

  /** The distance from a position to the nearest known one, divided by the site's spread. */
  measureDistance(first: number, second: number): number {
    let least = this.measureFrom(this.latest, first, second);
    for (const known of this.positions)
      least = Math.min(least, this.measureFrom(known, first, second));
    return least;
  }

  contains(first: number, second: number): boolean {
    return (
      this.measureFrom(this.latest, first, second) <= SITE_SPREADS ||
      this.measureDistance(first, second) <= SITE_SPREADS
    );
  }

  /** Whether a number could be the site's north or east. */
  hasCoordinate(value: number): boolean {
    return [this.latest, ...this.positions].some(
      ([north, east]) => this.contains(value, east) || this.contains(north, value)
    );
  }

  private measureFrom(known: number[], first: number, second: number): number {
    const north = known[0];
    const east = known[1];
    const size = Math.max(Math.abs(north), Math.abs(east));
    const straight = (first - north) ** 2 + (second - east) ** 2;
    // A row with north and east swapped counts too, but only in UTM and NTM, where the size of the
    // northing shows which is which.
    const swapped = size > MIN_NORTHING ? (first - east) ** 2 + (second - north) ** 2 : Infinity;
    const distance =
      Math.sqrt(Math.min(straight, swapped)) / Math.max(this.spread, size * SPREAD_PER_SIZE);
    return Number.isNaN(distance) ? Infinity : distance;
  }
}

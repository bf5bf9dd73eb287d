import {createTiledTransform} from '../../crs/systems/tiled-transform.js';
import {
  convertFromGeocentric,
  convertToGeocentric,
  EUREF89,
  getTransform,
  type XYZ
} from '../../crs/systems/transform.js';
import type {MissingPoint} from '../../problems/en/positions.js';
import type {Problem} from '../../problems/warning-log.js';
import {GRID_LAYOUT} from '../records/layouts.js';
import type {PositionRecord} from '../records/records.js';
import type {KnownPoints} from './known-points.js';
import {Vertex, type Systems} from './vertex.js';

/** No survey is this far above or below the ellipsoid. */
const MAX_HEIGHT_METRES = 20_000;
/** Blocks 32-35 have latitude, longitude and height, and 42-45 geocentric X, Y and Z. */
const FIRST_GEOCENTRIC_BLOCK = 40;

/** Why there is no base. It is reported at each vector that needs one, with that vector's name. */
type BaseProblem =
  | {kind: 'vector-without-base'}
  | {kind: 'vector-from-bad-row'; baseLine: number}
  | {kind: 'vector-from-unknown-base'; baseLine: number; base: MissingPoint};

/** Places the rows of blocks 32-45, and follows which base the vectors start from. */
export class GnssPlacer {
  base: Vertex | null = null;
  private baseProblem: BaseProblem = {kind: 'vector-without-base'};

  constructor(
    private readonly systems: Systems,
    private readonly knownPoints: KnownPoints
  ) {}

  place(row: PositionRecord): Vertex | Problem {
    const {base} = this;
    if (!isVectorBlock(row.block)) {
      if (row.first === 0 && row.second === 0) return {kind: 'gnss-position-zero'};
      return this.createVertex(row, readPosition(row), true);
    }
    if (!base) return {...this.baseProblem, name: row.name};
    const position = followVector(row, base);
    if (!position) return {kind: 'vector-from-unknown-grid'};
    // The far end's height is ellipsoidal only if the base's height is.
    return this.createVertex(row, position, base.attributes?.heightType === 'ellipsoidal');
  }

  /**
   * Looks up the base that a 31 or 41 row names. A base that is not found is not reported yet,
   * since a 32 or 42 row below can still give its position.
   */
  findBase(names: string[], baseLine: number): void {
    this.base = names.map(name => this.findVertex(name)).find(Boolean) ?? null;
    if (this.base) return;
    const base = this.knownPoints.explainMissingRow(names[0]);
    this.baseProblem = {kind: 'vector-from-unknown-base', baseLine, base};
  }

  /** Drops the base at a bad 32 or 42 row, so that the vectors below do not use an older base. */
  loseBase(baseLine: number): void {
    this.base = null;
    this.baseProblem = {kind: 'vector-from-bad-row', baseLine};
  }

  forgetBase(): void {
    this.base = null;
    this.baseProblem = {kind: 'vector-without-base'};
  }

  private createVertex(
    row: PositionRecord,
    position: XYZ,
    isEllipsoidal: boolean
  ): Vertex | Problem {
    const [longitude, latitude, height] = position;
    const [x, y] = getTransform(EUREF89, this.systems.result ?? EUREF89)(longitude, latitude);
    if (Number.isNaN(x) || Math.abs(height) > MAX_HEIGHT_METRES) return {kind: 'not-on-earth'};
    const vertex = new Vertex(row, EUREF89, longitude, latitude, height, x, y);
    if (isEllipsoidal) vertex.attributes = {...row.attributes, heightType: 'ellipsoidal'};
    return vertex;
  }

  /** Finds the vertex of a name. If only its numbers were kept, it is rebuilt from them. */
  private findVertex(name: string): Vertex | null {
    const found = this.knownPoints.findInFile(name);
    if (!found || found.vertex) return found?.vertex ?? null;
    const {result} = this.systems;
    const {system, east, north, height, line, fcode, isInGrid, isEllipsoidal} = found;
    const [x, y] =
      system && result ? createTiledTransform(system, result)(east, north) : [east, north];
    const attributes = isEllipsoidal ? ({heightType: 'ellipsoidal'} as const) : null;
    const row = {name, fcode, line, block: isInGrid ? 5 : 35, attributes};
    return new Vertex(row, system, east, north, height, x, y);
  }
}

export function isVectorBlock(block: number): boolean {
  return block === 33 || block === 43;
}

/**
 * The names that a 31 or 41 row can mean, likeliest first. `fields` is the text after the block
 * number. "BASE 4471 1.800" may be one name, or "BASE" with a receiver and an antenna height.
 */
export function listBaseNames(fields: string): string[] {
  const width = GRID_LAYOUT.name.end - GRID_LAYOUT.name.start;
  const beforeGap = fields.split(/\t| {2}/)[0];
  const isSingleSpaced = beforeGap === fields;
  const names = [beforeGap];
  if (beforeGap[width] === ' ') names.push(beforeGap.slice(0, width));
  // "BASE 4471 1.800" is too long for the name column, so its first word is tried too. "TS 2" fits
  // in the column, and must not find the point "TS".
  if (isSingleSpaced && fields.length > width) names.push(fields.split(/\s/)[0]);
  return names;
}

/** Longitude, latitude and height. */
function readPosition({block, first, second, third}: PositionRecord): XYZ {
  return block < FIRST_GEOCENTRIC_BLOCK
    ? [second, first, third]
    : convertFromGeocentric([first, second, third]);
}

/** The far end of a vector; `null` if its base has no longitude and latitude. */
function followVector(row: PositionRecord, base: Vertex): XYZ | null {
  if (!base.system) return null;
  const [longitude, latitude] = getTransform(base.system, EUREF89)(base.east, base.north);
  if (Number.isNaN(longitude)) return null;
  if (row.block < FIRST_GEOCENTRIC_BLOCK) {
    return [longitude + row.second, latitude + row.first, base.height + row.third];
  }
  const hasHeight = !Number.isNaN(base.height);
  const [x, y, z] = convertToGeocentric([longitude, latitude, hasHeight ? base.height : 0]);
  const far = convertFromGeocentric([x + row.first, y + row.second, z + row.third]);
  return hasHeight ? far : [far[0], far[1], NaN];
}

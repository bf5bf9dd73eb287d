import type {CoordinateSystem} from './coordinate-system.js';
import {getTransform, type Transform, type XY} from './transform.js';

const TILE_METRES = 4096;
/** This many tiles are enough for all of Norway. */
const MAX_TILES = 32_768;
/** Where proj4 is sampled along each side of a tile, as fractions of the side. */
const NODES = [0, 1 / 3, 2 / 3, 1];
/** Where the fit is checked: near the corners, where a cubic through `NODES` is furthest off. */
const CHECKS = [0.12, 0.88];
/** About a hundredth of a millimetre. */
const TOLERANCE = {metres: 1e-5, degrees: 1e-10};

/** A tile's cubic: 16 coefficients for x, then 16 for y. `null` if it misses `TOLERANCE`. */
type Tile = Float64Array | null;

/**
 * Does the same as `getTransform`, several times faster. The grid is cut into tiles. In each tile,
 * a cubic polynomial is fitted to proj4's results, checked, and then used in place of proj4. The
 * tiles are fixed, so a position gets the same result wherever it stands in a file. The transform
 * reuses the array that it returns, so the next call may overwrite a result.
 */
export function createTiledTransform(from: CoordinateSystem, to: CoordinateSystem): Transform {
  const exact = getTransform(from, to);
  if (!from.isMetric || from.id === to.id) return exact;
  const tolerance = to.isGeographic ? TOLERANCE.degrees : TOLERANCE.metres;
  const tiles = new Map<number, Tile>();
  let tileKey = NaN;
  let tile: Tile = null;
  const result: XY = [NaN, NaN];

  return (east, north) => {
    const column = Math.floor(east / TILE_METRES);
    const row = Math.floor(north / TILE_METRES);
    if (Math.abs(column) >= 8192 || Math.abs(row) >= 8192) return exact(east, north);
    const key = row * 16384 + column;
    if (key !== tileKey) {
      if (tiles.size >= MAX_TILES) tiles.clear();
      if (!tiles.has(key)) tiles.set(key, fitTile(exact, column, row, tolerance));
      tile = tiles.get(key) ?? null;
      tileKey = key;
    }
    if (tile === null) return exact(east, north);
    const u = east / TILE_METRES - column;
    const v = north / TILE_METRES - row;
    result[0] = evaluate(tile, 0, u, v);
    result[1] = evaluate(tile, 16, u, v);
    return result;
  };
}

function evaluate(tile: Float64Array, offset: number, u: number, v: number): number {
  let sum = 0;
  for (let index = offset + 12; index >= offset; index -= 4) {
    sum =
      sum * u + (tile[index] + v * (tile[index + 1] + v * (tile[index + 2] + v * tile[index + 3])));
  }
  return sum;
}

function fitTile(exact: Transform, column: number, row: number, tolerance: number): Tile {
  const locate: Transform = (u, v) => exact((column + u) * TILE_METRES, (row + v) * TILE_METRES);
  const samples = NODES.map(v => NODES.map(u => locate(u, v)));
  const coefficients = [0, 1].flatMap(axis => {
    const alongU = samples.map(positions => fitCubic(positions.map(position => position[axis])));
    return [0, 1, 2, 3].flatMap(power => fitCubic(alongU.map(cubic => cubic[power])));
  });
  const tile = Float64Array.from(coefficients);
  const isClose = CHECKS.every(u =>
    CHECKS.every(v =>
      locate(u, v).every(
        (value, axis) => Math.abs(evaluate(tile, axis * 16, u, v) - value) <= tolerance
      )
    )
  );
  return isClose ? tile : null;
}

/** The coefficients of the cubic that has these values at `NODES`. */
function fitCubic([start, ...later]: number[]): number[] {
  const [a, b, c] = later.map(value => value - start);
  return [start, 9 * a - 4.5 * b + c, -22.5 * a + 18 * b - 4.5 * c, 13.5 * (a - b) + 4.5 * c];
}

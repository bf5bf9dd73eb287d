import {KILOMETRES_PER_DEGREE} from './near.js';
import {OUTLINE_GRID, OUTLINE_ROWS, TOWN_GRID, TOWN_ROWS} from './norway-data.js';

/** A site this far off the coast may be in Norway, since the outline lacks small islands. */
const COAST_KILOMETRES = 25;
/**
 * A distance outside the land border is multiplied by this, so it counts for more than one at sea.
 * The outline of Norway is far more exact at the border than along the coast.
 */
const ABROAD_FACTOR = 8;
/** Towns further from a site than this are ignored. */
const TOWN_KILOMETRES = 60;
const DRIVE_KILOMETRES = 8;
const VILLAGE_KILOMETRES = 0.2;

interface Town {
  name: string;
  column: number;
  /** The square root of its population in thousands, roughly. */
  size: number;
}

/** Unpacks a grid of norway-data.ts row by row, on demand, since most files need only a few rows. */
function unpackLazily<Item>(
  packed: string,
  item: RegExp,
  unpackItem: (text: string) => Item
): (row: number) => Item[] {
  let texts: string[] | undefined;
  const rows: Item[][] = [];
  return row => {
    texts ??= packed.split(',');
    return texts[row] ? (rows[row] ??= (texts[row].match(item) ?? []).map(unpackItem)) : [];
  };
}

const getRuns = unpackLazily(OUTLINE_ROWS, /\S+/g, run => parseInt(run, 36));

const getTowns = unpackLazily<Town>(TOWN_ROWS, /..\D+\d/g, town => ({
  name: town.slice(2, -1),
  column: parseInt(town.slice(0, 2), 36),
  size: 2 ** Number(town.at(-1))
}));

/** Gives a place's x and y counted in a grid's cells, and a cell's size there in kilometres. */
function findInGrid(
  {south, west, height, width}: typeof TOWN_GRID,
  longitude: number,
  latitude: number
): Record<'x' | 'y' | 'cellWidth' | 'cellHeight', number> {
  return {
    x: (longitude - west) / width,
    y: (latitude - south) / height,
    cellWidth: width * KILOMETRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180),
    cellHeight: height * KILOMETRES_PER_DEGREE
  };
}

/** Kilometres from Norway's outline: 0 on land, and Infinity if too far away to be in Norway. */
export function measureOffshore(longitude: number, latitude: number): number {
  const {x, y, cellWidth, cellHeight} = findInGrid(OUTLINE_GRID, longitude, latitude);
  const ownRuns = getRuns(Math.floor(y));
  let passed = 0;
  for (let edge = 0; passed < ownRuns.length; passed++) {
    edge += Math.abs(ownRuns[passed]);
    if (x < edge) break;
  }
  // A row of the outline lists lengths from west to east: outside Norway, inside, outside, and so
  // on. So a place is inside if an odd number of these runs end west of it.
  if (passed % 2 === 1) return 0;

  // A run is stored as negative if it ends at a land border. A place east of it is then abroad.
  const factor = ownRuns[passed - 1] < 0 ? ABROAD_FACTOR : 1;
  const reach = COAST_KILOMETRES / factor / cellHeight;
  let least = Infinity;
  for (let row = Math.floor(y - reach); row <= y + reach; row++) {
    const north = Math.max(0, row - y, y - row - 1) * cellHeight;
    const runs = getRuns(row);
    for (let index = 0, end = 0; index < runs.length; index += 2) {
      const start = end + runs[index];
      end = start + Math.abs(runs[index + 1]);
      const east = (x < start ? start - x : x > end ? x - end : 0) * cellWidth;
      if (east < COAST_KILOMETRES) least = Math.min(least, Math.hypot(east, north) * factor);
    }
  }
  return least <= COAST_KILOMETRES ? least : Infinity;
}

export function isInNorway(longitude: number, latitude: number): boolean {
  return measureOffshore(longitude, latitude) < Infinity;
}

export interface Surroundings {
  /** The nearest town, or `null` far from any. */
  town: string | null;
  kilometres: number;
  /** A measure of how much is surveyed here, from the towns around. It is about 1 in a village. */
  activity: number;
}

export function findSurroundings(longitude: number, latitude: number): Surroundings {
  const found: Surroundings = {town: null, kilometres: Infinity, activity: 0};
  const {x, y, cellWidth, cellHeight} = findInGrid(TOWN_GRID, longitude, latitude);
  const reach = TOWN_KILOMETRES / cellHeight;
  let fromEdge = Infinity;
  for (let row = Math.floor(y - reach); row <= y + reach; row++) {
    const north = (row + 0.5 - y) * cellHeight;
    const towns = getTowns(row);
    for (let index = 0; index < towns.length; index++) {
      const {name, column, size} = towns[index];
      const east = (column + 0.5 - x) * cellWidth;
      const kilometres = Math.sqrt(east * east + north * north);
      if (kilometres > TOWN_KILOMETRES) continue;
      // A town adds less the further off it is. `size` is a square root, since the amount of
      // surveying grows more slowly than the population.
      found.activity += size * Math.exp(-kilometres / DRIVE_KILOMETRES);
      // Distance counts from a town's edge, since a city reaches further out than a village.
      const beyond = kilometres - size * VILLAGE_KILOMETRES;
      if (beyond >= fromEdge) continue;
      fromEdge = beyond;
      found.town = name;
      found.kilometres = kilometres;
    }
  }
  return found;
}

/**
 * The official UTM zone: 32 south of Nordland, 33 in Nordland, Troms and Svalbard, and 35 in
 * Finnmark.
 */
export function getOfficialZone(longitude: number, latitude: number): number {
  if (latitude < 65.05) return 32;
  const finnmarkBorder = latitude > 70.15 ? 21.3 : latitude > 69.5 ? 22.4 : 21.8;
  return latitude < 72 && longitude > finnmarkBorder ? 35 : 33;
}

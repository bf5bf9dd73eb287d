import {KILOMETRES_PER_DEGREE} from './near.js';
import {OUTLINE_GRID, OUTLINE_ROWS, TOWN_GRID, TOWN_ROWS} from './norway-data.js';

/** Skerries and small islands are missing from the outline. */
const COAST_KILOMETRES = 25;
/** The border is drawn far better than the coast, so a kilometre beyond it counts as this many. */
const ABROAD_FACTOR = 8;
const TOWN_KILOMETRES = 60;
const DRIVE_KILOMETRES = 8;
const VILLAGE_KILOMETRES = 0.2;

interface Town {
  name: string;
  column: number;
  /** The square root of its population in thousands, roughly. */
  size: number;
}

/** Unpacks only the rows that are asked for, since most files need a few. */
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

/** A place in the cells of a grid, and the size of a cell there in kilometres. */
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

/** Kilometres from Norway's outline: 0 on land, and Infinity where a site is surely not Norway's. */
export function measureOffshore(longitude: number, latitude: number): number {
  const {x, y, cellWidth, cellHeight} = findInGrid(OUTLINE_GRID, longitude, latitude);
  const ownRuns = getRuns(Math.floor(y));
  let passed = 0;
  for (let edge = 0; passed < ownRuns.length; passed++) {
    edge += Math.abs(ownRuns[passed]);
    if (x < edge) break;
  }
  if (passed % 2 === 1) return 0;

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
  /** How much surveying the towns around bring. About 1 in a village. */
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
      // Work grows more slowly than population, and thins out over a short drive.
      found.activity += size * Math.exp(-kilometres / DRIVE_KILOMETRES);
      // A city reaches further from its centre than a village does.
      const beyond = kilometres - size * VILLAGE_KILOMETRES;
      if (beyond >= fromEdge) continue;
      fromEdge = beyond;
      found.town = name;
      found.kilometres = kilometres;
    }
  }
  return found;
}

/** 32 south of Nordland, 33 in Nordland, Troms and Svalbard, 35 in Finnmark. */
export function getOfficialZone(longitude: number, latitude: number): number {
  if (latitude < 65.05) return 32;
  const finnmarkBorder = latitude > 70.15 ? 21.3 : latitude > 69.5 ? 22.4 : 21.8;
  return latitude < 72 && longitude > finnmarkBorder ? 35 : 33;
}

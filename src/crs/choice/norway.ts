import {KILOMETRES_PER_DEGREE, measureKilometres} from './near.js';
import {OUTLINE_GRID, OUTLINE_ROWS, TOWN_GRID, TOWN_ROWS} from './norway-data.js';

/** Skerries and small islands are missing from the outline. */
const COAST_KILOMETRES = 25;
/** The border is drawn far better than the coast, so a kilometre beyond it counts as this many. */
const ABROAD_FACTOR = 8;
const TOWN_KILOMETRES = 60;

interface Town {
  name: string;
  position: [number, number];
  /** In thousands, roughly. */
  population: number;
}

/** Unpacks only the rows that are asked for, since most files need a few. */
function unpackLazily<Item>(
  packed: string,
  unpackRow: (text: string, row: number) => Item[]
): (row: number) => Item[] {
  let texts: string[] | undefined;
  const rows = new Map<number, Item[]>();
  return row => {
    texts ??= packed.split(',');
    if (!texts[row]) return [];
    const items = rows.get(row) ?? unpackRow(texts[row], row);
    rows.set(row, items);
    return items;
  };
}

const getRuns = unpackLazily(OUTLINE_ROWS, text => text.split(' ').map(run => parseInt(run, 36)));

const getTowns = unpackLazily(TOWN_ROWS, (text, row) =>
  text.split('/').map((town): Town => ({
    name: town.slice(3),
    position: [
      TOWN_GRID.west + (parseInt(town.slice(0, 2), 36) + 0.5) * TOWN_GRID.width,
      TOWN_GRID.south + (row + 0.5) * TOWN_GRID.height
    ],
    population: 4 ** Number(town[2])
  }))
);

/** Kilometres from Norway's outline: 0 on land, and Infinity where a site is surely not Norway's. */
export function measureOffshore(longitude: number, latitude: number): number {
  const {south, west, height, width} = OUTLINE_GRID;
  const [x, y] = [(longitude - west) / width, (latitude - south) / height];
  const ownRow = Math.floor(y);
  let isAbroad = false;
  let edge = 0;
  for (const [index, run] of getRuns(ownRow).entries()) {
    edge += Math.abs(run);
    if (x < edge && index % 2 === 1) return 0;
    if (x < edge) break;
    isAbroad = run < 0;
  }

  const rowKilometres = height * KILOMETRES_PER_DEGREE;
  const columnKilometres = width * KILOMETRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
  const reach = Math.ceil(COAST_KILOMETRES / rowKilometres);
  let least = Infinity;
  for (let row = ownRow - reach; row <= ownRow + reach; row++) {
    const north = Math.max(0, row - y, y - row - 1) * rowKilometres;
    const runs = getRuns(row);
    for (let index = 0, end = 0; index < runs.length; index += 2) {
      const start = end + runs[index];
      end = start + Math.abs(runs[index + 1]);
      const east = Math.max(0, start - x, x - end) * columnKilometres;
      least = Math.min(least, Math.hypot(east, north));
    }
  }
  if (isAbroad) least *= ABROAD_FACTOR;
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
  const ownRow = Math.floor((latitude - TOWN_GRID.south) / TOWN_GRID.height);
  const reach = Math.ceil(TOWN_KILOMETRES / KILOMETRES_PER_DEGREE / TOWN_GRID.height);
  let fromEdge = Infinity;
  for (let row = ownRow - reach; row <= ownRow + reach; row++) {
    for (const {name, position, population} of getTowns(row)) {
      if (Math.abs(position[0] - longitude) > 3) continue;
      const kilometres = measureKilometres(position, [longitude, latitude]);
      if (kilometres > TOWN_KILOMETRES) continue;
      // Work grows more slowly than population, and thins out over a short drive.
      found.activity += Math.sqrt(population) * Math.exp(-kilometres / 8);
      // A city reaches further from its centre than a village does.
      const beyond = kilometres - Math.sqrt(population) / 5;
      if (beyond < fromEdge) [fromEdge, found.town, found.kilometres] = [beyond, name, kilometres];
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

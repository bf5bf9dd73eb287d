import {OUTLINE_GRID, OUTLINE_ROWS} from './norway-data.js';

export type Nearness = 'land' | 'near' | 'away';

/** Skerries and small islands are missing from the outline. */
const NEAR_KILOMETRES = 15;
const KILOMETRES_PER_DEGREE = 111.3;

/** For each row, the columns at which Norway begins and ends. */
const rowEdges: number[][] = OUTLINE_ROWS.split(',').map(row => {
  let column = 0;
  return row === '' ? [] : row.split(' ').map(run => (column += parseInt(run, 36)));
});

export function judgeNearness(longitude: number, latitude: number): Nearness {
  const {south, west, height, width} = OUTLINE_GRID;
  const row = Math.floor((latitude - south) / height);
  const column = (longitude - west) / width;
  if (hasLand(row, column, 0)) return 'land';

  const rowReach = Math.round(NEAR_KILOMETRES / KILOMETRES_PER_DEGREE / height);
  const columnReach =
    NEAR_KILOMETRES / KILOMETRES_PER_DEGREE / Math.cos((latitude * Math.PI) / 180) / width;
  for (let offset = -rowReach; offset <= rowReach; offset++) {
    if (hasLand(row + offset, column, columnReach)) return 'near';
  }
  return 'away';
}

function hasLand(row: number, column: number, reach: number): boolean {
  const edges = rowEdges[row] ?? [];
  for (let index = 0; index < edges.length; index += 2) {
    if (column + reach >= edges[index] && column - reach < edges[index + 1]) return true;
  }
  return false;
}

/** 32 south of Nordland, 33 in Nordland, Troms and Svalbard, 35 in Finnmark. */
export function getOfficialZone(longitude: number, latitude: number): number {
  if (latitude < 65.05) return 32;
  const finnmarkBorder = latitude > 70.15 ? 21.3 : latitude > 69.5 ? 22.4 : 21.8;
  return latitude < 72 && longitude > finnmarkBorder ? 35 : 33;
}

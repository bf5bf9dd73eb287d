// Writes src/crs/choice/norway-data.ts from Natural Earth's public-domain 1:10 million countries.
// Run: node test/scripts/make-norway-data.js
import {writeFileSync} from 'node:fs';
import {findCrossings} from '../helpers/natural-earth.js';

const SOUTH = 57.8;
const NORTH = 81;
const WEST = -10;
const CELL_HEIGHT = 0.05;
const CELL_WIDTH = 0.1;
const SCANS_PER_ROW = 5;

/** A cell is land if any of it is, which closes the fjords and keeps the harbours. */
function findLandColumns(row) {
  const columns = new Set();
  for (let scan = 0; scan < SCANS_PER_ROW; scan++) {
    const crossings = findCrossings(SOUTH + (row + (scan + 0.5) / SCANS_PER_ROW) * CELL_HEIGHT);
    for (let index = 0; index < crossings.length; index += 2) {
      const [first, last] = crossings
        .slice(index, index + 2)
        .map(longitude => Math.floor((longitude - WEST) / CELL_WIDTH));
      for (let column = first; column <= last; column++) columns.add(column);
    }
  }
  return columns;
}

function encodeRuns(columns) {
  const runs = [];
  let runStart = 0;
  for (let column = 0; column <= Math.max(-1, ...columns) + 1; column++) {
    if (columns.has(column) !== columns.has(column - 1)) {
      runs.push(column - runStart);
      runStart = column;
    }
  }
  return runs.map(run => run.toString(36)).join(' ');
}

const rows = Array.from({length: Math.round((NORTH - SOUTH) / CELL_HEIGHT)}, (_, row) =>
  encodeRuns(findLandColumns(row))
);
const literals = rows
  .join(',')
  .match(/.{1,92}/g)
  .map(part => `  '${part}'`);

writeFileSync(
  new URL('../../src/crs/choice/norway-data.ts', import.meta.url),
  `// Made by test/scripts/make-norway-data.js from Natural Earth (public domain).

/** The grid's corner and cell size, in degrees. */
export const OUTLINE_GRID = {south: ${SOUTH}, west: ${WEST}, height: ${CELL_HEIGHT}, width: ${CELL_WIDTH}};

/** Rows from the south. Each lists runs of cells in base 36: not Norway, Norway, and so on. */
export const OUTLINE_ROWS: string =
${literals.join(' +\n')};
`
);

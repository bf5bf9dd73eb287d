import type {ReactElement} from 'react';
import type {Viewport} from '../map/view.js';
import {createState} from '../ui/shared-state.js';
import {SHAPES} from './status-symbols.js';
import type {Status} from './status.js';

/** Symbols of one status that are closer than this would cover each other. */
const CELL_PIXELS = 9;

/** For each status that occurs, the longitude and latitude of its points. The worst comes first. */
export const statusMarks = createState<{status: Status; positions: number[][]}[]>([]);

/** Draws the symbol of its status over each compared point. */
export function DeviationMarks({viewport}: {viewport: Viewport}): ReactElement | null {
  const marks = statusMarks.use();
  // On a tilted map the dots are drawn at their heights, away from the symbols.
  if (marks.length === 0 || viewport.pitch > 0) return null;
  return (
    <g className="status-marks">
      {[...marks].reverse().map(({status, positions}) => (
        <path
          key={status}
          className={`symbol ${status}`}
          d={thinOut(positions, viewport)
            .map(position => `M${viewport.project(position)}${SHAPES[status]}`)
            .join('')}
        />
      ))}
    </g>
  );
}

/** Keeps one position in each cell of the view, since there can be 100,000. */
function thinOut(positions: number[][], viewport: Viewport): number[][] {
  const {longitude, latitude, zoom, width, height} = viewport;
  const cellWidth = (CELL_PIXELS * 360) / (512 * 2 ** zoom);
  const cellHeight = cellWidth * Math.cos((latitude * Math.PI) / 180);
  // The cells reach as far as the corners in every direction, since the map can be rotated.
  const reach = Math.ceil(Math.hypot(width, height) / 2 / CELL_PIXELS) + 1;
  const byCell = new Map<number, number[]>();
  for (const position of positions) {
    const column = Math.round((position[0] - longitude) / cellWidth);
    const row = Math.round((position[1] - latitude) / cellHeight);
    if (Math.abs(column) <= reach && Math.abs(row) <= reach)
      byCell.set(row * (2 * reach + 1) + column, position);
  }
  return [...byCell.values()].map(position => position.slice(0, 2));
}

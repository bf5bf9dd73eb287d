import type {ReactElement} from 'react';
import type {Viewport} from '../map/view.js';
import {createState} from '../ui/shared-state.js';
import type {Deviation} from './deviations.js';

/** The radius: wider than a dot, and clear of its label. */
const RING_PIXELS = 7;

/** The pairs that are beyond the tolerance. */
export const markedDeviations = createState<Deviation[]>([]);

/** A ring around each of their measured points. */
export function DeviationMarks({viewport}: {viewport: Viewport}): ReactElement | null {
  const marked = markedDeviations.use();
  // On a tilted map the dots are drawn at their heights, away from the rings.
  if (marked.length === 0 || viewport.pitch > 0) return null;
  const radius = RING_PIXELS;
  const ring = `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  const rings = thinOut(marked, viewport).map(position => `M${viewport.project(position)}${ring}`);
  return <path className="deviation-marks" d={rings.join('')} />;
}

/** The positions in view, and only one where rings would cover each other. There can be 100,000. */
function thinOut(marked: Deviation[], viewport: Viewport): number[][] {
  const {longitude, latitude, zoom, width, height} = viewport;
  const cellWidth = (RING_PIXELS * 360) / (512 * 2 ** zoom);
  const cellHeight = cellWidth * Math.cos((latitude * Math.PI) / 180);
  // To the corners, since the map can be turned.
  const reach = Math.ceil(Math.hypot(width, height) / 2 / RING_PIXELS) + 1;
  const byCell = new Map<number, number[]>();
  for (const {measured} of marked) {
    const {coordinates} = measured.point.geometry;
    const column = Math.round((coordinates[0] - longitude) / cellWidth);
    const row = Math.round((coordinates[1] - latitude) / cellHeight);
    if (Math.abs(column) <= reach && Math.abs(row) <= reach)
      byCell.set(row * (2 * reach + 1) + column, coordinates);
  }
  return [...byCell.values()].map(coordinates => coordinates.slice(0, 2));
}

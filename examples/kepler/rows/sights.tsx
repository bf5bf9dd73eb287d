import type {KOFStation} from 'loaders.gl-kof';
import type {ReactElement} from 'react';
import type {Viewport} from '../map/view.js';
import {createState} from '../ui/shared-state.js';

/** More would hide the points, and slow the map down. */
export const MAX_DRAWN_SIGHTS = 2000;

/** The set-ups whose sights the map shows. */
export const drawnSetUps = createState<KOFStation[]>([]);

/** A triangle on each station, a thick line to each known point, and a thin one to each new point. */
export function Sights({viewport}: {viewport: Viewport}): ReactElement | null {
  const setUps = drawnSetUps.use();
  // On a tilted map the dots are drawn at their heights, away from the lines' ends.
  if (setUps.length === 0 || viewport.pitch > 0) return null;
  const paths = {toNew: '', toKnown: '', stations: ''};
  let room = MAX_DRAWN_SIGHTS;
  for (const {position, sights} of setUps) {
    if (!position) continue;
    const start = `M${viewport.project(position)}`;
    paths.stations += `${start}m0-10l9 15h-18z`;
    for (const sight of sights.slice(0, room))
      paths[sight.kind === 'point' ? 'toNew' : 'toKnown'] +=
        `${start}L${viewport.project(sight.position)}`;
    room = Math.max(0, room - sights.length);
  }
  return (
    <g className="sights">
      <path className="to-new" d={paths.toNew} />
      <path className="to-known" d={paths.toKnown} />
      <path className="stations" d={paths.stations} />
    </g>
  );
}

import type {ReactElement} from 'react';
import type {Viewport} from '../map/view.js';
import {findCentre} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {MAX_TOWN_ZOOM, useBaseMap} from './base-map.js';
import {usePlaces} from './places.js';

const ZOOMS = [2.5, MAX_TOWN_ZOOM];
/** The least distance between two names, across and down. */
const ROOM_PIXELS = [110, 44];
/** Large cities may be closer. Otherwise Oslo would hide Bergen, and a village would show there. */
const CITY_ROOM_PIXELS = [80, 20];
const CITY_COUNT = 20;
/** No names are drawn at the map's edges, where the controls and credits are. */
const EDGE_PIXELS = {left: 40, top: 68, right: 84, bottom: 52};
/** The size of a site and its labels when zoomed out. A town's name is moved above it. */
const SITE_PIXELS = [100, 22];

/** MapLibre needs a font server for its text, so the names are drawn here. */
export function TownNames({viewport}: {viewport: Viewport}): ReactElement | null {
  const {towns} = usePlaces();
  const {kind, tone} = useBaseMap();
  const open = surveys.use();
  if (kind === 'plan' || kind === 'tiles' || viewport.zoom < ZOOMS[0] || viewport.zoom > ZOOMS[1])
    return null;

  const {left, top, right, bottom} = EDGE_PIXELS;
  const sites = open.flatMap(({bounds}) => (bounds ? [viewport.project(findCentre(bounds))] : []));
  const shown: {name: string; x: number; y: number; textY: number}[] = [];
  for (const [rank, {name, position}] of towns.entries()) {
    const [x, y] = viewport.project(position);
    if (!(x > left && x < viewport.width - right && y > top && y < viewport.height - bottom))
      continue;
    const room = rank < CITY_COUNT ? CITY_ROOM_PIXELS : ROOM_PIXELS;
    const isCrowded = shown.some(
      other => Math.abs(other.x - x) < room[0] && Math.abs(other.y - y) < room[1]
    );
    if (isCrowded) continue;
    const site = sites.find(
      ([siteX, siteY]) =>
        Math.abs(siteX - x) < SITE_PIXELS[0] && Math.abs(siteY - y + 10) < SITE_PIXELS[1]
    );
    shown.push({name, x, y, textY: site ? Math.min(-6, site[1] - y - 15) : -6});
  }
  return (
    <g className={`towns ${tone}`}>
      {shown.map(({name, x, y, textY}, index) => (
        <g key={index} transform={`translate(${x} ${y})`}>
          <circle r={1.5} />
          <text y={textY}>{name}</text>
        </g>
      ))}
    </g>
  );
}

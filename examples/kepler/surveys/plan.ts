// A plan is a survey in a local grid. It has no longitude and latitude, which kepler.gl needs. So it
// is drawn around 0° N, 0° E, where a degree is equally long both ways, and without a base map.
import type {KOFStation, KOFTable} from 'loaders.gl-kof';
import {METRES_PER_DEGREE, ORIGIN_STEP, roundOrigin} from './plan-grid.js';
import {listPositions, moveFeature, type Survey} from './survey.js';

/** Whether a place on the map is where plans are drawn. */
export function isOnPlan([longitude, latitude]: number[]): boolean {
  return Math.hypot(longitude, latitude) < 10;
}

/** Moves a table in a local grid onto the map. Plans with nearby coordinates share an origin. */
export function drawAsPlan(table: KOFTable, others: Survey[]): KOFTable {
  const metadata = {...table.metadata, crs: null, targetCrs: 'EPSG:4326'};
  if (table.features.length === 0) return {...table, metadata};
  const [[east, north]] = listPositions(table.features[0]);
  const origin =
    others
      .flatMap(({isPlan, grid}) => (isPlan && grid ? [grid.fromMap([0, 0])] : []))
      .find(([x, y]) => Math.hypot(x - east, y - north) < 2 * ORIGIN_STEP) ??
    [east, north].map(roundOrigin);
  const toMap = (position: number[]): number[] =>
    origin.map((start, axis) => (position[axis] - start) / METRES_PER_DEGREE);
  const features = table.features.map(feature => moveFeature(feature, toMap));
  const stations = metadata.stations.map(station => moveStation(station, toMap));
  return {...table, bbox: undefined, features, metadata: {...metadata, stations}};
}

function moveStation(station: KOFStation, move: (position: number[]) => number[]): KOFStation {
  const movePair = (position: number[]): [number, number] => move(position) as [number, number];
  return {
    ...station,
    position: station.position && movePair(station.position),
    sights: station.sights.map(sight => ({...sight, position: movePair(sight.position)}))
  };
}

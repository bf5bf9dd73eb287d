import {updateMap} from '@kepler.gl/actions';
import {findCentre, type Survey, type SurveyPoint} from '../surveys/survey.js';
import {createState} from '../ui/shared-state.js';
import {getMap, sendToMap} from './map-store.js';

/** The map as it is drawn at this moment. */
export interface Viewport {
  width: number;
  height: number;
  longitude: number;
  latitude: number;
  zoom: number;
  pitch: number;
  project(position: number[]): number[];
  unproject(pixel: number[]): number[];
}

export interface FoundPoint {
  survey: Survey;
  point: SurveyPoint;
}

/** The point that was last clicked or searched for. It has a ring and a card on the map. */
export const markedPoint = createState<FoundPoint | null>(null);

const WORLD_PIXELS = 512;
const SIDE_PANEL_PIXELS = 324;
const MARGIN_PIXELS = 80;
const MAX_FIT_ZOOM = 21;
/** At this zoom the map is about 30 m across. */
const POINT_ZOOM = 20;
/** About 60 km to the north and south of a site. */
const SURROUNDINGS_DEGREES = 0.55;
/** A lone point is shown with a few hundred metres around it. */
const LONE_POINT_ZOOM = 17;
export const NORWAY = [4, 57.8, 31.5, 71.3];

const toCosine = (latitude: number): number => Math.cos((latitude * Math.PI) / 180);
/** Web Mercator's north, scaled like degrees of longitude. */
const toMercator = (latitude: number): number =>
  (Math.asinh(Math.tan((latitude * Math.PI) / 180)) * 180) / Math.PI;
const fromMercator = (north: number): number =>
  (Math.atan(Math.sinh((north * Math.PI) / 180)) * 180) / Math.PI;

export function getMetresPerPixel({latitude, zoom}: Pick<Viewport, 'latitude' | 'zoom'>): number {
  return (40_075_017 * toCosine(latitude)) / (WORLD_PIXELS * 2 ** zoom);
}

/** How much of the map's left side kepler.gl's side panel covers. */
function getCoveredWidth(): number {
  const {uiState, mapState} = getMap();
  return uiState.activeSidePanel && mapState.width > 2 * SIDE_PANEL_PIXELS ? SIDE_PANEL_PIXELS : 0;
}

function centreOn(
  [longitude, latitude]: number[],
  zoom: number,
  mark: FoundPoint | null = null
): void {
  markedPoint.set(mark);
  const shift = ((getCoveredWidth() / 2) * 360) / (WORLD_PIXELS * 2 ** zoom);
  sendToMap(updateMap({longitude: longitude - shift, latitude, zoom, pitch: 0, bearing: 0}, 0));
}

/** Shows all of the boxes, each given as west, south, east and north. */
export function zoomToBoxes(boxes: number[][]): void {
  const edges = (index: number): number[] => boxes.map(box => box[index]);
  const [west, east] = [Math.min(...edges(0)), Math.max(...edges(2))];
  const [south, north] = [Math.min(...edges(1)), Math.max(...edges(3))].map(toMercator);
  const {width, height} = getMap().mapState;
  const room = (pixels: number): number => pixels - 2 * Math.min(MARGIN_PIXELS, pixels / 6);
  const pixelsPerDegree = Math.min(
    room(width - getCoveredWidth()) / (east - west),
    room(height) / (north - south)
  );
  const zoom = Number.isFinite(pixelsPerDegree)
    ? Math.min(MAX_FIT_ZOOM, Math.log2((pixelsPerDegree * 360) / WORLD_PIXELS))
    : LONE_POINT_ZOOM;
  centreOn([(west + east) / 2, fromMercator((south + north) / 2)], zoom);
}

export function zoomToSurveys(surveys: Survey[]): void {
  const boxes = surveys.flatMap(({bounds}) => (bounds ? [bounds] : []));
  if (boxes.length > 0) zoomToBoxes(boxes);
}

export function isInView([west, south, east, north]: number[]): boolean {
  const {longitude, latitude, zoom, width, height} = getMap().mapState;
  const [reachX, reachY] = [width, height].map(
    pixels => (pixels * 180) / (WORLD_PIXELS * 2 ** zoom)
  );
  const y = toMercator(latitude);
  return (
    west < longitude + reachX &&
    east > longitude - reachX &&
    toMercator(south) < y + reachY &&
    toMercator(north) > y - reachY
  );
}

export function showSurroundings(bounds: number[]): void {
  const [longitude, latitude] = findCentre(bounds);
  zoomToBoxes([
    bounds,
    [longitude, latitude - SURROUNDINGS_DEGREES, longitude, latitude + SURROUNDINGS_DEGREES]
  ]);
}

export function goToPoint(found: FoundPoint): void {
  centreOn(found.point.geometry.coordinates, Math.max(POINT_ZOOM, getMap().mapState.zoom), found);
}

import type {Box} from '../../crs/systems/catalogue.js';

export interface Viewport {
  width: number;
  height: number;
  hasSidePanel: boolean;
}

export interface View {
  longitude: number;
  latitude: number;
  zoom: number;
  pitch: number;
  bearing: number;
}

const WORLD_PIXELS = 512;
const EQUATOR_METRES = 40_075_017;
const SIDE_PANEL_PIXELS = 332;
/** The margin around fitted surveys. `x` is larger, to fit a label and the map's buttons. */
const MARGIN_PIXELS = {x: 120, y: 80};
/**
 * How far a user can zoom in. At this zoom, positions are drawn to within 0.4 mm. Zoom 26 crashes
 * kepler.gl.
 */
export const MAX_ZOOM = 24;
const MAX_FITTED_ZOOM = 21;
/** A lone point is shown with a few hundred metres around it. */
const POINT_ZOOM = 17;
/**
 * Above this zoom, kepler.gl's dots and lines have a fixed size in metres, and grow as the user
 * zooms in. Below it, they have a fixed size on screen.
 */
const METRE_SIZES_ZOOM = 14;

/** Guesses the map's size from the browser window, for when the real size is not known. */
export function guessViewport(): Viewport {
  const {innerWidth, innerHeight} = (globalThis as {window?: Partial<Window>}).window ?? {};
  return {width: innerWidth || 800, height: innerHeight || 800, hasSidePanel: true};
}

/** Web Mercator pixels at a zoom, from the point where the equator meets Greenwich. */
export function projectToPixels([longitude, latitude]: number[], zoom: number): [number, number] {
  const scale = (WORLD_PIXELS * 2 ** zoom) / (2 * Math.PI);
  const clamped = Math.max(-85, Math.min(85, latitude));
  return [scale * toRadians(longitude), scale * Math.asinh(Math.tan(toRadians(clamped)))];
}

function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The view that shows all the boxes, with a margin, beside the side panel. */
export function fitView(
  boxes: Box[],
  {width, height, hasSidePanel}: Viewport,
  maxZoom: number
): View {
  const edge = (index: number): number[] => boxes.map(box => box[index]);
  const [left, bottom] = projectToPixels([Math.min(...edge(0)), Math.min(...edge(1))], 0);
  const [right, top] = projectToPixels([Math.max(...edge(2)), Math.max(...edge(3))], 0);
  // Leave room for the side panel, except on a narrow screen, where it covers the map anyway.
  const panel = hasSidePanel && width > SIDE_PANEL_PIXELS * 1.5 ? SIDE_PANEL_PIXELS : 0;
  const room = (pixels: number, margin: number): number =>
    pixels - 2 * Math.min(margin, pixels / 6);
  const scale = Math.min(
    room(width - panel, MARGIN_PIXELS.x) / (right - left),
    room(height, MARGIN_PIXELS.y) / (top - bottom)
  );
  const wanted = Number.isFinite(scale) ? Math.log2(scale) : POINT_ZOOM;
  const zoom = Math.max(0, Math.min(wanted, MAX_FITTED_ZOOM, maxZoom));

  const x = (left + right) / 2 - panel / 2 / 2 ** zoom;
  const y = (bottom + top) / 2;
  return {
    longitude: (x / WORLD_PIXELS) * 360,
    latitude: (Math.atan(Math.sinh((y / WORLD_PIXELS) * 2 * Math.PI)) * 180) / Math.PI,
    zoom,
    pitch: 0,
    bearing: 0
  };
}

/** Whether any of the box is on the screen, were the map seen from above with north up. */
export function isInView(
  box: Box,
  view: Pick<View, 'longitude' | 'latitude' | 'zoom'>,
  {width, height}: Viewport
): boolean {
  const [x, y] = projectToPixels([view.longitude, view.latitude], view.zoom);
  const [left, bottom] = projectToPixels([box[0], box[1]], view.zoom);
  const [right, top] = projectToPixels([box[2], box[3]], view.zoom);
  return Math.max(left - x, x - right) < width / 2 && Math.max(bottom - y, y - top) < height / 2;
}

/** The factor that keeps a dot or a line the same size on screen when the zoom changes. */
export function getSizeChange(fromZoom: number, toZoom: number): number {
  return 2 ** (Math.max(fromZoom, METRE_SIZES_ZOOM) - Math.max(toZoom, METRE_SIZES_ZOOM));
}

/**
 * One pixel in kepler.gl's unit for the sizes of dots and lines. From `METRE_SIZES_ZOOM` up, that
 * unit is the metre.
 */
export function getPixelSize(latitude: number, zoom: number): number {
  const worldPixels = WORLD_PIXELS * 2 ** Math.max(zoom, METRE_SIZES_ZOOM);
  return (EQUATOR_METRES * Math.cos(toRadians(latitude))) / worldPixels;
}

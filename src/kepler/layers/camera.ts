import type {MapView} from './kepler-types.js';
import {getPixelSize, MAX_ZOOM, projectToPixels} from './view.js';

/** deck.gl's camera is this many screen heights from the middle of the map. */
const CAMERA_HEIGHTS = 1.5;
/** deck.gl draws nothing nearer to the camera than this, in the unit of `Camera.depth`. */
const NEAREST_DEPTH = 0.1 / CAMERA_HEIGHTS;

export function getPixelsPerMetre({latitude, zoom}: MapView): number {
  return 2 ** (zoom - MAX_ZOOM) / getPixelSize(latitude, MAX_ZOOM);
}

/**
 * Finds where on the screen deck.gl draws a position. `project` runs for every dot whenever labels
 * are laid out, so it must be fast. It stores its result in `x`, `y` and `depth`, and allocates
 * nothing. @math.gl/web-mercator makes arrays for each position, and takes several times as long.
 */
export class Camera {
  /** Pixels from the left and the top of the map. */
  x = 0;
  y = 0;
  /**
   * How far the position is in front of the camera. The middle of the map has depth 1. deck.gl
   * divides sizes in pixels by the depth, so that far things look smaller.
   */
  depth = 1;
  /** How far the map's middle is from 0° N 0° E, in pixels to the right and down on the screen. */
  readonly pan: [number, number];
  private readonly centre: number[];
  private readonly scale: number;
  private readonly pixelsPerMetre: number;
  private readonly cosBearing: number;
  private readonly sinBearing: number;
  private readonly cosPitch: number;
  private readonly sinPitch: number;

  constructor(private readonly view: MapView) {
    const [bearing, pitch] = [view.bearing, view.pitch].map(angle => (angle * Math.PI) / 180);
    [this.cosBearing, this.sinBearing] = [Math.cos(bearing), Math.sin(bearing)];
    [this.cosPitch, this.sinPitch] = [Math.cos(pitch), Math.sin(pitch)];
    this.scale = 2 ** view.zoom;
    this.pixelsPerMetre = getPixelsPerMetre(view);
    this.centre = projectToPixels([view.longitude, view.latitude], 0);
    const [east, north] = this.centre.map(pixels => pixels * this.scale);
    this.pan = [
      east * this.cosBearing - north * this.sinBearing,
      -(east * this.sinBearing + north * this.cosBearing)
    ];
  }

  /**
   * Sets `x`, `y` and `depth` for a position, given as Web Mercator pixels at zoom 0 and metres
   * above the base map. Returns whether the position is in front of the camera.
   */
  project(worldX: number, worldY: number, metres: number): boolean {
    const {width, height} = this.view;
    const east = (worldX - this.centre[0]) * this.scale;
    const north = (worldY - this.centre[1]) * this.scale;
    const up = metres * this.pixelsPerMetre;
    const right = east * this.cosBearing - north * this.sinBearing;
    const ahead = east * this.sinBearing + north * this.cosBearing;
    this.depth = 1 + (ahead * this.sinPitch - up * this.cosPitch) / (CAMERA_HEIGHTS * height);
    this.x = width / 2 + right / this.depth;
    this.y = height / 2 - (ahead * this.cosPitch + up * this.sinPitch) / this.depth;
    return this.depth > NEAREST_DEPTH;
  }
}

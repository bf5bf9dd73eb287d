import type {Box} from '../../crs/systems/catalogue.js';
import {Bounds} from '../../table/bounds.js';
import {
  isSurvey,
  listCodes,
  listPositions,
  readColumns,
  type Columns,
  type LayerType
} from './columns.js';
import type {Dataset, Shape} from './kepler-types.js';

const METRES_PER_DEGREE = 111_000;
/** Files this near each other are of one site, and stand on the same ground. */
const NEIGHBOUR_METRES = 100;
/** No step in height that is smaller than this sets a point apart from its site. */
const MIN_STRAY_METRES = 30;
/** Where no other height is this near sea level, 0.000 stands for none. */
const ZERO_IS_NONE_METRES = 20;

interface Relief {
  box: Box | undefined;
  /** `Infinity` without heights. */
  lowest: number;
}

/** The shape that a vertex is in, and its place among the shape's positions. */
type Corner = [Shape, number];

const sites = new WeakMap<object, Site>();

/** What the layers need to know of a KOF dataset as a whole. */
export class Site {
  readonly codes: Record<LayerType, string[]>;
  readonly isVertex: (row: number) => boolean;
  readonly getHeight: (row: number) => unknown;
  private readonly columns: Columns;
  private readonly missingHeight: unknown;
  private relief?: Relief;
  private corners?: Map<unknown, Corner>;

  private constructor(dataset: Dataset) {
    const columns = (this.columns = readColumns(dataset));
    const getLine = columns.get('vertexOf');
    this.codes = {point: listCodes(columns, 'point'), geojson: listCodes(columns, 'geojson')};
    this.isVertex = row => getLine(row) !== null;
    this.getHeight = columns.get('height');
    this.missingHeight = (dataset.metadata?.kof as {missingHeight?: unknown}).missingHeight;
  }

  /** `null` for a dataset that is not a survey. */
  static of(dataset: Dataset | undefined): Site | null {
    if (!dataset || !isSurvey(dataset)) return null;
    const site = sites.get(dataset.dataContainer) ?? new Site(dataset);
    sites.set(dataset.dataContainer, site);
    return site;
  }

  /** The height that is drawn on the base map: the lowest of this file and its neighbours. */
  findGround(others: Iterable<Site>): number {
    const group = new Set<Site>([this]);
    for (const member of group) {
      for (const other of others) {
        if (areNeighbours(member.getRelief().box, other.getRelief().box)) group.add(other);
      }
    }
    return Math.min(...[...group].map(site => site.getRelief().lowest));
  }

  /** Metres above the ground. What has no height, or is below, lies on it. */
  lift(height: unknown, ground: number): number {
    return this.isHeight(height) && height > ground ? height - ground : 0;
  }

  /** Where a vertex's line goes next, both ways: longitude, latitude and metres above the ground. */
  listNeighbours(row: number, ground: number): number[][] {
    if (!this.isVertex(row)) return [];
    const corner = (this.corners ??= this.findCorners()).get(this.columns.get('lineNumber')(row));
    if (!corner) return [];
    const [shape, index] = corner;
    const positions = listPositions(shape);
    const before =
      index === 0 && shape.geometry.type === 'Polygon' ? positions.length - 2 : index - 1;
    return [before, index + 1]
      .filter(at => positions[at])
      .map(at => [...positions[at], this.lift(shape.properties?.heights?.[at], ground)]);
  }

  /** By the vertex's line in the file. */
  private findCorners(): Map<unknown, Corner> {
    const getShape = this.columns.get('_geojson');
    const corners = new Map<unknown, Corner>();
    for (let row = 0; row < this.columns.rowCount; row++) {
      const shape = getShape(row) as Shape | null;
      if (!shape?.geometry) continue;
      for (const {lineNumber, index} of shape.properties?.measuredPoints ?? [])
        corners.set(lineNumber, [shape, index]);
    }
    return corners;
  }

  private isHeight(height: unknown): height is number {
    return Number.isFinite(height) && height !== this.missingHeight;
  }

  private getRelief(): Relief {
    return (this.relief ??= this.measureRelief());
  }

  private measureRelief(): Relief {
    const [getLng, getLat, getShape] = ['lng', 'lat', '_geojson'].map(this.columns.get);
    const bounds = new Bounds();
    const heights: unknown[] = [];
    for (let row = 0; row < this.columns.rowCount; row++) {
      const shape = getShape(row) as Partial<Shape> | null;
      if (shape?.geometry) {
        for (const [x, y] of listPositions(shape as Shape)) bounds.add(x, y);
        for (const height of shape.properties?.heights ?? []) heights.push(height);
      } else if (getLat(row) !== null) {
        bounds.add(Number(getLng(row)), Number(getLat(row)));
        heights.push(this.getHeight(row));
      }
    }
    const box = bounds.toProperty().bbox;
    const sorted = Float64Array.from(heights.filter(height => this.isHeight(height))).sort();
    const size = box ? measure(box[2] - box[0], box[3] - box[1], box[1]) : 0;
    return {box, lowest: findLowest(sorted, Math.max(MIN_STRAY_METRES, size))};
  }
}

/** Passes over stray heights far below the rest, which would lift the whole site out of view. */
function findLowest(sorted: Float64Array, maxStep: number): number {
  const nearZero = sorted.some(height => height !== 0 && Math.abs(height) < ZERO_IS_NONE_METRES);
  const heights = nearZero ? sorted : sorted.filter(height => height !== 0);
  let index = heights.length >> 1;
  while (index > 0 && heights[index] - heights[index - 1] <= maxStep) index--;
  return heights[index] ?? Infinity;
}

function areNeighbours(a: Box | undefined, b: Box | undefined): boolean {
  if (!a || !b) return false;
  const gap = (axis: number): number => Math.max(0, a[axis] - b[axis + 2], b[axis] - a[axis + 2]);
  return measure(gap(0), gap(1), a[1]) <= NEIGHBOUR_METRES;
}

/** From degrees east and north to metres. */
function measure(east: number, north: number, latitude: number): number {
  return METRES_PER_DEGREE * Math.hypot(east * Math.cos((latitude * Math.PI) / 180), north);
}

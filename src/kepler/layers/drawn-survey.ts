import {Bounds} from '../../reader/table/bounds.js';
import {isDrawableSurvey, listCodes, listShapePositions, findDatasetColumns} from './columns.js';
import type {Columns, LayerType} from './columns.js';
import {createFootprint, type Footprint} from './ground.js';
import type {Dataset, Shape} from './kepler-types.js';

interface DrawnVertex {
  shape: Shape;
  /** The vertex's index among the shape's positions. */
  index: number;
}

/** Keyed by a dataset's `dataContainer`, which stays the same when kepler.gl copies the dataset. */
const surveys = new WeakMap<object, DrawnSurvey>();

/** What the layers need to know of a survey's dataset as a whole. It is worked out once. */
export class DrawnSurvey {
  readonly codes: Record<LayerType, string[]>;
  readonly isVertex: (row: number) => boolean;
  readonly getHeight: (row: number) => unknown;
  private readonly columns: Columns;
  private readonly missingHeight: unknown;
  private footprint?: Footprint;
  /** The vertices of all lines and polygons. The key is the vertex's line number in the file. */
  private vertices?: Map<unknown, DrawnVertex>;

  private constructor(dataset: Dataset) {
    const columns = (this.columns = findDatasetColumns(dataset));
    const getVertexOf = columns.get('vertexOf');
    this.codes = {point: listCodes(columns, 'point'), geojson: listCodes(columns, 'geojson')};
    this.isVertex = row => getVertexOf(row) !== null;
    this.getHeight = columns.get('height');
    this.missingHeight = (dataset.metadata?.kof as {missingHeight?: unknown}).missingHeight;
  }

  /** `null` for a dataset that is not a survey. */
  static of(dataset: Dataset | undefined): DrawnSurvey | null {
    if (!dataset || !isDrawableSurvey(dataset)) return null;
    const survey = surveys.get(dataset.dataContainer) ?? new DrawnSurvey(dataset);
    surveys.set(dataset.dataContainer, survey);
    return survey;
  }

  getFootprint(): Footprint {
    return (this.footprint ??= this.measureFootprint());
  }

  /** Metres above `ground`, the height at the base map. A missing or lower height gives 0. */
  getMetresUp(height: unknown, ground: number): number {
    return this.isHeight(height) && height > ground ? height - ground : 0;
  }

  /**
   * Lists the two neighbours of a vertex along its line, or one at the line's end. Each is
   * [longitude, latitude, metres above the base map].
   */
  listAdjacentPositions(row: number, ground: number): number[][] {
    if (!this.isVertex(row)) return [];
    this.vertices ??= this.findVertices();
    const vertex = this.vertices.get(this.columns.get('lineNumber')(row));
    if (!vertex) return [];
    const {shape, index} = vertex;
    const positions = listShapePositions(shape);
    // A ring's last position repeats its first.
    const before =
      index === 0 && shape.geometry.type === 'Polygon' ? positions.length - 2 : index - 1;
    return [before, index + 1]
      .filter(at => positions[at])
      .map(at => [...positions[at], this.getMetresUp(shape.properties?.heights?.[at], ground)]);
  }

  private findVertices(): Map<unknown, DrawnVertex> {
    const getShape = this.columns.get('_geojson');
    const vertices = new Map<unknown, DrawnVertex>();
    for (let row = 0; row < this.columns.rowCount; row++) {
      const shape = getShape(row) as Shape | null;
      if (!shape?.geometry) continue;
      for (const {lineNumber, index} of shape.properties?.measuredPoints ?? [])
        vertices.set(lineNumber, {shape, index});
    }
    return vertices;
  }

  private isHeight(height: unknown): height is number {
    return Number.isFinite(height) && height !== this.missingHeight;
  }

  private measureFootprint(): Footprint {
    const [getLng, getLat, getShape] = ['lng', 'lat', '_geojson'].map(this.columns.get);
    const bounds = new Bounds();
    const heights: unknown[] = [];
    for (let row = 0; row < this.columns.rowCount; row++) {
      const shape = getShape(row) as Shape | null;
      if (shape?.geometry) {
        for (const [x, y] of listShapePositions(shape)) bounds.add(x, y);
        for (const height of shape.properties?.heights ?? []) heights.push(height);
      } else if (getLat(row) !== null) {
        bounds.add(Number(getLng(row)), Number(getLat(row)));
        heights.push(this.getHeight(row));
      }
    }
    const measured = heights.filter(height => this.isHeight(height));
    return createFootprint(bounds.toProperty().bbox, measured);
  }
}

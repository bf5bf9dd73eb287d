import {flattenGeometry, type AnyFeature} from './flatten.js';
import type {Origin} from './origins.js';
import type {RowPoint, RowShape, ShapeReader} from './shapes.js';
import type {Properties} from './source-table.js';

/**
 * With `vertices: true`, the reader gives each measured vertex twice: in its line, and as a Point.
 * This class pairs the two, so that the vertex is written only once.
 */
export class VertexPoints {
  /** The indices of the Points that were moved away from their vertex in the line. */
  readonly moved = new Set<number>();
  private readonly claimed = new Set<number>();
  private readonly lines = new Map<number, {shapes: RowShape[]; members: number[]}>();
  /**
   * The indices of the Points, keyed by `vertexOf` and `lineNumber`. Points from several tables may
   * have the same key.
   */
  private readonly candidates = new Map<string, number[]>();

  constructor(
    private readonly features: readonly AnyFeature[],
    origins: Origin[],
    private readonly reader: ShapeReader
  ) {
    features.forEach((feature, index) => {
      const {vertexOf, lineNumber} = getProperties(feature);
      if (vertexOf === undefined || feature.geometry?.type !== 'Point') return;
      const key = `${String(vertexOf)} ${String(lineNumber)}`;
      this.candidates.set(key, [...(this.candidates.get(key) ?? []), index]);
    });
    if (this.candidates.size === 0) return;
    features.forEach((feature, index) => {
      if (!feature?.measuredPoints || getProperties(feature).kind === 'baseline') return;
      const shapes = flattenGeometry(feature.geometry).map(geometry =>
        reader.read(feature, geometry, origins[index])
      );
      const {lineNumber} = (feature.measuredPoints as Properties[])[0] ?? {};
      const members = shapes.flatMap(shape =>
        shape.points.flatMap(point => this.claim(point, lineNumber, shape.source === 'edited'))
      );
      this.lines.set(index, {shapes, members});
    });
  }

  isInLine(index: number): boolean {
    return this.claimed.has(index);
  }

  /** A line's shapes. `members` has the indices of the Point features that repeat its vertices. */
  findLine(index: number): {shapes: RowShape[]; members: number[]} | undefined {
    return this.lines.get(index);
  }

  /**
   * Finds the Point feature that repeats this vertex, and marks it so that it is not also written
   * alone. Returns `[index]` for that feature, or `[]` if there is none.
   */
  private claim(point: RowPoint, lineNumber: unknown, isEdited: boolean): number[] {
    const {measured} = point;
    if (!measured) return [];
    for (const index of this.candidates.get(`${String(lineNumber)} ${measured.lineNumber}`) ?? []) {
      const feature = this.features[index];
      const properties = getProperties(feature);
      const {northing = measured.northing, easting = measured.easting} = properties;
      const [position] = flattenGeometry(feature.geometry)[0]?.positions ?? [];
      const isSame = northing === measured.northing && easting === measured.easting;
      if (!position || !isSame || this.claimed.has(index)) continue;
      const {height} = this.reader.describe(position, properties, false);
      const isInPlace =
        position[0] === point.position[0] &&
        position[1] === point.position[1] &&
        (height === point.height || position[2] === point.position[2]);
      if (isInPlace || isEdited) {
        this.takeEdits(point, properties);
        this.claimed.add(index);
        return [index];
      }
      this.moved.add(index);
    }
    return [];
  }

  /** Copies an app's edits from a Point feature's `properties` to the same vertex in the line. */
  private takeEdits(point: RowPoint, properties: Properties): void {
    const measured: Properties = {...point.measured};
    const before = this.reader.describe(point.position, measured, false);
    const after = this.reader.describe(point.position, {...measured, ...properties}, false);
    if (after.name !== before.name) point.name = after.name;
    if (after.fcode !== before.fcode) point.fcode = after.fcode;
    const edits = Object.entries(properties).filter(([key, value]) => value !== measured[key]);
    point.attributes = {...point.attributes, ...Object.fromEntries(edits)};
  }
}

function getProperties(feature: AnyFeature | undefined): Properties {
  return (feature?.properties ?? {}) as Properties;
}

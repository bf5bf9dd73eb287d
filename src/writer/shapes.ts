import type {CurveKind} from '../reader/geometry/curves.js';
import type {KOFAttributes} from '../reader/records/attributes.js';
import type {KOFMeasuredPoint} from '../reader/table/table.js';
import type {AnyFeature, SimpleGeometry} from './flatten.js';
import {fitMeasured, GridFinder, matchEdited, type MeasuredLine} from './measured-fit.js';
import type {WriteSettings} from './options.js';
import type {Origin} from './origins.js';
import type {Properties} from './source-table.js';

/** What one 05 row says. */
export interface RowPoint {
  position: number[];
  height: number | null;
  name: unknown;
  fcode: unknown;
  attributes: KOFAttributes;
  /**
   * Whether the point carries the feature's own name. In a line with `measuredPoints`, only one
   * point does: the first, or the far end of a GNSS baseline. In other features, every point does.
   */
  isLead: boolean;
  /** Its entry in the feature's `measuredPoints`, if it has one. */
  measured?: KOFMeasuredPoint;
  /** The straight distance from the point before, in the source file's grid. Used to scale arcs. */
  chord?: number;
}

/** A point, line or ring, as the points to write. */
export interface RowShape {
  type: SimpleGeometry['type'];
  kind: CurveKind | null;
  /**
   * `'measured'` if the feature's `measuredPoints` fit its geometry, `'edited'` if they no longer
   * do, and `'plain'` if it has none.
   */
  source: 'measured' | 'edited' | 'plain';
  points: RowPoint[];
}

/** Decides which points of a feature are written, and under which names. */
export class ShapeReader {
  private readonly grids = new GridFinder();

  constructor(
    private readonly settings: WriteSettings,
    private readonly missingHeight: number | null
  ) {}

  read(feature: AnyFeature, geometry: SimpleGeometry, origin: Origin): RowShape {
    const {type, positions} = geometry;
    const properties = (feature.properties ?? {}) as Properties;
    const kind = properties.kind === 'arc' || properties.kind === 'spline' ? properties.kind : null;
    const measured = type === 'Point' ? null : listMeasured(feature);
    if (!measured)
      return {type, kind, source: 'plain', points: this.listPlain(geometry, properties)};

    const size = type === 'Polygon' ? properties.area : properties.length;
    const line: MeasuredLine = {
      ...geometry,
      measured,
      kind,
      size,
      missingHeight: this.missingHeight
    };
    const grid = this.grids.find(line, origin);
    const chords = fitMeasured(line, grid, origin);
    const lead = measured[properties.kind === 'baseline' ? measured.length - 1 : 0];
    const isPartial = measured.some(({height}) => height === null);
    const isHeightTypeEdited =
      typeof properties.lineNumber === 'number' &&
      Boolean(properties.heightType) !== measured.some(point => point.heightType);
    const describe = (point: KOFMeasuredPoint, position: number[]): RowPoint => {
      const own = this.inherit(point, lead, properties);
      if (isHeightTypeEdited) own.heightType = properties.heightType;
      const rowPoint = this.describe(position, own, point === lead);
      // An unedited line (it has `chords`) is written with its measured heights, and an edited line
      // with those of its geometry. But if one point lacks a height, the loader leaves all heights
      // out of the geometry. The measured heights then fill the gaps.
      if (chords || (isPartial && rowPoint.height === null)) rowPoint.height = point.height;
      return Object.assign(rowPoint, {measured: point});
    };
    if (chords) {
      const points = measured.map((point, turn) => ({
        ...describe(point, positions[point.index]),
        chord: properties.kind === 'baseline' ? undefined : chords[turn]
      }));
      return {type, kind, source: 'measured', points};
    }
    const matched = matchEdited(line, grid);
    const {fcodeProperty} = this.settings;
    const unnamed = {[fcodeProperty]: properties[fcodeProperty], heightType: properties.heightType};
    const points = positions.map((position, index) => {
      const point = matched[index];
      // If an edit has replaced the point that the line is named after (`lead`), the first vertex
      // takes the line's name, unless it is a measured point with a name of its own.
      if (index === 0 && !point && !matched.includes(lead))
        return this.describe(position, properties, true);
      return point ? describe(point, position) : this.describe(position, unnamed, false);
    });
    return {type, kind, source: 'edited', points};
  }

  describe(position: number[], properties: Properties, isLead: boolean): RowPoint {
    const {nameProperty, fcodeProperty} = this.settings;
    const {remark, calcCode, heightType} = properties;
    // Other GeoJSON may have a "layer" or "time" property that is not the KOF attribute.
    const isFromKof = typeof properties.lineNumber === 'number';
    const z = position[2] ?? null;
    return {
      position,
      height: z === this.missingHeight && z !== properties.height ? null : z,
      name: properties[nameProperty],
      fcode: properties[fcodeProperty],
      attributes: (isFromKof ? properties : {remark, calcCode, heightType}) as KOFAttributes,
      isLead
    };
  }

  /** Every vertex has the feature's name and code, and the first has its attributes. */
  private listPlain({positions}: SimpleGeometry, properties: Properties): RowPoint[] {
    return positions.map((position, index) => {
      const point = this.describe(position, properties, true);
      if (index > 0) point.attributes = {heightType: point.attributes.heightType};
      return point;
    });
  }

  /**
   * Returns a measured point's properties, with the app's edits to the line. `lead` is the point
   * that the line is named after, and it takes all the line's properties. If the app has changed
   * the line's name or code, every point that had the old one gets the new one.
   */
  private inherit(point: KOFMeasuredPoint, lead: KOFMeasuredPoint, line: Properties): Properties {
    // The loader always sets `lineNumber`. If it is gone, the app has removed properties from the
    // line, and `lead` keeps its own values for those that are missing.
    const isWhole = typeof line.lineNumber === 'number';
    const own: Properties = point !== lead ? {...point} : {...(!isWhole && point), ...line};
    for (const key of [this.settings.nameProperty, this.settings.fcodeProperty]) {
      if (key in line && own[key] === lead[key as keyof KOFMeasuredPoint]) own[key] = line[key];
    }
    return Object.assign(own, {height: point.height, heightType: point.heightType});
  }
}

/**
 * Returns `measuredPoints`, or `null` if it does not look like the loader's. GeoJSON from elsewhere
 * may have anything under that name.
 */
function listMeasured({measuredPoints}: AnyFeature): KOFMeasuredPoint[] | null {
  const isOurs =
    Array.isArray(measuredPoints) &&
    measuredPoints.length > 0 &&
    measuredPoints.every(point => Number.isInteger(point?.index));
  return isOurs ? measuredPoints : null;
}

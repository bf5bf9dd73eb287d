import {canHold} from '../crs/systems/coordinate-system.js';
import {keepPosition, type XY} from '../crs/systems/transform.js';
import {canSpan, findBends, measureDistance} from '../reader/geometry/curves.js';
import type {KofLoss} from '../problems/en/writer.js';
import type {KOFAttributes} from '../reader/records/attributes.js';
import {
  GRID_LAYOUT,
  LINE_CODES,
  LONE_POINT_CALC_CODE,
  MEAN_CALC_CODE,
  type Column
} from '../reader/records/layouts.js';
import {AttributeFormatter} from './attribute-rows.js';
import {alignRight, composeRow, getWidth, MAX_FREE_TEXT_LENGTH} from './fields.js';
import {findPlane} from './measured-fit.js';
import type {Output} from './output.js';
import type {RowPoint, RowShape} from './shapes.js';
import type {WrittenSystem} from './target.js';

/** North, east and height, as they will stand in the row. */
type Numbers = [string, string, string];

const METRE_FORMAT = {decimals: 3, tolerance: 0.000501};
/** A millimetre is about 1e-8 degrees. */
const DEGREE_FORMAT = {decimals: 9, tolerance: 0.501e-8};
/**
 * An arc that is written in another grid keeps its radius, unless that would move its centre by
 * more than this many metres.
 */
const ARC_TOLERANCE = 0.005;

/** Writes one point, line or ring as rows. */
export class ShapeWriter {
  private readonly attributeRows: AttributeFormatter;
  private lastName: string | null = null;

  constructor(private readonly output: Output) {
    this.attributeRows = new AttributeFormatter(output.fields, output.losses);
  }

  /** Returns whether the shape could be written. */
  write(shape: RowShape, target: WrittenSystem): boolean {
    const {output} = this;
    const {type, source, points} = shape;
    const allNumbers = points.map(point => this.formatPosition(point, target));
    if (!allNumbers.every(position => position !== null)) {
      output.losses.report({kind: 'position-not-in-target'});
      return false;
    }
    if (type === 'Point') {
      this.writePoint(points[0], points[0].attributes, allNumbers[0], type);
      return true;
    }
    if (source === 'edited') output.losses.reportTolerated({kind: 'line-edited'});
    const numbers =
      type === 'Polygon' && source !== 'measured' ? openRing(shape, allNumbers) : allNumbers;
    const plane = projectRows(numbers, target);
    this.writeFor(points[0], () => {
      for (const row of this.attributeRows.formatTextRows(points[0].attributes)) output.add(row);
    });
    output.add(` 09 ${chooseStartCode(shape, plane, target)}`);
    numbers.forEach((position, turn) => {
      const point = points[turn];
      const curveRadius = chooseRadius(shape, plane, turn);
      // The first point's 12 rows were written above the 09 row, since they describe the line too.
      const attributeText = turn > 0 ? point.attributes.attributeText : undefined;
      const attributes = {...point.attributes, curveRadius, attributeText};
      this.writePoint(point, attributes, position, type);
    });
    output.add(` 09 ${type === 'Polygon' ? LINE_CODES.close : LINE_CODES.end}`);
    return true;
  }

  /**
   * Runs `write`, which writes a point's rows. A loss, such as a name that is cut, may throw only
   * if the point carries the feature's own name. For other vertices it is just a warning.
   */
  private writeFor({isLead}: RowPoint, write: () => void): void {
    if (isLead) write();
    else this.output.losses.tolerate(write);
  }

  private writePoint(
    point: RowPoint,
    attributes: KOFAttributes,
    numbers: Numbers,
    type: RowShape['type']
  ): void {
    const {output, attributeRows} = this;
    this.writeFor(point, () => {
      const writeText = (): void =>
        attributeRows.formatTextRows(attributes).forEach(row => output.add(row));
      // Only a feature's own text may stop the writing, and not that of a vertex.
      if (type === 'Point') writeText();
      else output.losses.tolerate(writeText);
      for (const row of attributeRows.formatCodedRows(attributes)) output.add(row);
      output.add(this.formatPositionRow(point, numbers, type));
      for (const row of attributeRows.formatQualityRows(attributes)) output.add(row);
    });
  }

  private formatPosition(
    {position, height}: RowPoint,
    {system, toGrid}: WrittenSystem
  ): Numbers | null {
    const {fields, losses} = this.output;
    const [east, north] = toGrid(position[0], position[1]);
    if (Number.isNaN(east + north)) return null;
    if (system && !canHold(system, east, north)) {
      losses.report({kind: 'position-far-outside', system: {id: system.id, name: system.name}});
    }
    const format = (
      value: number,
      column: Column,
      {decimals, tolerance}: typeof METRE_FORMAT
    ): string | null => fields.formatNumber(value, column, decimals, tolerance);
    const [northColumn, eastColumn, heightColumn] = GRID_LAYOUT.numbers;
    const planeFormat = system?.isGeographic ? DEGREE_FORMAT : METRE_FORMAT;
    const northText = format(north, northColumn, planeFormat);
    const eastText = format(east, eastColumn, planeFormat);
    const formatHeight = (): string | null =>
      height === null ? '' : format(height, heightColumn, METRE_FORMAT);
    // A height that is only in `measuredPoints`, and not in the geometry, is left blank if it does
    // not fit its column. The row is still written.
    let heightText = height === position[2] ? formatHeight() : losses.tolerate(formatHeight);
    if (heightText === null && height !== position[2]) {
      losses.reportTolerated({kind: 'height-not-held', height: String(height)});
      heightText = '';
    }
    return northText && eastText && heightText !== null ? [northText, eastText, heightText] : null;
  }

  private formatPositionRow(point: RowPoint, numbers: Numbers, type: RowShape['type']): string {
    const {fields, losses} = this.output;
    const {attributes} = point;
    if (attributes.heightType === 'mixed') losses.report({kind: 'height-types-mixed'});
    const name = fields.formatText(point.name, 'name', getWidth(GRID_LAYOUT.name));
    const fcode = fields.formatText(point.fcode, 'fcode', getWidth(GRID_LAYOUT.code));
    let calcCode = String(attributes.calcCode ?? '');
    // A calculation code is dropped if it would change the geometry. Code 37 takes a point out of
    // its line. Code 38 averages a point with the one before, if the two have the same name.
    const movesPoint =
      (calcCode === LONE_POINT_CALC_CODE && type !== 'Point') ||
      (calcCode === MEAN_CALC_CODE && name === this.lastName);
    if (movesPoint || !/^\d{0,2}$/.test(calcCode)) {
      const loss: KofLoss = {kind: 'attributes-not-held', names: ['calcCode']};
      if (calcCode === MEAN_CALC_CODE) losses.reportTolerated(loss);
      else losses.report(loss);
      calcCode = '';
    }
    this.lastName = name;
    const remark = fields.formatText(attributes.remark, 'remark', MAX_FREE_TEXT_LENGTH);
    // What is too long for the remark's column can still follow the data as a comment.
    const isComment = remark.length > getWidth(GRID_LAYOUT.remark) || remark.startsWith('!');
    return composeRow(attributes.heightType === 'ellipsoidal' ? 50 : 5, [
      [GRID_LAYOUT.name, name],
      [GRID_LAYOUT.code, fcode],
      ...numbers.map((text, column) => alignRight(GRID_LAYOUT.numbers[column], text)),
      alignRight(GRID_LAYOUT.calcCode, calcCode),
      [GRID_LAYOUT.remark, isComment ? `!${remark}` : remark]
    ]);
  }
}

/** Returns the rows' rounded positions in the plane where a reader will draw the line. */
function projectRows(rows: Numbers[], {system}: WrittenSystem): XY[] {
  const points = rows.map(([north, east]): XY => [Number(east), Number(north)]);
  const toPlane = system?.isMetric === false ? findPlane(system, points[0]) : keepPosition;
  return points.map(point => toPlane(...point));
}

/**
 * Chooses the 09 code that starts a line: straight, arc or spline. A curve without measured points
 * is written with every vertex of its geometry. It is marked as straight if a reader would
 * otherwise add still more vertices.
 */
function chooseStartCode({kind, source}: RowShape, points: XY[], {system}: WrittenSystem): number {
  if (!kind) return LINE_CODES.line;
  if (source === 'measured') return LINE_CODES[kind];
  if (source === 'edited' || points.length < 3 || system?.isMetric === false)
    return LINE_CODES.line;
  const findBend = findBends(points, kind, () => 0);
  return points.every((_, index) => !findBend(index)?.count) ? LINE_CODES[kind] : LINE_CODES.line;
}

/**
 * The radius to write in a point's "08 141" row. Grids differ in scale, so an unchanged radius can
 * move an arc by decimetres if the arc is nearly a half circle. In such a case, the radius is
 * scaled by the same factor as the arc's chord.
 */
function chooseRadius(
  {type, source, points}: RowShape,
  plane: XY[],
  turn: number
): number | undefined {
  const {chord, attributes} = points[turn];
  const radius = attributes.curveRadius;
  // At the start of a line, a radius bends nothing and can be kept.
  if (turn === 0 && type === 'LineString' && source !== 'edited') return radius;
  // Without a `chord`, every vertex of the geometry is written, so any arc is already drawn. A
  // radius would make the reader bend it a second time.
  if (chord === undefined) return undefined;
  if (!radius || !chord || !canSpan([0, 0], [chord, 0], radius)) return radius;
  const [from, to] = [plane[(turn || plane.length) - 1], plane[turn]];
  const newChord = measureDistance(from, to);
  const getDepth = (length: number): number =>
    Math.sqrt(Math.max(0, radius ** 2 - length ** 2 / 4));
  const isSame =
    canSpan(from, to, radius) && Math.abs(getDepth(newChord) - getDepth(chord)) <= ARC_TOLERANCE;
  return isSame || newChord === 0 ? radius : Number(((radius * newChord) / chord).toFixed(6));
}

/**
 * Turns the ring A B C A into A B C, since the row "09 96" closes it. The last A stays if it was
 * measured. A B C A A also stays whole: written as A B C A, it would be read back one A short.
 */
function openRing({points}: RowShape, ring: Numbers[]): Numbers[] {
  const isFirst = (position?: Numbers): boolean => position?.join() === ring[0].join();
  const isRedundant = ring.length > 1 && !points.at(-1)?.measured;
  return isRedundant && isFirst(ring.at(-1)) && !isFirst(ring.at(-2)) ? ring.slice(0, -1) : ring;
}

import {canHold, describeSystem} from '../crs/systems/coordinate-system.js';
import type {XY} from '../crs/systems/transform.js';
import {findBends} from '../geometry/curves.js';
import type {KOFAttributes} from '../records/attributes.js';
import {GRID_LAYOUT, LINE_CODES, LONE_POINT_CALC_CODE, type Column} from '../records/layouts.js';
import {AttributeFormatter} from './attribute-rows.js';
import {
  alignRight,
  composeRow,
  getWidth,
  MAX_FREE_TEXT_LENGTH,
  type FieldFormatter
} from './fields.js';
import type {Part} from './flatten.js';
import type {Losses} from './losses.js';
import type {Target} from './target.js';

/** What the rows of a feature say besides its positions. */
export interface Description {
  name: unknown;
  fcode: unknown;
  attributes: KOFAttributes;
}

/** North, east and height, as they will stand in the row. */
type Numbers = [string, string, string];

const METRE_FORMAT = {decimals: 3, tolerance: 0.000501};
/** A millimetre is about 1e-8 degrees. */
const DEGREE_FORMAT = {decimals: 9, tolerance: 0.501e-8};

/** Writes one point, line or ring as rows. */
export class PartWriter {
  private readonly attributeRows: AttributeFormatter;

  constructor(
    private readonly target: Target,
    private readonly missingHeight: number | null,
    private readonly fields: FieldFormatter,
    private readonly losses: Losses
  ) {
    this.attributeRows = new AttributeFormatter(fields, losses);
  }

  formatRows({type, positions}: Part, description: Description): string[] {
    const numbers = positions.map(position => this.formatPosition(position));
    if (!numbers.every(position => position !== null)) {
      this.losses.report(
        'bad-geometry',
        'A position is outside the target system, so its geometry is left out'
      );
      return [];
    }
    // A ring's radius is in its drawn vertices by now, and would bend the wrong side again.
    const attributes = {
      ...description.attributes,
      ...(type === 'Polygon' && {curveRadius: undefined})
    };
    const [first, ...rest] = this.formatPositionRows(
      type === 'Polygon' ? openRing(numbers) : numbers,
      description,
      type
    );
    const body = [
      ...this.attributeRows.formatCodedRows(attributes),
      first,
      ...this.attributeRows.formatQualityRows(attributes),
      ...rest
    ];
    const textRows = this.attributeRows.formatTextRows(attributes);
    if (type === 'Point') return [...textRows, ...body];
    const endCode = type === 'Polygon' ? LINE_CODES.close : LINE_CODES.end;
    return [
      ...textRows,
      ` 09 ${this.chooseStartCode(numbers, attributes)}`,
      ...body,
      ` 09 ${endCode}`
    ];
  }

  private formatPosition([x, y, z]: number[]): Numbers | null {
    const {system, toGrid} = this.target;
    const [east, north] = toGrid(x, y);
    if (Number.isNaN(east + north)) return null;
    if (system && !canHold(system, east, north)) {
      this.losses.report(
        'outside-crs-area',
        `A position lies far outside ${describeSystem(system)}, and may be refused when read`
      );
    }
    const format = (
      value: number,
      column: Column,
      {decimals, tolerance}: typeof METRE_FORMAT
    ): string | null => this.fields.formatNumber(value, column, decimals, tolerance);
    const [northColumn, eastColumn, heightColumn] = GRID_LAYOUT.numbers;
    const planeFormat = system?.isGeographic ? DEGREE_FORMAT : METRE_FORMAT;
    const northText = format(north, northColumn, planeFormat);
    const eastText = format(east, eastColumn, planeFormat);
    const hasHeight = typeof z === 'number' && z !== this.missingHeight;
    const heightText = hasHeight ? format(z, heightColumn, METRE_FORMAT) : '';
    return northText && eastText && heightText !== null ? [northText, eastText, heightText] : null;
  }

  /** Every vertex has the feature's name and code. The first also has its remark. */
  private formatPositionRows(
    positions: Numbers[],
    {name, fcode, attributes}: Description,
    type: Part['type']
  ): string[] {
    if (attributes.heightType === 'mixed') {
      this.losses.report(
        'mixed-heights',
        'A line has both kinds of height, and all are written as ordinary heights'
      );
    }
    const block = attributes.heightType === 'ellipsoidal' ? 50 : 5;
    const labels: [Column, string][] = [
      [GRID_LAYOUT.name, this.fields.formatText(name, 'name', getWidth(GRID_LAYOUT.name))],
      [GRID_LAYOUT.code, this.fields.formatText(fcode, 'code', getWidth(GRID_LAYOUT.code))]
    ];
    const tail = this.formatTail(attributes, type);
    return positions.map((numbers, index) =>
      composeRow(block, [
        ...labels,
        ...numbers.map((text, column) => alignRight(GRID_LAYOUT.numbers[column], text)),
        ...(index === 0 ? tail : [])
      ])
    );
  }

  private formatTail(attributes: KOFAttributes, type: Part['type']): [Column, string][] {
    let calcCode = String(attributes.calcCode ?? '');
    if (!/^\d{0,2}$/.test(calcCode) || (calcCode === LONE_POINT_CALC_CODE && type !== 'Point')) {
      this.losses.report('attribute-dropped', 'KOF cannot hold the value of calcCode');
      calcCode = '';
    }
    const remark = this.fields.formatText(attributes.remark, 'remark', MAX_FREE_TEXT_LENGTH);
    // What is too long for the remark's column can still follow the data as a comment.
    const isComment = remark.length > getWidth(GRID_LAYOUT.remark) || remark.startsWith('!');
    return [
      alignRight(GRID_LAYOUT.calcCode, calcCode),
      [GRID_LAYOUT.remark, isComment ? `!${remark}` : remark]
    ];
  }

  /** A drawn curve keeps its code when reading it as a curve again adds no vertices. */
  private chooseStartCode(positions: Numbers[], {kind}: KOFAttributes): number {
    const isCurve = (kind === 'arc' || kind === 'spline') && positions.length > 2;
    if (!isCurve || this.target.system?.isMetric === false) return LINE_CODES.line;
    const points = positions.map(([north, east]): XY => [Number(east), Number(north)]);
    const findBend = findBends(points, kind, () => 0);
    return points.every((_, index) => !findBend(index)?.count) ? LINE_CODES[kind] : LINE_CODES.line;
  }
}

/** Code 96 closes the ring. A reader also takes one repeat of the first vertex for its end. */
function openRing(ring: Numbers[]): Numbers[] {
  const isFirst = (position?: Numbers): boolean => position?.join() === ring[0].join();
  return ring.length > 1 && isFirst(ring.at(-1)) && !isFirst(ring.at(-2))
    ? ring.slice(0, -1)
    : ring;
}

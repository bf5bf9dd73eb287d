import type {Line} from '../text/line-splitter.js';
import type {KOFAttributes} from './attributes.js';
import {
  GEOCENTRIC_LAYOUT,
  GEODETIC_LAYOUT,
  GRID_LAYOUT,
  OBSERVATION_LAYOUT,
  type PositionLayout
} from './layouts.js';
import {PositionFields} from './position-fields.js';
import {readByColumns} from './read-by-columns.js';
import {readByWords} from './read-by-words.js';
import {isGridBlock, PositionRecord, type SetUpRecord, type SightRecord} from './records.js';

/** What is left of a row when a file without a last line end had another joined to it. */
const NEXT_ROW = /^(?:(?:05|50) .*\d{5}[.,]\d|01 .*\$\d{3}|09[ _]\d\d$|09 _\d\d$)/;

const fields = new PositionFields();

/** The layout of a block that holds a position or a vector; `null` for any other. */
export function getPositionLayout(block: number): PositionLayout | null {
  if (isGridBlock(block)) return GRID_LAYOUT;
  if (block === 32 || block === 33 || block === 35) return GEODETIC_LAYOUT;
  return block === 42 || block === 43 || block === 45 ? GEOCENTRIC_LAYOUT : null;
}

/** Reads a position row, or returns why it cannot be read. */
export function readPositionRow(
  line: Line,
  origin: number,
  block: number,
  layout: PositionLayout
): PositionRecord | string {
  if (!readByColumns(line, origin, layout, fields)) {
    const fault = readByWords(line, origin, layout, fields);
    if (fault) return fault;
  }
  const {calcCode, remark} = fields;
  if (remark !== '' && NEXT_ROW.test(`${calcCode} ${remark}`.trimStart())) {
    return 'two rows have run together';
  }
  return new PositionRecord(line.number, block, fields, collectAttributes(layout));
}

/** Reads a row of block 02, 03 or 04, or returns why it cannot be read. */
export function readObservationRow(
  line: Line,
  origin: number,
  block: 2 | 3 | 4
): SetUpRecord | SightRecord | string {
  if (!readByColumns(line, origin, OBSERVATION_LAYOUT, fields)) {
    return `its fields are not those of block 0${block}`;
  }
  const {name, fcode} = fields;
  const [direction, vertical, distance, height] = fields.numbers;
  const row = {line: line.number, name, fcode, attributes: collectAttributes(OBSERVATION_LAYOUT)};
  return block === 2
    ? {type: 'set-up', ...row, instrumentHeight: height}
    : {type: 'sight', ...row, block, direction, vertical, distance, targetHeight: height};
}

function collectAttributes(layout: PositionLayout): KOFAttributes | null {
  const {numbers, calcCode, remark} = fields;
  const hasAntenna =
    layout !== GRID_LAYOUT && layout !== OBSERVATION_LAYOUT && !Number.isNaN(numbers[3]);
  if (calcCode === '' && remark === '' && !hasAntenna) return null;
  const attributes: KOFAttributes = {};
  if (calcCode !== '') attributes.calcCode = calcCode;
  if (remark !== '') attributes.remark = remark;
  if (hasAntenna) attributes.antennaHeight = numbers[3];
  return attributes;
}

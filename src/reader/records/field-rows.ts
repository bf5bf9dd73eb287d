import type {Fields} from '../dialect/fields.js';
import {BLOCK} from '../text/blocks.js';
import {parseDecimal} from '../text/scan.js';
import type {KOFAttributes} from './attributes.js';
import {
  isGnssBlock,
  isGridBlock,
  PositionRecord,
  type SetUpRecord,
  type SightRecord
} from './records.js';

/** Makes the record of a row that has a name, a code and numbers. */
export function createRecord(
  line: number,
  block: number,
  fields: Fields
): PositionRecord | SetUpRecord | SightRecord {
  if (isGridBlock(block)) return new PositionRecord(line, block, fields, collectAttributes(fields));
  if (!isGnssBlock(block)) return createObservation(line, block, fields);
  return new PositionRecord(line, block, fields, collectGnssAttributes(fields));
}

function createObservation(line: number, block: number, fields: Fields): SetUpRecord | SightRecord {
  const attributes = collectAttributes(fields);
  const {name, fcode} = fields;
  const [direction, vertical, distance, height] = fields.numbers;
  if (block === BLOCK.setUp)
    return {type: 'set-up', line, name, fcode, instrumentHeight: height, attributes};
  return {
    type: 'sight',
    line,
    block: block === 3 ? 3 : 4,
    name,
    fcode,
    direction,
    vertical,
    distance,
    targetHeight: height,
    attributes
  };
}

function collectAttributes({
  calcCode,
  remark
}: Pick<Fields, 'calcCode' | 'remark'>): KOFAttributes | null {
  if (calcCode === '' && remark === '') return null;
  const attributes: KOFAttributes = {};
  if (calcCode !== '') attributes.calcCode = calcCode;
  if (remark !== '') attributes.remark = remark;
  return attributes;
}

function collectGnssAttributes(fields: Fields): KOFAttributes | null {
  const {numbers, calcCode, remark} = fields;
  if (!Number.isNaN(numbers[3])) return {...collectAttributes(fields), antennaHeight: numbers[3]};
  // One exporter writes the antenna height where the remark belongs.
  const isAntenna = calcCode === '' && /^\d[.,]\d+$/.test(remark);
  return isAntenna
    ? {antennaHeight: parseDecimal(remark, 0, remark.length)}
    : collectAttributes(fields);
}

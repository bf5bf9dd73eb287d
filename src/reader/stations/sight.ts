import {DEGREE, FULL_CIRCLE, GON, HALF_CIRCLE, isGiven, wrapAngle} from './numbers.js';
import {isSecondFace, type InstrumentReading} from './reductions.js';
import type {Vertex} from '../placing/vertex.js';
import type {MeasuredValue} from '../../problems/en/stations.js';
import type {Problem} from '../../problems/warning-log.js';
import {CHECK_CALC_CODE} from '../records/layouts.js';
import type {KOFHeader, SetUpRecord, SightRecord} from '../records/records.js';
import {METRES_PER_FOOT} from '../sections/section.js';
import type {KnownPoint} from '../placing/position-ring.js';

/** An instrument height or target height this large has probably lost its decimal point. */
const MAX_TRIPOD_METRES = 100;
/** The margin lets exactly 400 gon or 360 degrees pass, despite rounding errors. */
const MAX_ANGLE = FULL_CIRCLE + 1e-9;

/** The file's unit of angle in radians, and its unit of length in metres. */
export interface Units {
  angle: number;
  length: number;
}

/** An 03 or 04 row, with what the `TotalStation` stage has found out about it. */
export interface Sight {
  record: SightRecord;
  /** The same for all sights to one target. */
  key: string;
  reading: InstrumentReading;
  /** Whether the row has calculation code 35: it only checks a known point. */
  isCheck: boolean;
  /** Where its target is, for a sight that orients or checks. */
  known: KnownPoint | null;
  /** The 05 row in a pair such as "03 A, 05 A". The point then gets its position from that row. */
  ownRow: Vertex | null;
  /** Whether its zenith angle was written in the wrong face, and has been corrected. */
  hasWrongFace: boolean;
}

export function groupByTarget(sights: Sight[]): Map<string, Sight[]> {
  const groups = new Map<string, Sight[]>();
  for (const sight of sights) {
    if (!groups.get(sight.key)?.push(sight)) groups.set(sight.key, [sight]);
  }
  return groups;
}

/**
 * Whether two readings are in opposite faces. The zenith angles show that. Without them, the
 * directions must differ by half a circle.
 */
export function areOppositeFaces(one: InstrumentReading, other: InstrumentReading): boolean {
  if (isGiven(one.zenith + other.zenith)) return isSecondFace(one) !== isSecondFace(other);
  return Math.abs(wrapAngle(one.direction - other.direction - HALF_CIRCLE)) < GON;
}

export function getUnits(header: KOFHeader | null): Units {
  return {
    angle: header?.units[2] === '2' ? DEGREE : GON,
    length: header?.distanceUnit === 'feet' ? METRES_PER_FOOT : 1
  };
}

export function readSight(record: SightRecord, units: Units): Sight {
  const isCheck = record.attributes?.calcCode === CHECK_CALC_CODE;
  // Sights with the same key are averaged in a set. So a row without a name gets a unique key, and
  // a check of A ("?A") gets another key than a measurement of A ("=A").
  const key = record.name === '' ? `${record.line}` : `${isCheck ? '?' : '='}${record.name}`;
  const reading = toReading(record, units);
  return {record, key, reading, isCheck, known: null, ownRow: null, hasWrongFace: false};
}

/** Instruments write 0 for a distance or a zenith angle that they did not measure. */
export function toReading(record: SightRecord, units: Units): InstrumentReading {
  const {block, vertical} = record;
  const distance = record.distance > 0 ? record.distance * units.length : NaN;
  const zenith = vertical * units.angle;
  const isSlope = block === 3;
  const isUnmeasured = vertical === 0 && Number.isNaN(distance);
  return {
    direction: record.direction * units.angle,
    zenith: isSlope && zenith > 0 && zenith < FULL_CIRCLE ? zenith : NaN,
    slopeDistance: isSlope ? distance : NaN,
    heightDifference: isSlope || isUnmeasured ? NaN : vertical * units.length,
    horizontalDistance: isSlope ? NaN : distance,
    targetHeight: record.targetHeight * units.length
  };
}

/** Returns a problem if the row has a number that no instrument gives, else `null`. */
export function findImpossibleNumber(
  record: SetUpRecord | SightRecord,
  units: Units
): Problem | null {
  const report = (field: MeasuredValue, value: number): Problem => ({
    kind: 'impossible-reading',
    name: record.name,
    field,
    value
  });
  const isTooHigh = (height: number): boolean =>
    Math.abs(height) * units.length >= MAX_TRIPOD_METRES;
  if (record.type === 'set-up') {
    const {instrumentHeight} = record;
    return isTooHigh(instrumentHeight) ? report('instrumentHeight', instrumentHeight) : null;
  }
  const {block, direction, vertical, distance, targetHeight} = record;
  if (Math.abs(direction) * units.angle > MAX_ANGLE) return report('direction', direction);
  if (block === 3 && (vertical < 0 || vertical * units.angle > MAX_ANGLE)) {
    return report('zenith', vertical);
  }
  if (distance < 0) return report('distance', distance);
  return isTooHigh(targetHeight) ? report('targetHeight', targetHeight) : null;
}

/** Names the missing value that keeps a reading from giving a point. `null` if none is missing. */
export function findLack(reading: InstrumentReading): MeasuredValue | null {
  if (Number.isNaN(reading.direction)) return 'direction';
  if (!Number.isNaN(reading.horizontalDistance)) return null;
  if (Number.isNaN(reading.slopeDistance)) return 'distance';
  return Number.isNaN(reading.zenith) ? 'zenith' : null;
}

import type {Mentions} from '../../crs/choice/mentions.js';
import type {RowSystem} from '../../crs/choice/row-system.js';
import type {Fields} from '../dialect/fields.js';
import type {KOFAttributes} from './attributes.js';

/** The 01 row. A blank field is `''`, or `null` for a number. */
export interface KOFHeader {
  job: string;
  /** As written: DDMMYYYY in version 2. */
  date: string;
  version: number | null;
  /** K.sys: a SOSI code or an EPSG code. */
  coordinateSystem: number | null;
  municipality: string;
  /** The road number of a version 1 header. */
  road: string;
  /** The whole units field, such as `'$11100000000'`. */
  units: string;
  observer: string;
  firstAxis: 'north' | 'east';
  distanceUnit: 'metres' | 'feet';
}

/**
 * A row of block 05, 50, 32, 33, 35, 42, 43 or 45, with the attributes around it.
 *
 * It is a class for speed. The first thousand records are held while the coordinate system is
 * chosen. Were they object literals, V8 would see them survive, and allocate every later one in its
 * old generation. That makes reading three times slower.
 */
export class PositionRecord {
  readonly type = 'position';
  line!: number;
  name!: string;
  fcode!: string;
  /** The numbers in the order of the row. `third` is NaN when blank. */
  first!: number;
  second!: number;
  third!: number;

  constructor(
    line: number,
    readonly block: number,
    fields: Pick<Fields, 'name' | 'fcode' | 'numbers'>,
    public attributes: KOFAttributes | null
  ) {
    this.fill(line, fields.name, fields.fcode, fields.numbers);
  }

  /**
   * Sets the values. The fast lane also calls this to reuse a record, which is safe only if no
   * stage has kept that record.
   */
  fill(line: number, name: string, fcode: string, numbers: number[]): this {
    this.line = line;
    this.name = name;
    this.fcode = fcode;
    this.first = numbers[0];
    this.second = numbers[1];
    this.third = numbers[2];
    return this;
  }
}

/** A row of block 02. */
export interface SetUpRecord {
  type: 'set-up';
  line: number;
  name: string;
  fcode: string;
  /** NaN when blank. */
  instrumentHeight: number;
  attributes: KOFAttributes | null;
}

/** A row of block 03 or 04, in the file's units. A blank number is NaN. */
export interface SightRecord {
  type: 'sight';
  line: number;
  block: 3 | 4;
  name: string;
  fcode: string;
  direction: number;
  /** The zenith angle in block 03, the height difference in 04. */
  vertical: number;
  /** The slope distance in block 03, the horizontal one in 04. */
  distance: number;
  targetHeight: number;
  attributes: KOFAttributes | null;
}

export type KOFRecord =
  | PositionRecord
  | SetUpRecord
  | SightRecord
  /** A position row with a "-" before it. */
  | {type: 'switched-off'; line: number; name: string}
  /**
   * Stands in for a position, a set-up or a sight that is not read. It still takes its turn among
   * lines that are measured by turns (a saw or a wave).
   */
  | {type: 'gap'; line: number; block: number}
  | {type: 'line-code'; line: number; code: number}
  | {type: 'station-name'; line: number; name: string}
  | {type: 'feature-text'; line: number; text: string}
  /** `systemText` is the header's coordinate system (K.sys), if given as text such as "UTM32". */
  | {type: 'header'; line: number; header: KOFHeader; systemText?: string}
  /** What the next position, in a point list or GeoJSON, says of its own system. */
  | {type: 'row-system'; line: number; evidence: RowSystem}
  /** A comment, or a switched-off row, that names a coordinate system. */
  | {type: 'crs-comment'; line: number; mentions: Mentions; isSwitchedOff: boolean};

export function isGridBlock(block: number): boolean {
  return block === 5 || block === 50;
}

export function isGnssBlock(block: number): boolean {
  return block > 30 && block < 50;
}

export function isStationBlock(block: number): boolean {
  return block === 32 || block === 42;
}

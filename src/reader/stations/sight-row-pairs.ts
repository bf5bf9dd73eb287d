import {
  MAX_WAITING_ITEMS,
  type BadSight,
  type FeatureText,
  type PlacedItem,
  type Turn
} from '../placing/items.js';
import type {Vertex} from '../placing/vertex.js';
import {CHECK_CALC_CODE, MEAN_CALC_CODE} from '../records/layouts.js';
import type {SightRecord} from '../records/records.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';
import type {ObservedItem} from './items.js';
import {SAME_POINT_METRES} from './misfits.js';
import {reportClashes} from './point-attributes.js';
import {areOppositeFaces, getUnits, toReading} from './sight.js';

type SightRow = SightRecord | BadSight;

/**
 * Finds the sights that stand beside a position row of their own name:
 *
 *     03 a   7001    352.9457  99.8995   31.622  1.600
 *     05 a   7001    6541320.125  312045.750   14.500
 *
 * The two are one point. Whichever came first, the paired sight is passed on before the row. Sights
 * to one target in both faces are one point too, and are passed on together.
 *
 * Holds back the rows of one point, until the next row shows whether it belongs with them. In a
 * file without a total station it holds nothing.
 */
export class SightRowPairs implements Stage<PlacedItem> {
  /** True from the first 02, 03 or 04 row on. */
  hasTotalStation = false;
  private units = getUnits(null);
  private row: Turn | null = null;
  /** A sight, and its repeats. */
  private sights: SightRow[] = [];
  private isRowAbove = false;
  /** The text rows (block 12) that came after the held row or sights. */
  private texts: FeatureText[] = [];
  /** The previous point's position row, if that point also had a sight, as in "03 A, 05 A". */
  private lastPairedRow: Turn | null = null;

  constructor(
    private readonly next: Stage<ObservedItem>,
    private readonly context: StationContext
  ) {}

  push(item: PlacedItem): void {
    if (item.type === 'vertex' && !this.hasTotalStation) this.next.push(item);
    else this.route(item);
  }

  flush(): void {
    this.release();
    this.lastPairedRow = null;
  }

  private route(item: PlacedItem): void {
    switch (item.type) {
      case 'vertex':
      case 'missing-vertex':
        return this.hasTotalStation ? this.addRow(item) : this.next.push(item);
      case 'sight':
      case 'bad-sight':
        this.hasTotalStation = true;
        return this.addSight(item);
      case 'feature-text':
        if (!this.row && this.sights.length === 0) return this.next.push(item);
        if (this.texts.push(item) >= MAX_WAITING_ITEMS) this.release();
        return;
      case 'set-up':
        this.passStationRow(item.name);
        this.hasTotalStation = true;
        break;
      case 'bad-set-up':
        this.hasTotalStation = true;
    }
    this.flush();
    if (item.type === 'header') this.units = getUnits(item.header);
    this.next.push(item);
  }

  /**
   * Called at an 02 row. In "03 A, 05 A, 05 F, 02 F", the measured point A has a sight, but F has
   * none. So "05 F" is passed on as the station's position, and not as a measured vertex.
   */
  private passStationRow(name: string): void {
    const {row} = this;
    if (!this.lastPairedRow || this.sights.length > 0) return;
    if (row?.type !== 'vertex' || !name || row.name !== name) return;
    this.row = null;
    this.next.push({type: 'station-row', row});
    this.passTexts();
  }

  private addRow(row: Turn): void {
    const sight = this.sights.at(-1);
    const isPair = !this.row && sight !== undefined && this.isSamePoint(sight, row);
    if (isPair) {
      // A text row between the sight and its row belongs to their point, so it is passed on first.
      this.passTexts();
      this.row = row;
      this.isRowAbove = false;
      this.release();
    } else {
      this.release();
      this.row = row;
      this.isRowAbove = true;
    }
  }

  private addSight(sight: SightRow): void {
    const {row, sights} = this;
    const belongs =
      sights.length > 0
        ? sight.name === sights[0].name &&
          (asksForMean(sight) ||
            this.isRepeat(sights[0], sight) ||
            sights.every(earlier => this.isOtherFace(earlier, sight)))
        : row !== null && this.isSamePoint(row, sight);
    if (belongs && sights.length < MAX_WAITING_ITEMS) this.passTexts();
    else this.release();
    this.sights.push(sight);
  }

  /**
   * Whether `sight` repeats `first`, such as in the second face. If their distances differ, or a
   * text row stands between them, they go to two points that share a name.
   */
  private isRepeat(first: SightRow, sight: SightRow): boolean {
    if (first.type !== 'sight' || sight.type !== 'sight' || this.texts.length > 0) return false;
    return !(Math.abs(first.distance - sight.distance) > SAME_POINT_METRES);
  }

  private isOtherFace(one: SightRow, other: SightRow): boolean {
    if (one.type !== 'sight' || other.type !== 'sight' || one.name === '') return false;
    return areOppositeFaces(toReading(one, this.units), toReading(other, this.units));
  }

  private isSamePoint(upper: Turn | SightRow, lower: Turn | SightRow): boolean {
    // An unreadable row has no name to compare. If the previous point had both a sight and a
    // position row, `upper` and `lower` are taken as such a pair too. Counting them as two points
    // would send the later vertices of a saw to the wrong lines.
    if (upper.name === null || lower.name === null) return this.lastPairedRow !== null;
    // Code 38 on only the lower row asks for the mean of the two, so they are not a pair.
    if (this.context.isComputing && asksForMean(lower) && !asksForMean(upper)) return false;
    return upper.name !== '' && upper.name === lower.name;
  }

  private release(): void {
    const {row, sights, lastPairedRow} = this;
    if (!row && sights.length === 0) return;
    this.row = null;
    this.sights = [];
    this.lastPairedRow = sights.length > 0 ? row : null;
    if (row) this.passRow(row, sights);
    else this.passSights(sights, lastPairedRow);
    this.passTexts();
  }

  private passRow(row: Turn, sights: SightRow[]): void {
    const records = sights.filter(sight => sight.type === 'sight');
    if (row.type === 'missing-vertex') {
      // The row has no position, so any sights to its point are passed on in its place.
      for (const item of records.length > 0 ? records : [row]) this.next.push(item);
      return;
    }
    for (const record of records) {
      this.moveAttributes(record, row);
      this.next.push({type: 'paired-sight', record, row, isRowAbove: this.isRowAbove});
    }
    this.next.push(row);
  }

  /**
   * Passes on sights for which no position row is held. `row` is the position row of the pair just
   * above, if any. In "03 A, 05 A, 03 A", the last sight is paired with that "05 A" too.
   */
  private passSights(sights: SightRow[], row: Turn | null): void {
    const records = row?.name === sights[0].name ? [] : this.findTwoFaces(sights);
    if (records.length > 0) this.next.push({type: 'two-faces', records});
    for (const record of sights.slice(records.length)) {
      const isPair = record.type === 'sight' && row?.type === 'vertex' && row.name === record.name;
      this.next.push(isPair ? {type: 'paired-sight', record, row, isRowAbove: true} : record);
    }
  }

  /** The sights above any check or code 38, if they have both faces. Otherwise none. */
  private findTwoFaces(sights: SightRow[]): SightRecord[] {
    const records: SightRecord[] = [];
    for (const sight of sights) {
      const isCheck = sight.attributes?.calcCode === CHECK_CALC_CODE;
      if (sight.type !== 'sight' || isCheck || (records.length > 0 && asksForMean(sight))) break;
      records.push(sight);
    }
    return records.some(record => this.isOtherFace(records[0], record)) ? records : [];
  }

  private passTexts(): void {
    for (const text of this.texts.splice(0)) this.next.push(text);
  }

  /**
   * Moves a sight's attributes to its position row, since that row gives the point. Calculation
   * codes 35 (check) and 38 (mean) stay with the sight.
   */
  private moveAttributes(sight: SightRecord, row: Vertex): void {
    row.fcode ||= sight.fcode;
    if (!sight.attributes) return;
    reportClashes(this.context.log, row, {...sight, fcode: ''});
    const {calcCode, ...others} = sight.attributes;
    const isAboutSight = calcCode === CHECK_CALC_CODE || calcCode === MEAN_CALC_CODE;
    row.attributes = {...(isAboutSight ? others : sight.attributes), ...row.attributes};
    sight.attributes = isAboutSight ? {calcCode} : null;
  }
}

function asksForMean({attributes}: Turn | SightRow): boolean {
  return attributes?.calcCode === MEAN_CALC_CODE;
}

import {createMissingVertex, type FeatureText, type Turn} from '../placing/items.js';
import type {Vertex} from '../placing/vertex.js';
import type {KOFAttributes} from '../records/attributes.js';
import {countStartedLines} from '../records/line-starts.js';
import type {SetUpRecord, SightRecord} from '../records/records.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';
import {HeldSights} from './held-sights.js';
import type {ComputedItem, ObservedItem, PairedSight} from './items.js';
import {LostSights} from './lost-sights.js';
import {SAME_POINT_METRES} from './misfits.js';
import {getSharedQuality, reportUnusedAttributes} from './point-attributes.js';
import {classifyCode} from './program-codes.js';
import {SetUpRows} from './set-up-rows.js';
import {SetUp} from './set-up.js';
import {findImpossibleNumber, findLack, getUnits, readSight, type Sight} from './sight.js';
import {findGap, toKnownPoint} from './site-plane.js';

const MAX_HELD_ROWS = 10_000;
/** A row this close to its known point is a copy of it, and no measurement. */
const COPY_METRES = 0.0005;

/**
 * Turns 02, 03 and 04 rows into vertices. It decides which sights orient a set-up and which give
 * points, and leaves the arithmetic to `SetUp`.
 *
 * Holds back a set-up's backsights and sets, since they are solved together. Text rows (block 12)
 * among them wait too. Each sight after that, or pair of faces, gives its vertex at once.
 */
export class TotalStation implements Stage<ObservedItem> {
  private units = getUnits(null);
  private setUpRow: SetUpRecord | null = null;
  /** `null` without a readable 02 row, and under the option `observations: false`. */
  private setUp: SetUp | null = null;
  private held: HeldSights | null = null;
  private readonly lostSights: LostSights;
  /** Whether a line, or a group of loose points (09 94), is open. */
  private isGroupOpen = false;
  private readonly setUpRows: SetUpRows;
  /** The position row of the latest backsight or check. It arrives just after its sight. */
  private targetRow: Vertex | null = null;
  /** A position row with the station's name, found below the 02 row while sights are held. */
  private stationRow: Vertex | null = null;

  constructor(
    private readonly next: Stage<ComputedItem>,
    private readonly context: StationContext
  ) {
    this.setUpRows = new SetUpRows(next, context);
    this.lostSights = new LostSights(context);
  }

  push(item: ObservedItem): void {
    if (item.type === 'vertex' && this.held === null && item !== this.targetRow)
      this.next.push(item);
    else this.route(item);
  }

  flush(): void {
    this.endSetUp();
  }

  private route(item: ObservedItem): void {
    switch (item.type) {
      case 'set-up':
        return this.startSetUp(item);
      case 'sight':
        return this.addSight(item, null);
      case 'paired-sight':
        return this.addSight(item.record, item);
      case 'two-faces':
        return this.addSight(item.records[0], null, item.records.slice(1));
      case 'bad-set-up':
        this.endSetUp();
        this.held = new HeldSights();
        return;
      case 'bad-sight':
        // An unreadable sight gives a missing vertex. While sights are held, it is taken for a
        // backsight instead, and gives nothing.
        if (this.held?.isClosed) this.solve();
        if (!this.held) this.next.push(createMissingVertex(item));
        return;
      case 'section-end':
        if (!item.isGridChanging) return;
        this.endSetUp();
        return this.pushNoPoint(null);
      case 'base-name':
        this.releaseAbove(item.name);
        return this.pushNoPoint(null);
      case 'feature-text':
        if (!this.held) break;
        this.held.addText(item);
        return this.countRow(this.held, item.line);
      case 'station-row':
        this.releaseAbove(item.row.name);
        if (this.setUpRows.isLineOpen) this.pushNoPoint(null);
        return this.setUpRows.push(item.row);
      case 'vertex':
        return this.addRow(item);
      case 'missing-vertex':
        this.releaseAbove(item.name);
        break;
      case 'station':
        this.releaseAbove(item.vertex.name);
        break;
      case 'line-code':
        this.followCode(item.code, item.line);
        break;
      case 'header':
        this.endSetUp();
        this.units = getUnits(item.header);
        this.isGroupOpen = this.setUpRows.isLineOpen = false;
    }
    this.next.push(item);
  }

  private startSetUp(record: SetUpRecord): void {
    this.endSetUp();
    this.pushNoPoint(record.attributes);
    this.setUpRows.checkStation(record.name);
    this.held = new HeldSights();
    this.setUpRow = record;
    if (!this.context.isComputing) return;
    this.checkNumbers(record);
    this.setUp = new SetUp(record, this.units, this.context);
  }

  private endSetUp(): void {
    this.solve();
    this.setUp?.finish();
    this.lostSights.report();
    this.setUp = this.setUpRow = this.stationRow = null;
  }

  private addRow(row: Vertex): void {
    const isStation = this.held !== null && row.name !== '' && row.name === this.setUpRow?.name;
    if (isStation) {
      this.stationRow = row;
      if (this.setUp?.isFreeStation) row.fcode ||= this.setUpRow?.fcode ?? '';
    }
    this.releaseAbove(row.name);
    if (isStation || row === this.targetRow) this.setUpRows.push(row);
    else this.next.push(row);
  }

  /** `repeats` are the other sights of a measurement in two faces. */
  private addSight(
    record: SightRecord,
    pair: PairedSight | null,
    repeats: SightRecord[] = []
  ): void {
    if (this.held?.isClosed) this.solve();
    const sight = this.readSight(record);
    const {held, setUp} = this;
    if (held || sight.isCheck) {
      this.pushNoPoint(record.attributes);
      sight.known = this.context.knownPoints.find(record.name);
    }
    setUp?.settleStation();
    this.setUpRows.lastSettledLine = Math.max(record.line, pair?.row.line ?? 0);
    if (pair) this.pairWithRow(sight, pair);
    else held?.countBacksight(sight);
    if (sight.known) {
      if (!pair) this.context.stationLog.checkAge(record);
      if (setUp) this.context.stationLog.addKnownPoint(record.name, sight.known);
    }
    if (held && (held.add(sight) || this.isUncomputedBacksight(sight))) {
      this.countRow(held, record.line);
      return repeats.forEach(repeat => this.addSight(repeat, null));
    }
    this.solve();
    if (setUp) this.pushPoint(setUp.measure([sight, ...repeats.map(each => this.readSight(each))]));
    else if (!sight.isCheck && !sight.ownRow) this.pushPoint(this.lostSights.skip(record));
  }

  /** For a pair such as "03 A, 05 A": decides if A is a backsight, a check or a measured point. */
  private pairWithRow(sight: Sight, {row, isRowAbove}: PairedSight): void {
    const {held} = this;
    const gap = sight.known ? findGap(sight.known, row, this.context.systems) : Infinity;
    const isKnown = gap < SAME_POINT_METRES;
    // While sights are held, this sight is a backsight in three cases: its row copies a known
    // point, the sight has no distance, or the set-up still lacks backsights.
    const isBacksight =
      held !== null &&
      (gap < COPY_METRES ||
        findLack(sight.reading) === 'distance' ||
        !held.hasEnoughBacksights(this.setUp?.isFreeStation ?? false));
    if (sight.isCheck || isBacksight) {
      // A position row that matches a known point, or follows a check, is kept out of an open line.
      // Any other row may be a measured vertex, so it stays in the line, with a warning.
      if (isKnown || (sight.isCheck && !isRowAbove)) this.targetRow = row;
      else this.setUpRows.warnOfVertex(row.name, row.line, row);
      // If the row is above the sight, the row gives the target's position. A row below the sight
      // is used only if the target is not known already.
      if (isRowAbove) sight.known = null;
      held?.countBacksight(sight);
      sight.known ??= toKnownPoint(row);
    } else {
      if (held && isKnown) this.setUpRows.warnOfVertex(row.name, row.line, row);
      sight.known = null;
      const quality = this.setUpRow && getSharedQuality(this.setUpRow, row.attributes);
      if (quality) row.attributes = {...row.attributes, ...quality};
    }
    sight.ownRow = row;
    if (held) this.pushTexts(held.releasePoint(row));
  }

  /** Whether the target was measured earlier, but not computed because of `observations: false`. */
  private isUncomputedBacksight({record, ownRow}: Sight): boolean {
    return !ownRow && this.context.knownPoints.findAbsent(record.name, 'uncomputed') !== null;
  }

  private followCode(code: number, line: number): void {
    const kind = classifyCode(code);
    if (kind === 'set' || kind === 'half-set') {
      this.held ??= new HeldSights();
      this.held.startSet(kind === 'half-set');
      this.countRow(this.held, line);
    } else if (kind === 'orientation-end' && this.held) {
      this.held.isClosed = true;
    } else if (this.held?.isEndedByCode(kind)) {
      this.solve();
    }
    if (kind === 'orientation-end' || kind === 'line-start') this.setUp?.endBacksights();
    if (kind === 'line-start' || kind === 'line-end') {
      this.isGroupOpen = kind === 'line-start';
      this.setUpRows.isLineOpen = countStartedLines(code) > 0;
      this.setUpRows.lastSettledLine = line;
    }
  }

  /** Called before a position row is passed on. Passes on what is held and must come before it. */
  private releaseAbove(name: string | null): void {
    if (this.held?.isEndedByPosition(name, this.isGroupOpen)) this.solve();
    else if (this.held) this.pushTexts(this.held.takeTexts());
  }

  private countRow(held: HeldSights, line: number): void {
    if (++held.rowCount < MAX_HELD_ROWS) return;
    if (this.context.isComputing) this.context.log.report(line, {kind: 'orientation-too-long'});
    this.solve();
  }

  /** Solves what is held, and passes on its points. */
  private solve(): void {
    const {held, setUp} = this;
    if (!held) return;
    this.held = null;
    const {freeStation, points} = setUp?.solve(held) ?? {
      points: held.listNewPoints().map(record => this.lostSights.skip(record))
    };
    if (freeStation && !this.isGivenByRow(freeStation)) {
      this.next.push({type: 'station', vertex: freeStation});
      this.context.knownPoints.add(freeStation);
    }
    for (const point of points) {
      this.pushTexts(held.releasePoint(point));
      this.pushPoint(point);
    }
    this.pushTexts(held.takeTexts());
  }

  /** Whether the computed free station matches a position row of its name. A mismatch warns. */
  private isGivenByRow(freeStation: Vertex): boolean {
    const {stationLog, log} = this.context;
    const isGiven =
      this.stationRow && !stationLog.addRemeasured(toKnownPoint(this.stationRow), freeStation);
    if (isGiven && this.setUpRow) reportUnusedAttributes(log, this.setUpRow, 'known-station');
    return !!isGiven;
  }

  private readSight(record: SightRecord): Sight {
    if (this.context.isComputing) this.checkNumbers(record);
    return readSight(record, this.units);
  }

  private checkNumbers(record: SetUpRecord | SightRecord): void {
    const problem = findImpossibleNumber(record, this.units);
    if (problem) this.context.log.report(record.line, problem);
  }

  private pushPoint(point: Turn | null): void {
    if (!point) return;
    if (point.type === 'missing-vertex') this.lostSights.noteIfHelper(point);
    this.next.push(point);
  }

  private pushTexts(texts: FeatureText[]): void {
    for (const text of texts) this.next.push(text);
  }

  private pushNoPoint(attributes: KOFAttributes | null): void {
    this.next.push({type: 'no-point', attributes});
  }
}

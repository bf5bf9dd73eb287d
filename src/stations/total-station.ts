import type {WarningLog} from '../problems/warning-log.js';
import type {Systems} from '../geometry/plane.js';
import {Vertex} from '../geometry/shapes.js';
import type {KOFStation} from './station-report.js';
import type {KOFHeader, SetUpRecord, SightRecord} from '../records/records.js';
import type {Drafter} from '../placing/drafter.js';
import type {KnownPoints} from '../placing/known-points.js';
import {createHeld, getTargetKey, type FeatureText, type Held} from './held-sights.js';
import type {Measurement} from './measurement.js';
import {classifyCode, type CodeKind} from './program-codes.js';
import {ABSENCE} from '../placing/position-ring.js';
import {SetUpLog} from './station-log.js';
import {getSharedQuality, SetUp} from './set-up.js';
import type {PairedSight} from './sight-row-pairs.js';
import {toKnownPoint} from './site-plane.js';
import {findImpossible, findLack, getUnits, readSight, type Sight} from './sight.js';

const MAX_GATHERED_ROWS = 10_000;
const HELPER_CALC_CODE = '34';

/** Follows the 02, 03 and 04 rows: which sights orient a set-up, and which give points. */
export class TotalStation {
  private readonly reports: SetUpLog;
  private units = getUnits(null);
  private setUp: SetUp | null = null;
  private setUpRow: SetUpRecord | null = null;
  /** The station's name, until its position is found or it is taken to be free. */
  private soughtName: string | null = null;
  /** Sights that have no 02 row. */
  private orphans: KOFStation | null = null;
  private held: Held | null = null;
  /** Until a code ends the orientation, a sight to an unknown name may be meant for it. */
  private mayBeBacksight = false;
  private isLineOpen = false;

  /** Without `isComputing`, rows only take their turns. */
  constructor(
    private readonly isComputing: boolean,
    private readonly known: KnownPoints,
    private readonly drafter: Drafter,
    private readonly systems: Systems,
    private readonly log: WarningLog
  ) {
    this.reports = new SetUpLog(known, log);
    drafter.means.onRepeat = (earlier, later) => {
      if (later.attributes?.method === 'polar') this.setUp?.addRepeat(earlier, later);
    };
    drafter.onComputed = vertex => this.reports.compareWithGiven(vertex);
  }

  get stations(): KOFStation[] {
    return this.reports.stations;
  }

  addSetUp(record: SetUpRecord): void {
    this.endSetUp();
    this.drafter.interrupt(record.attributes);
    this.held = createHeld();
    this.mayBeBacksight = true;
    this.setUpRow = record;
    if (!this.isComputing) return;
    this.checkNumbers(record);
    const height = (record.instrumentHeight || 0) * this.units.length;
    this.setUp = new SetUp(record, height, this.systems, this.reports);
    this.soughtName = this.setUp.isFree ? null : record.name;
    this.seekStation();
  }

  addSight(record: SightRecord, pair: PairedSight | null = null): void {
    if (this.held?.isEnding) this.solve();
    if (this.isComputing) this.checkNumbers(record);
    const sight = readSight(record, this.units);
    if (this.held || sight.isCheck) {
      this.drafter.interrupt(record.attributes);
      sight.known = this.known.find(record.name);
    }
    if (this.soughtName !== null) this.seekStation();
    this.soughtName = null;
    if (pair) this.pairWithRow(sight, pair);
    else this.noteBacksight(sight);
    if (sight.known) {
      if (!pair) this.reports.checkAge(record);
      if (this.setUp) this.reports.addKnownPoint(this.setUp.report, record.name, sight.known);
    }
    if (this.held && this.hold(sight, this.held)) return;
    this.solve();
    if (this.setUp) {
      if (!this.setUp.isSolved && !sight.ownRow) this.explainUnsolved(this.setUp, sight);
      for (const point of this.setUp.measure(sight)) this.draw(point);
    } else if (!sight.isCheck && !sight.ownRow) {
      this.skip(record);
    }
  }

  /** For a row of block 02, 03 or 04 that was not read. */
  addGap(block: number, line: number): void {
    if (block === 2) {
      this.endSetUp();
      this.held = createHeld();
      return;
    }
    if (this.held?.isEnding) this.solve();
    if (!this.held) this.drafter.add({name: null, line, attributes: null});
  }

  /** Called before any other row that takes a turn. */
  makeWayFor(name: string | null): void {
    const {held} = this;
    if (!held) return;
    // Such a row may give a backsight its position, so it ends a set only when the order matters.
    const isInTheWay = this.isLineOpen ? held.targets.size > 0 : held.targets.has(name ?? '');
    if (held.isEnding || isInTheWay) this.solve();
    else this.passTexts(held.texts);
  }

  addFeatureText(text: string, line: number): void {
    const {held} = this;
    if (!held) return this.drafter.addFeatureText(text, line);
    held.texts.push({text, line});
    this.count(held, line);
  }

  addLineCode(code: number, line: number): void {
    const kind = classifyCode(code);
    if (kind === 'set' || kind === 'half-set') {
      this.held ??= createHeld();
      this.held.isEnding = false;
      this.held.backsights.clear();
      this.held.sets.push({isHalf: kind === 'half-set', sights: []});
      this.count(this.held, line);
    } else if (kind === 'details' && this.held) {
      this.held.isEnding = true;
    } else if (this.held && this.isEndedBy(kind, this.held)) {
      this.solve();
    }
    if (kind === 'details' || kind === 'start') this.mayBeBacksight = false;
    if (kind === 'start' || kind === 'end') this.isLineOpen = kind === 'start';
  }

  /** At an 01 row, with that header, or at the end. */
  endFile(header: KOFHeader | null): void {
    this.endSetUp();
    this.units = getUnits(header);
    this.isLineOpen = false;
  }

  endSetUp(): void {
    this.solve();
    this.setUp?.finish();
    if (this.orphans) this.reports.finish(this.orphans, 'no-row');
    this.setUp = this.setUpRow = this.orphans = this.soughtName = null;
  }

  private isEndedBy(kind: CodeKind, {loose, sets, isEnding}: Held): boolean {
    if (kind === 'start' || isEnding) return true;
    if (kind === 'abc') return loose.length > 0 || sets.length > 0;
    return kind === 'end' && sets.length > 0;
  }

  /** Tried again at the first sight, since some instruments write the 05 row below the 02 row. */
  private seekStation(): void {
    const {setUp, soughtName} = this;
    if (!setUp || soughtName === null) return;
    setUp.station = this.known.find(soughtName);
    if (!setUp.station) return;
    this.soughtName = null;
    this.reports.checkAge(setUp.report);
    this.reports.addKnownPoint(setUp.report, soughtName, setUp.station);
  }

  private noteBacksight({record, known, isCheck, reading}: Sight): void {
    const backsights = this.held?.backsights;
    if (!backsights || !known || isCheck) return;
    backsights.set(record.name, backsights.get(record.name) || findLack(reading) === null);
  }

  /** A sight checks the row beside it. In an orientation that needs it, it is a backsight, though. */
  private pairWithRow(sight: Sight, {row, isRowAbove}: PairedSight): void {
    const {held} = this;
    const isBacksight =
      held !== null && (findLack(sight.reading) === 'distance' || !this.isEnough(held));
    if (sight.isCheck || isBacksight) {
      if (isRowAbove) sight.known = null;
      this.noteBacksight(sight);
      sight.known ??= toKnownPoint(row);
    } else {
      sight.known = null;
      const quality = this.setUpRow && getSharedQuality(this.setUpRow, row.attributes);
      if (quality) row.attributes = {...row.attributes, ...quality};
    }
    sight.ownRow = row;
    // The row takes the turn of a set's target, and the texts above its sights.
    this.passTexts(held?.targets.get(row.name) ?? []);
    held?.targets.delete(row.name);
  }

  private isEnough({backsights}: Held): boolean {
    const isFree = this.setUp !== null && !this.setUp.station;
    if (!isFree) return backsights.size > 0;
    return (
      backsights.size > 2 || (backsights.size === 2 && [...backsights.values()].every(Boolean))
    );
  }

  /** Returns whether the sight belongs with those that are held. */
  private hold(sight: Sight, held: Held): boolean {
    const {record, known, isCheck, reading} = sight;
    const set = held.sets[held.sets.length - 1];
    const isNew = !known && !isCheck;
    if (set) {
      set.sights.push(sight);
      if (isNew && !sight.ownRow) {
        const key = getTargetKey(record);
        held.targets.set(key, [...(held.targets.get(key) ?? []), ...held.texts.splice(0)]);
      }
    } else if (!isNew) {
      held.loose.push(sight);
    } else if (findLack(reading) === 'distance') {
      held.unknown.push(record);
    } else if (
      sight.ownRow ||
      this.known.memory.findAbsent(record.name, ABSENCE.uncomputed) === null
    ) {
      return false;
    }
    this.count(held, record.line);
    return true;
  }

  private count(held: Held, line: number): void {
    if (++held.rowCount < MAX_GATHERED_ROWS) return;
    const message =
      'An orientation or its sets end here, at 10,000 rows, and later sights give single points. Check for a missing 09 39.';
    if (this.isComputing) this.log.add('observations-capped', line, message);
    this.solve();
  }

  private solve(): void {
    const {held, setUp, drafter} = this;
    if (!held) return;
    this.held = null;
    if (setUp) {
      const {freeStation, points} = setUp.solve(held);
      if (freeStation) drafter.addStation(freeStation);
      for (const point of points) {
        this.passTexts(held.targets.get(getTargetKey(point)) ?? []);
        this.draw(point);
      }
    } else {
      for (const {record, known, isCheck} of held.sets.flatMap(({sights}) => sights)) {
        const texts = held.targets.get(getTargetKey(record));
        if (known || isCheck || !texts) continue;
        held.targets.delete(getTargetKey(record));
        this.passTexts(texts);
        this.skip(record);
      }
    }
    this.passTexts(held.texts);
  }

  private passTexts(texts: FeatureText[]): void {
    for (const {text, line} of texts.splice(0)) this.drafter.addFeatureText(text, line);
  }

  private checkNumbers(record: SetUpRecord | SightRecord): void {
    const field = findImpossible(record, this.units);
    if (field) this.reports.reportImpossible(record, field);
  }

  private explainUnsolved(setUp: SetUp, {record, isCheck}: Sight): void {
    if (this.known.find(record.name)) {
      if (!isCheck) setUp.noteLateBacksight(record);
    } else if (this.mayBeBacksight) {
      this.reports.addMissing(setUp.report, record.name);
    }
  }

  private draw(point: Measurement): void {
    const isLost = this.isComputing && !(point instanceof Vertex);
    if (isLost && point.attributes?.calcCode === HELPER_CALC_CODE) {
      this.known.memory.addAbsent(point.name ?? '', ABSENCE.lostHelper, point.line);
    }
    this.drafter.add(point);
  }

  private skip(record: SightRecord): void {
    // Had it been computed, a later set-up could have sighted it without taking a turn.
    if (!this.isComputing)
      this.known.memory.addAbsent(record.name, ABSENCE.uncomputed, record.line);
    else (this.orphans ??= this.reports.start('', record.line)).lostSights++;
    this.draw(record);
  }
}

import type {WarningLog} from '../diagnostics/warning-log.js';
import type {Systems} from '../geometry/plane.js';
import type {KOFStation} from '../observations/station-report.js';
import type {KOFHeader, SetUpRecord, SightRecord} from '../records/records.js';
import type {Drafter} from './drafter.js';
import type {KnownPoints} from './known-points.js';
import {classifyCode, type CodeKind} from './program-codes.js';
import {ABSENCE} from './position-memory.js';
import {SetUpLog} from './set-up-log.js';
import {SetUp, type Gathering} from './set-up.js';
import {findLack, getUnits, readSight, type Sight} from './sight.js';

const MAX_GATHERED_ROWS = 10_000;

/** Rows that are held until they can be solved together. */
interface Held extends Gathering {
  rowCount: number;
  /** The names of the sets' new targets. */
  newNames: Set<string>;
  texts: {text: string; line: number}[];
  /** After 09 39, which a further set can still follow. */
  isEnding: boolean;
}

function createHeld(): Held {
  const newNames = new Set<string>();
  return {loose: [], sets: [], rowCount: 0, newNames, unknown: [], texts: [], isEnding: false};
}

/** Follows the 02, 03 and 04 rows: which sights orient a set-up, and which give points. */
export class TotalStation {
  private readonly reports: SetUpLog;
  private units = getUnits(null);
  private setUp: SetUp | null = null;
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
  }

  get stations(): KOFStation[] {
    return this.reports.stations;
  }

  addSetUp(record: SetUpRecord): void {
    this.endSetUp();
    this.drafter.interrupt(record.attributes);
    this.held = createHeld();
    this.mayBeBacksight = true;
    if (!this.isComputing) return;
    const height = (record.instrumentHeight || 0) * this.units.length;
    this.setUp = new SetUp(record, height, this.systems, this.reports);
    this.soughtName = this.setUp.isFree ? null : record.name;
    this.seekStation();
  }

  addSight(record: SightRecord): void {
    if (this.held?.isEnding) this.solve();
    const sight = readSight(record, this.units);
    if (this.held || sight.isCheck) {
      this.drafter.interrupt(record.attributes);
      sight.known = this.known.find(record.name);
    }
    if (this.soughtName !== null) this.seekStation();
    this.soughtName = null;
    if (this.held && this.hold(sight, this.held)) return;
    this.solve();
    if (this.setUp) {
      if (this.mayBeBacksight && !this.setUp.isSolved) this.noteIfMissing(record.name);
      for (const point of this.setUp.measure(sight)) this.drafter.add(point);
    } else if (!sight.isCheck) {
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
    const isInTheWay = this.isLineOpen ? held.newNames.size > 0 : held.newNames.has(name ?? '');
    if (held.isEnding || isInTheWay) this.solve();
    else this.passTexts(held, Infinity);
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
    this.setUp = this.orphans = this.soughtName = null;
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
    if (setUp.station) this.soughtName = null;
  }

  /** Returns whether the sight belongs with those that are held. */
  private hold(sight: Sight, held: Held): boolean {
    const {record, known, isCheck, reading} = sight;
    const set = held.sets[held.sets.length - 1];
    const isNew = !known && !isCheck;
    if (set) {
      set.sights.push(sight);
      if (isNew && record.name !== '') held.newNames.add(record.name);
    } else if (!isNew) {
      held.loose.push(sight);
    } else if (findLack(reading) === 'distance') {
      held.unknown.push(record);
    } else if (this.known.memory.findAbsent(record.name, ABSENCE.uncomputed) === null) {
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
        this.passTexts(held, point.line);
        drafter.add(point);
      }
    } else {
      for (const {record, known, isCheck} of held.sets.flatMap(({sights}) => sights)) {
        if (known || isCheck || !(record.name === '' || held.newNames.delete(record.name)))
          continue;
        this.passTexts(held, record.line);
        this.skip(record);
      }
    }
    this.passTexts(held, Infinity);
  }

  private passTexts({texts}: Held, beforeLine: number): void {
    while (texts.length > 0 && texts[0].line < beforeLine) {
      const [{text, line}] = texts.splice(0, 1);
      this.drafter.addFeatureText(text, line);
    }
  }

  private noteIfMissing(name: string): void {
    if (this.setUp && !this.known.find(name)) this.reports.addMissing(this.setUp.report, name);
  }

  private skip(record: SightRecord): void {
    // Had it been computed, a later set-up could have sighted it without taking a turn.
    if (!this.isComputing)
      this.known.memory.addAbsent(record.name, ABSENCE.uncomputed, record.line);
    else (this.orphans ??= this.reports.start('', record.line)).lostSights++;
    this.drafter.add(record);
  }
}

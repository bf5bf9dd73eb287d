import {createMissingVertex, type Turn} from '../placing/items.js';
import type {KnownPoint} from '../placing/position-ring.js';
import type {Vertex} from '../placing/vertex.js';
import type {SetUpFault} from '../../problems/en/stations.js';
import type {KOFAttributes} from '../records/attributes.js';
import type {SetUpRecord, SightRecord} from '../records/records.js';
import type {StationContext} from './context.js';
import type {HeldSights} from './held-sights.js';
import {SAME_POINT_METRES} from './misfits.js';
import {isGiven} from './numbers.js';
import {getSharedQuality, mergeRows, reportUnusedAttributes} from './point-attributes.js';
import {findOrientation, findResidual, getDistance, locateTarget} from './polar.js';
import type {Leg} from './reductions.js';
import {
  averageLegs,
  combineSets,
  findWorstRepeat,
  IndexErrors,
  reduceFaces,
  reduceSingles,
  type Round,
  type Target
} from './sets.js';
import {findLack, type Sight, type Units} from './sight.js';
import {toKnownPoint} from './site-plane.js';
import {
  fixByResection,
  fixOnPoint,
  listBacksights,
  meetsBacksights,
  toLocal,
  type StationFix
} from './station-fix.js';
import type {KOFStation} from './station-report.js';

const FREE_STATION_CALC_CODE = '31';
const MAX_MISSING_IN_WARNING = 3;

/** Solves one 02 row: finds the instrument's position and orientation, and computes points. */
export class SetUp {
  private readonly report: KOFStation;
  private readonly instrumentHeight: number;
  private readonly indexErrors = new IndexErrors();
  /** The known point that the instrument stands on; `null` for a free station. */
  private station: KnownPoint | null = null;
  private isStationSettled = false;
  private fix: StationFix | null = null;
  /** The bearing at which the instrument reads direction 0. NaN until it is oriented. */
  private orientation = NaN;
  private hasHadSet = false;

  // The next four fields only serve to explain why a set-up is not solved.
  private fault: SetUpFault | null = 'unoriented';
  /** True until 09 39 or a line start. Until then, any sight may be meant as a backsight. */
  private mayHaveBacksights = true;
  private orientationNames = new Set<string>();
  private lateBacksight: {name: string; line: number} | null = null;

  constructor(
    private readonly record: SetUpRecord,
    units: Units,
    private readonly context: StationContext
  ) {
    this.instrumentHeight = (record.instrumentHeight || 0) * units.length;
    this.report = context.stationLog.startSetUp(record);
    this.lookUpStation();
  }

  get isFreeStation(): boolean {
    return this.station === null;
  }

  /** At the first sight, looks for an unknown station again: its 05 row may follow its 02 row. */
  settleStation(): void {
    if (!this.isStationSettled && !this.station) this.lookUpStation();
    this.isStationSettled = true;
  }

  endBacksights(): void {
    this.mayHaveBacksights = false;
  }

  /** Returns the new points of the sets. `freeStation` is set if this call has located one. */
  solve(held: HeldSights): {freeStation: Vertex | null; points: Turn[]} {
    const {stationLog, log} = this.context;
    const singles = reduceSingles(held.singles);
    const rounds = combineSets(held.sets, this.indexErrors);
    const sights = [...held.singles, ...held.sets.flatMap(set => set.sights)];
    for (const {record, hasWrongFace} of sights) {
      if (hasWrongFace) log.report(record.line, {kind: 'slipped-face', name: record.name});
    }
    const wasSolved = this.isSolved;
    if (!this.station && !this.asksForFreeStation) stationLog.addMissing(this.record.name);
    const isOneCircle = !wasSolved && this.findFix(singles, rounds);

    if (singles.length > 0) this.orient(isOneCircle ? [...singles, ...rounds[0].targets] : singles);
    for (const target of singles) this.useTarget(target);
    const points = rounds.flatMap(round => this.useRound(round));
    for (const record of held.unknown) {
      stationLog.addMissing(record.name);
      if (this.isSolved) this.reportUnknownTarget(record, true);
    }
    const mark = !wasSolved && this.isSolved ? this.locateMark() : null;
    if (mark) stationLog.setPosition(mark);
    return {freeStation: this.station ? null : mark, points};
  }

  /** Gives the point of one sight or two faces after the backsights, or `null` for a check. */
  measure(sights: Sight[]): Turn | null {
    if (!this.isSolved && !sights[0].ownRow) this.noteLostSight(sights[0]);
    return this.useTarget(reduceFaces(sights));
  }

  finish(): void {
    const {knownPoints, stationLog, log} = this.context;
    const {name, line, method, missing, lostSights} = this.report;
    const {fault, isSolved} = this;
    if (fault) {
      log.report(line, {
        kind: 'set-up-unsolved',
        name,
        fault,
        isPartlySolved: isSolved,
        lostSights,
        missing: missing
          .slice(0, MAX_MISSING_IN_WARNING)
          .map(name => knownPoints.explainMissing(name)),
        isMissingMore: missing.length > MAX_MISSING_IN_WARNING,
        lateBacksight: isSolved ? null : this.lateBacksight
      });
    }
    stationLog.endSetUp();
    if (method === 'known-station') reportUnusedAttributes(log, this.record, 'known-station');
  }

  private get isSolved(): boolean {
    return this.report.method !== 'unsolved';
  }

  private get asksForFreeStation(): boolean {
    return this.record.attributes?.calcCode === FREE_STATION_CALC_CODE;
  }

  private lookUpStation(): void {
    const {knownPoints, stationLog} = this.context;
    this.station = this.asksForFreeStation ? null : knownPoints.find(this.record.name);
    if (!this.station) return;
    stationLog.checkAge(this.record);
    stationLog.addKnownPoint(this.record.name, this.station);
  }

  /** Locates the instrument. Returns true if it had to treat `singles` as part of `rounds[0]`. */
  private findFix(singles: Target[], rounds: Round[]): boolean {
    const {systems, stationLog} = this.context;
    const circles = [singles, ...rounds.map(({targets}) => targets)];
    this.orientationNames = new Set(circles.flat().map(({sights}) => sights[0].record.name));
    if (this.hasMoved(circles)) this.station = null;
    const alone = this.station
      ? fixOnPoint(this.station, this.instrumentHeight, circles.flat(), systems)
      : fixByResection(circles, systems);
    const isOneCircle = alone === 'too-few' && singles.length > 0 && rounds.length > 0;
    const fix = isOneCircle ? fixByResection([circles.slice(0, 2).flat()], systems) : alone;
    this.fix = stationLog.fix = typeof fix === 'string' ? null : fix;
    this.fault = typeof fix === 'string' ? fix : 'unoriented';
    return isOneCircle;
  }

  /** Whether the instrument has moved since an earlier free station of this name. Warns if so. */
  private hasMoved(circles: Target[][]): boolean {
    const {knownPoints, stationLog, systems, log} = this.context;
    const {name, line} = this.record;
    const earlier = this.station && !knownPoints.findGiven(name) && knownPoints.findComputed(name);
    if (!earlier || !stationLog.stations.some(setUp => setUp.line === earlier.line)) return false;
    const fix = fixByResection(circles, systems);
    const hasMoved =
      typeof fix !== 'string' &&
      getDistance(fix.instrument, toLocal(fix, earlier)) > SAME_POINT_METRES &&
      meetsBacksights(fix, circles);
    if (hasMoved) log.report(line, {kind: 'station-moved', name});
    return hasMoved;
  }

  private orient(targets: Target[]): void {
    const {fix} = this;
    if (!fix) return;
    this.orientation = findOrientation(fix.instrument, listBacksights(targets, fix));
    if (this.isSolved || !isGiven(this.orientation)) return;
    this.report.method = this.station ? 'known-station' : 'free-station';
    this.fault = null;
  }

  private useRound({targets, lastTurn}: Round): Turn[] {
    const before = this.orientation;
    this.orient(targets);
    // Only the first set can fall back on the earlier orientation: the circle may be turned between
    // sets. It cannot if its first target has no distance, as that was meant as a new backsight.
    const hasSameOrientation = !this.hasHadSet && isGiven(averageLegs(targets[0].legs).distance);
    if (!isGiven(this.orientation) && hasSameOrientation) this.orientation = before;
    this.hasHadSet = true;
    const points = targets.flatMap((target, index) => this.useTarget(target, index === 0) ?? []);
    this.orientation += lastTurn;
    return points;
  }

  /** Computes the point of a new target. If the target has a position, lists the residuals. */
  private useTarget({sights, legs}: Target, isFirstOfSet: boolean = false): Turn | null {
    const {fix} = this;
    const {stationLog} = this.context;
    const [{record, known, isCheck}] = sights;
    const ownRow = sights.find(({ownRow}) => ownRow)?.ownRow ?? null;
    const isNewPoint = !known && !isCheck && !ownRow;
    if (!fix || !isGiven(this.orientation)) {
      this.fault ??= 'unoriented';
      // A set normally starts with its backsight, so an unknown first target is listed as missing.
      if (isNewPoint && isFirstOfSet) stationLog.addMissing(record.name);
      return isNewPoint ? this.losePoint(sights) : null;
    }
    const leg = averageLegs(legs);
    const position = known ?? (ownRow && toKnownPoint(ownRow));
    let {distance} = leg;
    if (position) {
      const target = toLocal(fix, position);
      const kind = !known ? 'own-row-misfit' : isCheck ? 'check-misfit' : 'backsight-misfit';
      stationLog.addResidual(
        record,
        kind,
        findResidual(fix.instrument, this.orientation, {leg, target})
      );
      const role = kind === 'backsight-misfit' ? 'backsight' : 'check';
      for (const {record} of sights) reportUnusedAttributes(this.context.log, record, role);
      const end = known ? fix.plane.toVertex(record, target) : ownRow;
      if (end) stationLog.addSight(record, known ? role : 'point', end);
      distance = getDistance(fix.instrument, target);
    } else if (isCheck) {
      stationLog.addMissing(record.name);
      this.reportUnknownTarget(record, false);
    }
    const repeat = findWorstRepeat(legs, distance);
    if (repeat) stationLog.addResidual(sights[repeat.index].record, 'set-misfit', repeat.residual);
    return isNewPoint ? this.computePoint(sights, leg, fix) : null;
  }

  private computePoint(sights: Sight[], leg: Leg, {plane, instrument}: StationFix): Turn {
    const {stationLog, log} = this.context;
    const row = mergeRows(
      log,
      sights.map(({record}) => record)
    );
    const point = locateTarget(instrument, this.orientation, leg);
    const attributes = this.completeAttributes(row.attributes, 'polar', point.height);
    const vertex = isGiven(point.x) && plane.toVertex({...row, attributes}, point);
    if (vertex) {
      stationLog.addSight(row, 'point', vertex);
      return vertex;
    }
    const lack = findLack(sights[0].reading) ?? 'position';
    log.report(row.line, {kind: 'sight-incomplete', name: row.name, lack});
    return this.losePoint(sights);
  }

  private losePoint(sights: Sight[]): Turn {
    this.report.lostSights += sights.length;
    return createMissingVertex(sights[0].record);
  }

  /** The point on the ground below the instrument. */
  private locateMark(): Vertex | null {
    if (!this.fix) return null;
    const {plane, instrument} = this.fix;
    const height = instrument.height - this.instrumentHeight;
    const attributes = this.completeAttributes(this.record.attributes, 'free-station', height);
    return plane.toVertex({...this.record, attributes}, {...instrument, height});
  }

  private completeAttributes(
    own: KOFAttributes | null,
    method: KOFAttributes['method'],
    height: number
  ): KOFAttributes {
    const quality = getSharedQuality(this.record, own);
    const attributes: KOFAttributes = {...own, method, station: this.report.name, ...quality};
    if (this.fix?.isEllipsoidal && isGiven(height)) attributes.heightType = 'ellipsoidal';
    return attributes;
  }

  /** Notes what may explain an unsolved set-up: a backsight that is unknown, or comes too late. */
  private noteLostSight({record: {name, line}, isCheck}: Sight): void {
    if (!this.context.knownPoints.find(name)) {
      if (this.mayHaveBacksights) this.context.stationLog.addMissing(name);
    } else if (!isCheck && !this.orientationNames.has(name)) {
      this.lateBacksight ??= {name, line};
    }
  }

  private reportUnknownTarget({name, line}: SightRecord, lacksDistance: boolean): void {
    const target = this.context.knownPoints.explainMissing(name);
    this.context.log.report(line, {kind: 'target-unknown', target, lacksDistance});
  }
}

import type {Systems} from '../geometry/plane.js';
import type {Vertex} from '../geometry/shapes.js';
import {isGiven} from './numbers.js';
import {findOrientation, getDistance, locateTarget, measureMiss, measureShift} from './polar.js';
import {reduceReading, type Leg} from './reductions.js';
import {
  averageLegs,
  combineSets,
  findIndexError,
  findWorstRepeat,
  reduceToFirstFace,
  type Round,
  type Target
} from './sets.js';
import type {KOFResidual, KOFStation} from './station-report.js';
import type {KOFAttributes} from '../records/attributes.js';
import type {SetUpRecord, SightRecord} from '../records/records.js';
import {reportClashes, reportUnusedAttributes} from './lost-attributes.js';
import type {Measurement} from './measurement.js';
import type {KnownPoint} from '../placing/position-ring.js';
import type {SetUpFault, SetUpLog} from './station-log.js';
import {findLack, type Sight} from './sight.js';
import {mendSlippedFaces} from './slipped-faces.js';
import {toKnownPoint} from './site-plane.js';
import {
  listBacksights,
  standFreely,
  standOnBestCircle,
  standOnPoint,
  type Stand
} from './station-fix.js';

const FREE_STATION_CALC_CODE = '31';
const QUALITY = ['qualityMethod', 'qualityAccuracy', 'qualityVisibility'] as const;

/** Sights that are solved together: those before any set, and the sets. */
export interface Gathering {
  loose: Sight[];
  sets: {isHalf: boolean; sights: Sight[]}[];
  /** Sights with angles only, to names without a position: backsights that are of no use. */
  unknown: SightRecord[];
}

/** One 02 row: where the instrument stands, how its circle is turned, and the points that follow. */
export class SetUp {
  readonly report: KOFStation;
  /** `null` for a free station. */
  station: KnownPoint | null = null;
  private stand: Stand | null = null;
  /** The bearing of the circle's zero; NaN while the set-up is not oriented. */
  private orientation = NaN;
  /** That of the first set with both faces. */
  private indexError = NaN;
  private hasHadSet = false;
  private fault: SetUpFault = 'unoriented';
  private hasLostOrientation = false;
  /** The known points that were too few to solve it. */
  private triedNames = new Set<string>();
  private lateBacksight: SightRecord | null = null;

  /** `instrumentHeight` is in metres. */
  constructor(
    private readonly record: SetUpRecord,
    private readonly instrumentHeight: number,
    private readonly systems: Systems,
    private readonly log: SetUpLog
  ) {
    this.report = log.start(record.name, record.line);
  }

  /** Whether the row asks for a free station, though its name may be known. */
  get isFree(): boolean {
    return this.record.attributes?.calcCode === FREE_STATION_CALC_CODE;
  }

  get isSolved(): boolean {
    return this.report.method !== 'unsolved';
  }

  /** Returns the free station if these sights placed it, and the new targets of the sets. */
  solve({loose, sets, unknown}: Gathering): {freeStation: Vertex | null; points: Measurement[]} {
    mendSlippedFaces(loose, null);
    const singles = reduceToFirstFace({sights: loose, indexError: 0}).map(({sight, leg}) => ({
      sights: [sight],
      legs: [leg]
    }));
    const rounds = combineSets(sets.map(set => ({...set, indexError: this.getIndexError(set)})));
    for (const {record, hasSlippedFace} of [...loose, ...sets.flatMap(({sights}) => sights)]) {
      if (hasSlippedFace)
        this.log.warnings.report(record.line, {kind: 'slipped-face', name: record.name});
    }
    const wasSolved = this.isSolved;
    if (!this.station && !this.isFree) this.log.addMissing(this.report, this.record.name);
    const sharesCircle = !wasSolved && this.findStand(singles, rounds);

    if (singles.length > 0)
      this.orient(sharesCircle ? [...singles, ...rounds[0].targets] : singles);
    const points = singles.flatMap(target => this.use(target));
    for (const {targets, lastTurn} of rounds) {
      const before = this.orientation;
      this.orient(targets);
      // The circle is turned only between sets. A first target without a distance is a backsight, though.
      const isUnturned = !this.hasHadSet && isGiven(averageLegs(targets[0].legs).distance);
      if (!isGiven(this.orientation) && isUnturned) this.orientation = before;
      this.hasHadSet = true;
      for (const target of targets) points.push(...this.use(target, target === targets[0]));
      this.orientation += lastTurn;
    }
    for (const record of unknown) {
      this.log.addMissing(this.report, record.name);
      if (this.isSolved) this.log.reportUnknownTarget(record);
    }
    const mark = !wasSolved && this.isSolved ? this.placeStation() : null;
    return {freeStation: this.station ? null : mark, points};
  }

  /** For a sight after the orientation. A check gives nothing. */
  measure(sight: Sight): Measurement[] {
    return this.use({sights: [sight], legs: [reduceReading(sight.reading)]});
  }

  /** For a sight to a known point, below an orientation that did not solve the set-up. */
  noteLateBacksight(record: SightRecord): void {
    if (!this.triedNames.has(record.name)) this.lateBacksight ??= record;
  }

  /** Notes the difference between two sights that code 38 makes one point of. */
  addRepeat(earlier: Vertex, later: Vertex): void {
    if (!this.stand) return;
    const {plane, instrument, isEllipsoidal} = this.stand;
    const [a, b] = [earlier, later].map(vertex =>
      plane.toPlace(toKnownPoint(vertex), isEllipsoidal)
    );
    const row = {name: later.name, line: later.line, kind: 'repeat'} as const;
    this.log.addResidual(this.report, row, measureShift(instrument, a, b));
  }

  finish(): void {
    const isInOrder = this.isSolved && !this.hasLostOrientation;
    this.log.finish(
      this.report,
      isInOrder ? null : this.fault,
      this.isSolved ? null : this.lateBacksight
    );
    if (this.report.method !== 'known-station') return;
    reportUnusedAttributes(this.log.warnings, this.record, 'a known station', QUALITY);
  }

  private getIndexError({isHalf, sights}: Gathering['sets'][number]): number {
    const own = findIndexError(sights);
    if (!isGiven(this.indexError)) this.indexError = own;
    return (isHalf || !isGiven(own) ? this.indexError : own) || 0;
  }

  /** Returns whether it took the loose sights and the first set, as one circle, to place it. */
  private findStand(singles: Target[], rounds: Round[]): boolean {
    const {station, systems} = this;
    const circles = [singles, ...rounds.map(({targets}) => targets)];
    this.triedNames = new Set(circles.flat().map(({sights}) => sights[0].record.name));
    const alone = station
      ? standOnPoint(station, this.instrumentHeight, circles.flat(), systems)
      : standOnBestCircle(circles, systems);
    const isJoint = alone === 'too-few' && singles.length > 0 && rounds.length > 0;
    const stand = isJoint ? standFreely(circles.slice(0, 2).flat(), systems) : alone;
    this.stand = typeof stand === 'string' ? null : stand;
    if (this.stand) this.log.latest = {station: this.report, stand: this.stand};
    this.fault = typeof stand === 'string' ? stand : 'unoriented';
    return isJoint;
  }

  private orient(targets: Target[]): void {
    const {stand} = this;
    if (!stand) return;
    this.orientation = findOrientation(stand.instrument, listBacksights(targets, stand));
    if (!isGiven(this.orientation)) return;
    this.report.method = this.station ? 'known-station' : 'free-station';
  }

  private use(target: Target, isFirstOfSet: boolean = false): Measurement[] {
    const {stand, orientation} = this;
    const [sight] = target.sights;
    const {record, known, isCheck} = sight;
    const leg = averageLegs(target.legs);
    const ownRow = target.sights.find(({ownRow}) => ownRow)?.ownRow;
    if (!stand || !isGiven(orientation)) {
      this.hasLostOrientation ||= this.isSolved;
      if (known || isCheck || ownRow) return [];
      // The first target of a set is its backsight.
      if (isFirstOfSet) this.log.addMissing(this.report, record.name);
      this.report.lostSights += target.sights.length;
      return [record];
    }
    let {distance} = leg;
    if (known) {
      const place = stand.plane.toPlace(known, stand.isEllipsoidal);
      const miss = measureMiss(stand.instrument, orientation, {leg, target: place});
      this.log.judge(this.report, describeRow(sight, isCheck ? 'check' : 'orientation'), miss);
      distance = getDistance(stand.instrument, place);
      const role = isCheck ? 'a check' : 'a backsight';
      for (const {record} of target.sights) reportUnusedAttributes(this.log.warnings, record, role);
      const end = stand.plane.toVertex(record, place);
      if (end) this.log.addSight(this.report, record, isCheck ? 'check' : 'backsight', end);
    } else if (ownRow) {
      const place = stand.plane.toPlace(toKnownPoint(ownRow), stand.isEllipsoidal);
      const miss = measureMiss(stand.instrument, orientation, {leg, target: place});
      this.log.compare(this.report, record, miss, 'own-row-misfit');
      distance = getDistance(stand.instrument, place);
      for (const {record} of target.sights)
        reportUnusedAttributes(this.log.warnings, record, 'a check');
      this.log.addSight(this.report, record, 'point', ownRow);
    } else if (isCheck) {
      this.log.addMissing(this.report, record.name);
      this.log.reportUnknownTarget(record);
    }
    const repeat = findWorstRepeat(target.legs, distance);
    if (repeat) {
      this.log.judge(this.report, describeRow(target.sights[repeat.index], 'repeat'), repeat.miss);
    }
    return known || isCheck || ownRow ? [] : [this.placeTarget(target.sights, leg, stand)];
  }

  private placeTarget(sights: Sight[], leg: Leg, {plane, instrument}: Stand): Measurement {
    const [{record, reading}] = sights;
    const merged = {...record};
    for (const {record: repeat} of sights.slice(1)) {
      reportClashes(this.log.warnings, merged, repeat);
      merged.fcode ||= repeat.fcode;
      merged.attributes = {...repeat.attributes, ...merged.attributes};
    }
    const place = locateTarget(instrument, this.orientation, leg);
    const attributes = this.completeAttributes(merged.attributes, 'polar', place.height);
    const vertex = isGiven(place.x) && plane.toVertex({...merged, attributes}, place);
    if (vertex) {
      this.log.addSight(this.report, record, 'point', vertex);
      return vertex;
    }
    this.report.lostSights += sights.length;
    this.log.reportSight(record, findLack(reading) ?? 'place on the map');
    return record;
  }

  private placeStation(): Vertex | null {
    if (!this.stand) return null;
    const {plane, instrument} = this.stand;
    const height = instrument.height - this.instrumentHeight;
    const attributes = this.completeAttributes(this.record.attributes, 'free-station', height);
    const mark = plane.toVertex({...this.record, attributes}, {...instrument, height});
    if (!mark) return null;
    const {report} = this;
    report.position = [mark.x, mark.y];
    if (mark.isInGrid) [report.northing, report.easting] = [mark.north, mark.east];
    if (isGiven(mark.height)) report.height = mark.height;
    return mark;
  }

  private completeAttributes(
    own: KOFAttributes | null,
    method: KOFAttributes['method'],
    height: number
  ): KOFAttributes {
    const attributes: KOFAttributes = {
      ...own,
      method,
      station: this.report.name,
      ...getSharedQuality(this.record, own)
    };
    if (this.stand?.isEllipsoidal && isGiven(height)) attributes.heightType = 'ellipsoidal';
    return attributes;
  }
}

/** What the 08 160 above an 02 row gives to a point of that set-up that has none of its own. */
export function getSharedQuality(
  {attributes}: SetUpRecord,
  own: KOFAttributes | null
): KOFAttributes | null {
  if (!attributes || own?.qualityMethod !== undefined) return null;
  const names = QUALITY.filter(name => attributes[name] !== undefined);
  return names.length > 0 ? Object.fromEntries(names.map(name => [name, attributes[name]])) : null;
}

function describeRow(
  {record: {name, line}}: Sight,
  kind: KOFResidual['kind']
): Pick<KOFResidual, 'name' | 'line' | 'kind'> {
  return {name, line, kind};
}

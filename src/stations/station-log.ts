import {quote} from '../problems/quote.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {FreeStationFault} from './resection.js';
import {measureShift, type Miss} from './polar.js';
import type {Vertex} from '../geometry/shapes.js';
import type {KnownPoint} from '../placing/position-ring.js';
import type {Stand} from './station-fix.js';
import type {KOFResidual, KOFSight, KOFStation} from './station-report.js';
import type {SightRecord} from '../records/records.js';
import type {KnownPoints} from '../placing/known-points.js';
import {findMisfit, reportMisfit} from './misfits.js';
import {roundMetres, toKnownPoint} from './site-plane.js';

export type SetUpFault = FreeStationFault | 'unoriented' | 'no-row';

const MAX_SET_UPS = 10_000;
const MAX_RESIDUALS = 100_000;
const MAX_SIGHTS = 100_000;
const MAX_KNOWN_POINTS = 100_000;
const MAX_MISSING = 10;
const MAX_MISSING_IN_MESSAGE = 3;

const ADD_POSITION = 'Add its 05 row above the set-up, or supply the control points.';
const FREE_STATION_NEEDS =
  'a free station needs two known points with distances, or three with directions';

/** The cause, and what to do. */
const FAULTS: Record<SetUpFault, [string, string]> = {
  unoriented: [
    'No direction to a known point',
    'Put a sight to a known point first in the set-up, and in each set.'
  ],
  'too-few': ['Too few known points', 'Add a sight to a known point.'],
  weak: [
    'Weak geometry: the known points lie too close together, or on a circle or line with the station',
    'Add a distance, or a known point in another direction.'
  ],
  inconsistent: ['The sights contradict each other', 'Check the names of the known points.'],
  'no-row': ['No readable 02 row', 'Add the 02 row of the station above the sights.']
};

const MISFITS: Record<KOFResidual['kind'], (name: string, size: string) => string> = {
  orientation: (name, size) =>
    `Known point ${name} is missed by ${size}, so the set-up's points may be off. Check its name and position, and the heights of instrument and target.`,
  check: (name, size) =>
    `Check on ${name} misses by ${size}. Check that the instrument has not moved, and the point's position.`,
  repeat: (name, size) =>
    `Repeats of ${name} differ by ${size}, and their mean is used. Check its rows in each set.`
};

/** A slice of the file's text would keep all of that text in memory. */
function copyText(text: string): string {
  return [...text].join('');
}

function countSights(count: number): string {
  return count === 1 ? '1 sight gives' : `${count} sights give`;
}

/** Keeps `metadata.stations`, and words the warnings about set-ups. */
export class SetUpLog {
  readonly stations: KOFStation[] = [];
  private residualCount = 0;
  private sightCount = 0;
  private knownPointCount = 0;
  private isCapped = false;
  /** The latest set-up that has its place. Its last point is drawn after it has ended. */
  latest: {station: KOFStation; stand: Stand} | null = null;
  private readonly knownNames = new WeakMap<KOFStation, Set<string>>();

  constructor(
    private readonly known: KnownPoints,
    readonly warnings: WarningLog
  ) {}

  start(name: string, line: number): KOFStation {
    const method = 'unsolved';
    return {
      name: copyText(name),
      line,
      method,
      northing: null,
      easting: null,
      height: null,
      position: null,
      sights: [],
      sightCount: 0,
      knownPoints: [],
      residuals: [],
      missing: [],
      lostSights: 0
    };
  }

  addSight(
    station: KOFStation,
    {name, line}: SightRecord,
    kind: KOFSight['kind'],
    {x, y}: Vertex
  ): void {
    station.sightCount++;
    if (this.sightCount++ >= MAX_SIGHTS) return;
    station.sights.push({name: copyText(name), line, kind, position: [x, y]});
  }

  addKnownPoint(station: KOFStation, name: string, {source}: KnownPoint): void {
    const names = this.knownNames.get(station) ?? new Set();
    if (names.has(name) || this.knownPointCount++ >= MAX_KNOWN_POINTS) return;
    this.knownNames.set(station, names.add(name));
    station.knownPoints.push({name: copyText(name), source: source ?? null});
  }

  /** For a computed point, once means and ABC poles have given it its final position. */
  compareWithGiven(vertex: Vertex): void {
    const {name, line} = vertex;
    const given = this.known.findGiven(name);
    if (!given || !this.latest) return;
    const {station, stand} = this.latest;
    const [a, b] = [given, toKnownPoint(vertex)].map(point =>
      stand.plane.toPlace(point, stand.isEllipsoidal)
    );
    this.addKnownPoint(station, name, given);
    this.compare(station, {name, line}, measureShift(stand.instrument, a, b), 'given-point-misfit');
  }

  compare(
    station: KOFStation,
    {name, line}: {name: string; line: number},
    miss: Miss,
    kind: 'given-point-misfit' | 'own-row-misfit'
  ): void {
    this.addResidual(station, {name, line, kind: 'check'}, miss);
    const misfit = findMisfit(miss);
    if (misfit) this.warnings.report(line, {kind, name, ...misfit});
  }

  addMissing({missing}: KOFStation, name: string): void {
    if (name === '' || missing.length >= MAX_MISSING || missing.includes(name)) return;
    missing.push(copyText(name));
  }

  addResidual(
    station: KOFStation,
    row: Pick<KOFResidual, 'name' | 'line' | 'kind'>,
    miss: Miss
  ): void {
    if (this.residualCount++ >= MAX_RESIDUALS) return this.reportCap(row.line);
    const [along, across, height] = [miss.along, miss.across, miss.height].map(value =>
      Number.isFinite(value) ? roundMetres(value) : null
    );
    station.residuals.push({...row, name: copyText(row.name), along, across, height});
  }

  /** Adds the residual, and warns if it is large. */
  judge(station: KOFStation, row: Pick<KOFResidual, 'name' | 'line' | 'kind'>, miss: Miss): void {
    this.addResidual(station, row, miss);
    reportMisfit(this.warnings, row.line, miss, size => MISFITS[row.kind](quote(row.name), size));
  }

  /** For a sight that is of no use to a set-up that is otherwise in order. */
  reportSight({name, line}: {name: string; line: number}, lack: string): void {
    const message = `Sight to ${quote(name)} has no ${lack}, and gives no point. Complete the row, or start it with "-".`;
    this.warnings.add('station-unsolved', line, message);
  }

  reportUnknownTarget({name, line}: {name: string; line: number}): void {
    const message = `No position for ${this.known.describeMissing(name)}, so this sight is not used. ${ADD_POSITION}`;
    this.warnings.add('station-unsolved', line, message);
  }

  reportImpossible({name, line}: {name: string; line: number}, field: string): void {
    const message = `Impossible ${field} in the row of ${quote(name)}. Check the number, and the units in the 01 row.`;
    this.warnings.add('doubtful-row', line, message);
  }

  /** For a known point that a row stands on or aims at. Helper points often reuse their names. */
  checkAge({name, line}: {name: string; line: number}): void {
    const lost = this.known.findLostHelper(name);
    if (lost === null) return;
    const message = `An older position of ${quote(name)} is used, since its sight on line ${lost} gave no point. If that was another point, this set-up is wrong: correct that sight or its set-up.`;
    this.warnings.add('observation-misfit', line, message);
  }

  /** `late` is a sight to a known point below the end of the orientation. */
  finish(station: KOFStation, fault: SetUpFault | null, late: SightRecord | null = null): void {
    const hint = late
      ? ` The sight to ${quote(late.name)} on line ${late.line} comes too late to orient it: move it up to the 02 row.`
      : '';
    if (fault)
      this.warnings.add('station-unsolved', station.line, this.describe(station, fault) + hint);
    if (fault === 'no-row') return;
    if (this.stations.length < MAX_SET_UPS) this.stations.push(station);
    else this.reportCap(station.line);
  }

  private describe({name, missing, lostSights, method}: KOFStation, fault: SetUpFault): string {
    const cost = `${countSights(lostSights)} no point`;
    const [cause, remedy] = FAULTS[fault];
    if (fault === 'no-row') return `${cause}, so ${cost}. ${remedy}`;
    const state = method === 'unsolved' ? 'is not solved' : 'has a set that is not oriented';
    const needs = fault === 'too-few' ? ` (${FREE_STATION_NEEDS})` : '';
    const outcome = `set-up ${quote(name)} ${state}${needs}${lostSights > 0 ? `, and ${cost}` : ''}`;
    if (missing.length === 0 || (fault !== 'too-few' && fault !== 'unoriented')) {
      return `${cause}, so ${outcome}. ${remedy}`;
    }
    const names = missing.slice(0, MAX_MISSING_IN_MESSAGE).map(n => this.known.describeMissing(n));
    const more = missing.length > names.length ? ' and others' : '';
    const add =
      missing.length > 1 ? ADD_POSITION.replace('its 05 row', 'their 05 rows') : ADD_POSITION;
    return `No position for ${names.join(', ')}${more}, so ${outcome}. ${add}`;
  }

  private reportCap(line: number): void {
    if (this.isCapped) return;
    this.isCapped = true;
    const message =
      'The list of set-ups is cut short here, at 10,000 set-ups or 100,000 residuals. Points and warnings go on. Split the file to see the rest.';
    this.warnings.add('observations-capped', line, message);
  }
}

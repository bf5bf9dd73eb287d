import type {KnownPoints} from '../placing/known-points.js';
import type {KnownPoint} from '../placing/position-ring.js';
import type {Vertex} from '../placing/vertex.js';
import type {WarningLog} from '../problems/warning-log.js';
import {findMisfit} from './misfits.js';
import {isGiven} from './numbers.js';
import {measureShift, type Residual} from './polar.js';
import {roundMetres, toKnownPoint} from './site-plane.js';
import {toLocal, type StationFix} from './station-fix.js';
import type {KOFResidual, KOFSight, KOFStation} from './station-report.js';

// These keep memory flat in batches.
const MAX_SET_UPS = 10_000;
/** The most residuals that all set-ups list together. Sights and known points each have the same limit. */
const MAX_LISTED = 100_000;
const MAX_MISSING = 10;

/** Each way in which a sight is compared: the warning when it is off, and its kind of residual. */
const RESIDUAL_KINDS = {
  'backsight-misfit': 'orientation',
  'check-misfit': 'check',
  'own-row-misfit': 'check',
  'given-point-misfit': 'check',
  'set-misfit': 'repeat'
} as const;

interface NamedRow {
  name: string;
  line: number;
}

/**
 * Keeps `metadata.stations`. Everything is added to the latest set-up, also after it has ended:
 * its last point is finished only when the next row shows that no mean joins it.
 */
export class StationLog {
  readonly stations: KOFStation[] = [];
  /** Where the latest set-up's instrument stands, once that is found. */
  fix: StationFix | null = null;
  hasSolvedSetUp = false;
  private latest = createEntry({name: '', line: 0});
  private readonly knownNames = new Set<string>();
  private readonly counts = {residuals: 0, sights: 0, knownPoints: 0};
  private isCapped = false;

  constructor(
    private readonly knownPoints: KnownPoints,
    private readonly log: WarningLog
  ) {}

  startSetUp(row: NamedRow): KOFStation {
    this.fix = null;
    this.knownNames.clear();
    return (this.latest = createEntry(row));
  }

  endSetUp(): void {
    if (this.stations.length < MAX_SET_UPS) this.stations.push(this.latest);
    else this.reportCap(this.latest.line);
  }

  /** `mark` is the point below the instrument. */
  setPosition(mark: Vertex): void {
    const {latest} = this;
    this.hasSolvedSetUp = true;
    latest.position = [mark.x, mark.y];
    if (mark.isInGrid) [latest.northing, latest.easting] = [mark.north, mark.east];
    if (isGiven(mark.height)) latest.height = mark.height;
  }

  addSight({name, line}: NamedRow, kind: KOFSight['kind'], {x, y}: Vertex): void {
    this.latest.sightCount++;
    if (this.counts.sights++ >= MAX_LISTED) return;
    this.latest.sights.push({name: copyText(name), line, kind, position: [x, y]});
  }

  /** One with a source is always listed, so that a caller can tell which surveys the file leans on. */
  addKnownPoint(name: string, {source}: KnownPoint): void {
    if (this.knownNames.has(name)) return;
    if (source === undefined && this.counts.knownPoints++ >= MAX_LISTED) return;
    this.knownNames.add(name);
    this.latest.knownPoints.push({name: copyText(name), source: source ?? null});
  }

  addMissing(name: string): void {
    const {missing} = this.latest;
    if (name === '' || missing.length >= MAX_MISSING || missing.includes(name)) return;
    missing.push(copyText(name));
  }

  /** Lists the residual, and warns if it is large. Returns whether it is. */
  addResidual(row: NamedRow, kind: keyof typeof RESIDUAL_KINDS, residual: Residual): boolean {
    this.listResidual(row, RESIDUAL_KINDS[kind], residual);
    const misfit = findMisfit(residual);
    if (misfit) this.log.report(row.line, {kind, name: row.name, ...misfit});
    return misfit !== null;
  }

  /** For a computed point that has the name of a given one. Returns whether the two differ. */
  addRemeasured(given: KnownPoint, measured: Vertex): boolean {
    if (!this.fix) return false;
    this.addKnownPoint(measured.name, given);
    return this.addResidual(measured, 'given-point-misfit', compare(this.fix, given, measured));
  }

  /** For a sight that code 38 joins to the row above. The mean gives the warning, if there is one. */
  addRepeat(earlier: Vertex, later: Vertex): void {
    if (this.fix)
      this.listResidual(later, 'repeat', compare(this.fix, toKnownPoint(earlier), later));
  }

  /** For a known point that a row stands on or aims at. Helper points often reuse their names. */
  checkAge({name, line}: NamedRow): void {
    const sightLine = this.knownPoints.findLostHelper(name);
    if (sightLine !== null) this.log.report(line, {kind: 'older-position-used', name, sightLine});
  }

  private listResidual(
    {name, line}: NamedRow,
    kind: KOFResidual['kind'],
    residual: Residual
  ): void {
    if (this.counts.residuals++ >= MAX_LISTED) return this.reportCap(line);
    const [along, across, height] = [residual.along, residual.across, residual.height].map(value =>
      Number.isFinite(value) ? roundMetres(value) : null
    );
    this.latest.residuals.push({name: copyText(name), line, kind, along, across, height});
  }

  private reportCap(line: number): void {
    if (!this.isCapped) this.log.report(line, {kind: 'too-many-set-ups'});
    this.isCapped = true;
  }
}

function createEntry({name, line}: NamedRow): KOFStation {
  return {
    name: copyText(name),
    line,
    method: 'unsolved',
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

function compare(fix: StationFix, known: KnownPoint, measured: Vertex): Residual {
  return measureShift(fix.instrument, toLocal(fix, known), toLocal(fix, toKnownPoint(measured)));
}

/** A slice of the file's text would keep all of that text in memory. */
function copyText(text: string): string {
  return [...text].join('');
}

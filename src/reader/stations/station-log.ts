import type {KnownPoints} from '../placing/known-points.js';
import type {KnownPoint} from '../placing/position-ring.js';
import type {Vertex} from '../placing/vertex.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {findMisfit} from './misfits.js';
import {isGiven} from './numbers.js';
import {measureShift, type Residual} from './polar.js';
import {roundMetres, toKnownPoint} from './site-plane.js';
import {toLocal, type StationFix} from './station-fix.js';
import type {KOFResidual, KOFSight, KOFStation} from './station-report.js';

// These limits keep memory from growing with the file when it is read in batches.
const MAX_SET_UPS = 10_000;
/** The most residuals listed for a file. Sights and known points each have the same limit. */
const MAX_LISTED = 100_000;
const MAX_MISSING = 10;

/** Maps each warning about a sight that misses to the kind of residual that is listed for it. */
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
 * Collects `metadata.stations`. Each method adds to the latest set-up. That set-up may have ended
 * already, since the `Means` stage passes on its last point only when the next row has come.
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

  /**
   * Lists a known point that the set-up uses, up to `MAX_LISTED` for the file. A control point with
   * a `source` is always listed, so that a caller can tell which other surveys the file depends on.
   */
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

  /** Lists the residual, and warns if it is a misfit. Returns true if it warned. */
  addResidual(row: NamedRow, kind: keyof typeof RESIDUAL_KINDS, residual: Residual): boolean {
    this.listResidual(row, RESIDUAL_KINDS[kind], residual);
    const misfit = findMisfit(residual);
    if (misfit) this.log.report(row.line, {kind, name: row.name, ...misfit});
    return misfit !== null;
  }

  /** Compares a computed point with the given point of its name. Returns whether they differ. */
  addRemeasured(given: KnownPoint, measured: Vertex): boolean {
    if (!this.fix) return false;
    this.addKnownPoint(measured.name, given);
    return this.addResidual(measured, 'given-point-misfit', compare(this.fix, given, measured));
  }

  /**
   * Lists how far a repeated sight (code 38) is from the point above it. It gives no warning, since
   * the `Means` stage does that.
   */
  addRepeat(earlier: Vertex, later: Vertex): void {
    if (this.fix)
      this.listResidual(later, 'repeat', compare(this.fix, toKnownPoint(earlier), later));
  }

  /**
   * Warns if the row names a helper point (code 34) whose latest sight gave no position. An older
   * position of that name is then used. It may be another place, as such names are often reused.
   */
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

/** Copies a string, since a slice of the file's text would keep all of that text in memory. */
function copyText(text: string): string {
  return [...text].join('');
}

import {canHold, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {quote} from '../problems/quote.js';
import type {Systems} from '../geometry/plane.js';
import {ABSENCE, MAX_REMEMBERED, PositionMemory, type KnownPoint} from './position-ring.js';
import type {KOFControlPoint, PlacingSettings} from './settings.js';

type ControlPoint = KOFControlPoint & {heightType?: string};

/** The positions that a total station can be set up on or aimed at. */
export class KnownPoints {
  readonly memory = new PositionMemory();
  private controlPoints: Map<string, ControlPoint> | null = null;
  /** The file's first grid, which the control points are in. */
  private controlSystem: CoordinateSystem | null = null;

  constructor(
    private readonly settings: PlacingSettings,
    private readonly systems: Systems
  ) {}

  startSection(): void {
    this.controlSystem ??= this.systems.grid;
  }

  /** A given position beats a computed one. Otherwise the latest wins. */
  find(name: string): KnownPoint | null {
    return this.findGiven(name) ?? this.keepIfUsable(this.memory.findComputed(name));
  }

  /** From a position row above, or else from `controlPoints`. */
  findGiven(name: string): KnownPoint | null {
    return this.keepIfUsable(this.memory.findGiven(name) ?? this.findControlPoint(name));
  }

  /** The line of a helper point of this name that could not be computed, if it would be the known one. */
  findLostHelper(name: string): number | null {
    const line = this.memory.findAbsent(name, ABSENCE.lostHelper);
    if (line === null || this.findGiven(name)) return null;
    return line > (this.memory.findComputed(name)?.line ?? 0) ? line : null;
  }

  /** The name, and what there is to say about why it has no position. */
  describeMissing(name: string): string {
    const isOutside = !this.memory.find(name) && this.getControlPoints().has(name);
    if (isOutside) return `${quote(name)} (its control point does not fit the file's system)`;
    return this.describeAbsent(name);
  }

  /** As `describeMissing`, for a name that only the file's own rows can give a position. */
  describeAbsent(name: string): string {
    const {memory} = this;
    const switchedOff = memory.findAbsent(name, ABSENCE.switchedOff);
    const lost = this.findLostHelper(name);
    let reason = '';
    if (switchedOff !== null) reason = ` (switched off on line ${switchedOff})`;
    else if (lost !== null) reason = ` (its sight on line ${lost} gave no point)`;
    else if (memory.hasForgotten) reason = ` (only the last ${MAX_REMEMBERED} positions are kept)`;
    return quote(name) + reason;
  }

  /** A grid without a name cannot be tied to anything that has one. */
  private keepIfUsable(point: KnownPoint | null): KnownPoint | null {
    if (!point) return null;
    const {grid, result} = this.systems;
    const isUsable = point.system
      ? result !== null || point.system.isGeographic
      : !grid && !this.settings.targetCrs;
    return isUsable ? point : null;
  }

  private getControlPoints(): Map<string, ControlPoint> {
    return (this.controlPoints ??= new Map(
      this.settings.controlPoints
        .filter(({name, northing, easting}) => name !== '' && northing !== null && easting !== null)
        .map(point => [point.name, point])
    ));
  }

  private findControlPoint(name: string): KnownPoint | null {
    const point = this.getControlPoints().get(name);
    if (!point) return null;
    const system = this.controlSystem;
    const [east, north] = [point.easting ?? NaN, point.northing ?? NaN];
    if (system && this.settings.targetCrs && !canHold(system, east, north)) return null;
    const isEllipsoidal = point.heightType === 'ellipsoidal';
    const source = typeof point.source === 'string' ? point.source : undefined;
    return {system, east, north, height: point.height ?? NaN, isEllipsoidal, source};
  }
}

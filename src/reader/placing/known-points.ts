import {canHold, type CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import type {MissingPoint} from '../../problems/en/positions.js';
import {PositionRing, RING_SIZE, type KnownPoint, type RingEntry} from './position-ring.js';
import type {KOFControlPoint, PlacingSettings} from './settings.js';
import {isComputed, type Systems, type Vertex} from './vertex.js';

/** Each kind of entry has its own namespace, so a computed "P1" does not hide a given "P1". */
const NAMESPACES = {given: 0, computed: 4, 'switched-off': 1, uncomputed: 2, 'lost-helper': 3};

/**
 * Why a row names a point but gives no position.
 * - 'switched-off': the row has a "-" before it.
 * - 'uncomputed': it is a sight, and the option `observations` is false.
 * - 'lost-helper': it is a sight to a helper point (calculation code 34), and it failed.
 */
type Absence = 'switched-off' | 'uncomputed' | 'lost-helper';

/** The caller may pass a feature's properties as a control point, so it may have a `heightType`. */
type ControlPoint = KOFControlPoint & {heightType?: string};

/**
 * The positions that a later row can name: as a station, a backsight or a GNSS base. They are the
 * only data that flows backwards: a late stage adds each finished point, and earlier stages look
 * them up.
 */
export class KnownPoints {
  private readonly ring = new PositionRing();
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

  add(vertex: Vertex): void {
    this.ring.add(vertex, isComputed(vertex) ? NAMESPACES.computed : NAMESPACES.given);
  }

  addAbsent(name: string, absence: Absence, line: number): void {
    this.ring.addLine(name, NAMESPACES[absence], line);
  }

  /** Finds a name's latest given position, or else its latest computed one. */
  find(name: string): KnownPoint | null {
    return this.findGiven(name) ?? this.keepIfUsable(this.findComputed(name));
  }

  /** The latest position that was computed from sights for this name, in whatever system. */
  findComputed(name: string): RingEntry | null {
    return this.ring.find(name, NAMESPACES.computed);
  }

  /** The position from the latest position row of this name, or else from `controlPoints`. */
  findGiven(name: string): KnownPoint | null {
    return this.keepIfUsable(this.ring.find(name, NAMESPACES.given) ?? this.findControlPoint(name));
  }

  /**
   * A name's latest given position in the file, or else its latest computed one. It may be in a
   * system that the current section cannot use.
   */
  findInFile(name: string): RingEntry | null {
    return this.ring.find(name, NAMESPACES.given) ?? this.findComputed(name);
  }

  /** The line number of the latest row with this name and this kind of absence, or `null`. */
  findAbsent(name: string, absence: Absence): number | null {
    return this.ring.findLine(name, NAMESPACES[absence]);
  }

  /**
   * The line number of the latest failed sight to a helper point (calculation code 34) of this
   * name, or `null`. The failure is ignored if the name has a given position, or was computed
   * later.
   */
  findLostHelper(name: string): number | null {
    const line = this.findAbsent(name, 'lost-helper');
    if (line === null || this.findGiven(name)) return null;
    return line > (this.ring.findLine(name, NAMESPACES.computed) ?? 0) ? line : null;
  }

  /** Tells why `find` has no position for a name, if a reason is known. */
  explainMissing(name: string): MissingPoint {
    const isControlPoint = !this.findInFile(name) && this.getControlPoints().has(name);
    return isControlPoint ? {name, reason: 'outside-system'} : this.explainMissingRow(name);
  }

  /** Tells why `findInFile` has no position for a name, if a reason is known. */
  explainMissingRow(name: string): MissingPoint {
    const switchedOff = this.findAbsent(name, 'switched-off');
    if (switchedOff !== null) return {name, reason: 'switched-off', line: switchedOff};
    const lost = this.findLostHelper(name);
    if (lost !== null) return {name, reason: 'lost-helper', line: lost};
    return this.ring.hasOverwritten ? {name, reason: 'forgotten', limit: RING_SIZE} : {name};
  }

  /**
   * Returns `null` for a point that the current section cannot use. Coordinates cannot be converted
   * between a grid whose system is unknown and one whose system is known.
   */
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

import {canHold, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {MissingPoint} from '../problems/en/positions.js';
import {PositionRing, RING_SIZE, type KnownPoint, type RingEntry} from './position-ring.js';
import type {KOFControlPoint, PlacingSettings} from './settings.js';
import {isComputed, type Systems, type Vertex} from './vertex.js';

/** Each kind of entry has names of its own in the ring, so that none replaces another kind. */
const NAMESPACES = {given: 0, computed: 4, 'switched-off': 1, uncomputed: 2, 'lost-helper': 3};

/**
 * Why a row gave its name no position: it is switched off, it is a sight under
 * `observations: false`, or it is a sight to a helper point (code 34) that could not be computed.
 */
type Absence = 'switched-off' | 'uncomputed' | 'lost-helper';

/** Another table's properties also tell their kind of height. */
type ControlPoint = KOFControlPoint & {heightType?: string};

/**
 * The positions that a later row can name: as a station, a backsight or a GNSS base. They are the
 * one thing that flows back: a late stage adds each finished point, and earlier stages look them up.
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

  /** A given position beats a computed one. Otherwise the latest wins. */
  find(name: string): KnownPoint | null {
    return this.findGiven(name) ?? this.keepIfUsable(this.findComputed(name));
  }

  /** From sights above, in whatever system. */
  findComputed(name: string): RingEntry | null {
    return this.ring.find(name, NAMESPACES.computed);
  }

  /** From a position row above, or else from `controlPoints`. */
  findGiven(name: string): KnownPoint | null {
    return this.keepIfUsable(this.ring.find(name, NAMESPACES.given) ?? this.findControlPoint(name));
  }

  /** As `find`, without the control points, and in whatever system. */
  findInFile(name: string): RingEntry | null {
    return this.ring.find(name, NAMESPACES.given) ?? this.findComputed(name);
  }

  /** The line of the latest such row, or `null`. */
  findAbsent(name: string, absence: Absence): number | null {
    return this.ring.findLine(name, NAMESPACES[absence]);
  }

  /** The line of a sight that gave no point, and would otherwise have been the known point. */
  findLostHelper(name: string): number | null {
    const line = this.findAbsent(name, 'lost-helper');
    if (line === null || this.findGiven(name)) return null;
    return line > (this.ring.findLine(name, NAMESPACES.computed) ?? 0) ? line : null;
  }

  /** For a name that `find` does not find. */
  explainMissing(name: string): MissingPoint {
    const isControlPoint = !this.findInFile(name) && this.getControlPoints().has(name);
    return isControlPoint ? {name, reason: 'outside-system'} : this.explainMissingRow(name);
  }

  /** For a name that `findInFile` does not find. */
  explainMissingRow(name: string): MissingPoint {
    const switchedOff = this.findAbsent(name, 'switched-off');
    if (switchedOff !== null) return {name, reason: 'switched-off', line: switchedOff};
    const lost = this.findLostHelper(name);
    if (lost !== null) return {name, reason: 'lost-helper', line: lost};
    return this.ring.hasOverwritten ? {name, reason: 'forgotten', limit: RING_SIZE} : {name};
  }

  /** A grid that is not known cannot be tied to one that is. */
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

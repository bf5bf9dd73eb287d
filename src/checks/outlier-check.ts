import {KILOMETRES_PER_DEGREE} from '../crs/choice/near.js';
import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {quote} from '../problems/quote.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {Vertex} from '../geometry/shapes.js';

const GAP_METRES = 10_000;
const COMPACT_METRES = 3000;
const METRES_PER_DEGREE = KILOMETRES_PER_DEGREE * 1000;
/** A file with more is a list of places, and not a survey. */
const MAX_CLUSTERS = 64;
const MAX_SITES = 3;
const MIN_SITE_POSITIONS = 3;

/** The box around positions that lie within `GAP_METRES` of one another. */
class Cluster {
  count = 1;
  isStation = false;
  west: number;
  east: number;
  south: number;
  north: number;

  constructor(readonly first: Vertex) {
    this.west = this.east = first.east;
    this.south = this.north = first.north;
  }
}

/** Reports lone positions far from a compact survey. It keeps clusters, so memory stays flat. */
export class OutlierCheck {
  private clusters: Cluster[] = [];
  private latest: Cluster | null = null;
  private system: CoordinateSystem | null = null;
  /** Metres in a unit of each axis. */
  private eastScale = 1;
  private northScale = 1;

  constructor(private readonly log: WarningLog) {}

  add(vertex: Vertex): void {
    const {east, north, system} = vertex;
    if (system !== this.system) this.finish();
    if (this.addToLatest(system, east, north)) return;
    const cluster = this.findCluster(east, north);
    if (!cluster) return this.startCluster(vertex);
    this.latest = cluster;
    this.addToLatest(system, east, north);
  }

  /** Returns false for a position that is far from the one before it. */
  private addToLatest(system: CoordinateSystem | null, east: number, north: number): boolean {
    const cluster = this.latest;
    if (!cluster || system !== this.system) return false;
    const isInside =
      east >= cluster.west &&
      east <= cluster.east &&
      north >= cluster.south &&
      north <= cluster.north;
    if (!isInside && this.measureGap(cluster, east, north) > GAP_METRES) {
      return this.clusters.length > MAX_CLUSTERS;
    }
    cluster.count++;
    if (east < cluster.west) cluster.west = east;
    if (east > cluster.east) cluster.east = east;
    if (north < cluster.south) cluster.south = north;
    if (north > cluster.north) cluster.north = north;
    return true;
  }

  excuse({line}: Vertex): void {
    for (const cluster of this.clusters) cluster.isStation ||= cluster.first.line === line;
  }

  finish(): void {
    const {clusters} = this;
    if (clusters.length > 1 && clusters.length <= MAX_CLUSTERS) this.report(clusters);
    this.clusters = [];
    this.latest = null;
  }

  private findCluster(east: number, north: number): Cluster | null {
    return this.clusters.find(other => this.measureGap(other, east, north) <= GAP_METRES) ?? null;
  }

  private startCluster(vertex: Vertex): void {
    if (!this.latest) {
      const isInDegrees = vertex.system?.isGeographic;
      this.system = vertex.system;
      this.northScale = isInDegrees ? METRES_PER_DEGREE : 1;
      this.eastScale = isInDegrees ? this.northScale * Math.cos((vertex.north * Math.PI) / 180) : 1;
    }
    this.latest = new Cluster(vertex);
    this.clusters.push(this.latest);
  }

  private measureGap(cluster: Cluster, east: number, north: number): number {
    const x = Math.max(0, cluster.west - east, east - cluster.east) * this.eastScale;
    const y = Math.max(0, cluster.south - north, north - cluster.north) * this.northScale;
    return Math.sqrt(x * x + y * y);
  }

  private measureSize({west, east, south, north}: Cluster): number {
    return Math.hypot((east - west) * this.eastScale, (north - south) * this.northScale);
  }

  private report(clusters: Cluster[]): void {
    // A ring may repeat its first point.
    const isLone = (cluster: Cluster): boolean =>
      cluster.count < MIN_SITE_POSITIONS && this.measureSize(cluster) === 0;
    const sites = clusters.filter(cluster => !isLone(cluster));
    const strays = clusters.filter(cluster => isLone(cluster) && !cluster.isStation);
    const [main] = sites.sort((a, b) => b.count - a.count);
    if (!main || main.count < MIN_SITE_POSITIONS || sites.length > MAX_SITES) return;
    // A list of places can have a few in one town, so a wide site must outnumber the strays more.
    const positionsPerStray = this.measureSize(main) < COMPACT_METRES ? 2 : 3 * strays.length;
    if (strays.length * positionsPerStray > main.count) return;

    for (const {first} of strays) {
      const gaps = sites.map(site => this.measureGap(site, first.east, first.north));
      const gap = Math.min(...gaps);
      if (gap <= Math.max(GAP_METRES, this.measureSize(sites[gaps.indexOf(gap)]))) continue;
      const message = `Far from the rest: point ${quote(first.name)} lies ${Math.round(gap / 1000)} km away, and is kept. Look for a mistyped digit.`;
      this.log.add('outlier', first.line, message);
    }
  }
}

import {MAX_SITES, SITE_GAP_METRES} from '../../crs/choice/misplaced-site.js';
import {KILOMETRES_PER_DEGREE} from '../../crs/choice/near.js';
import type {CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {Vertex} from '../placing/vertex.js';
import {Cluster, MIN_SITE_POSITIONS} from './cluster.js';

/** A site is compact if the diagonal of its box is shorter than this. Otherwise it is wide. */
const COMPACT_METRES = 3000;
const METRES_PER_DEGREE = KILOMETRES_PER_DEGREE * 1000;
/** A file with more clusters than this is a list of places, and has no outliers. */
const MAX_CLUSTERS = 64;

/** Reports lone positions far from the survey. It keeps only clusters, so memory stays flat. */
export class OutlierCheck {
  private clusters: Cluster[] = [];
  private latest: Cluster | null = null;
  private system: CoordinateSystem | null = null;
  /** The metres in one unit of east and of north: 1, unless the positions are in degrees. */
  private eastScale = 1;
  private northScale = 1;

  /** `onSites` is called with the clusters of a file that has several, after outliers are marked. */
  constructor(
    private readonly log: WarningLog,
    private readonly onSites?: (clusters: Cluster[]) => void
  ) {}

  add(vertex: Vertex): void {
    if (vertex.system !== this.system) this.finish();
    const {latest} = this;
    // Most positions are near the one before, which saves a search.
    if (latest !== null && this.isNear(latest, vertex)) return latest.add(vertex);
    if (this.clusters.length > MAX_CLUSTERS) return;
    const cluster = this.findCluster(vertex);
    if (!cluster) return this.startCluster(vertex);
    this.latest = cluster;
    cluster.add(vertex);
  }

  /** A GNSS base may well be far from the site, and is no outlier. */
  markBase({line}: Vertex): void {
    for (const cluster of this.clusters) cluster.isBase ||= cluster.first.line === line;
  }

  finish(): void {
    const {clusters} = this;
    if (clusters.length > 1) {
      if (clusters.length <= MAX_CLUSTERS) this.report(clusters);
      this.onSites?.(clusters);
    }
    this.clusters = [];
    this.latest = null;
  }

  private isNear(cluster: Cluster, vertex: Vertex): boolean {
    return cluster.contains(vertex) || this.measureGap(cluster, vertex) <= SITE_GAP_METRES;
  }

  private findCluster(vertex: Vertex): Cluster | null {
    return this.clusters.find(cluster => this.isNear(cluster, vertex)) ?? null;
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

  private measureGap(cluster: Cluster, {east, north}: Vertex): number {
    const x = Math.max(0, cluster.west - east, east - cluster.east) * this.eastScale;
    const y = Math.max(0, cluster.south - north, north - cluster.north) * this.northScale;
    return Math.sqrt(x * x + y * y);
  }

  private measureSize({west, east, south, north}: Cluster): number {
    return Math.hypot((east - west) * this.eastScale, (north - south) * this.northScale);
  }

  private report(clusters: Cluster[]): void {
    const sites = clusters.filter(cluster => !cluster.isLone);
    const lone = clusters.filter(cluster => cluster.isLone && !cluster.isBase);
    const [main] = sites.sort((a, b) => b.count - a.count);
    if (!main || main.count < MIN_SITE_POSITIONS || sites.length > MAX_SITES) return;
    // Lone positions are reported only if the main site has enough positions for each. A wide site
    // needs more than a compact one, as the file may be a list of places, a few in one town.
    const positionsPerOutlier = this.measureSize(main) < COMPACT_METRES ? 2 : 3 * lone.length;
    if (lone.length * positionsPerOutlier > main.count) return;

    for (const cluster of lone) {
      const {first} = cluster;
      const gaps = sites.map(site => this.measureGap(site, first));
      const gap = Math.min(...gaps);
      if (gap <= Math.max(SITE_GAP_METRES, this.measureSize(sites[gaps.indexOf(gap)]))) continue;
      cluster.isOutlier = true;
      const kilometres = Math.round(gap / 1000);
      this.log.report(first.line, {kind: 'outlier', name: first.name, kilometres});
    }
  }
}

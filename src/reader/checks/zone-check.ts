// Files from two zones get joined without an 01 row. The system then suits only one of the sites.
import {findCandidates} from '../../crs/choice/candidates.js';
import {isLikelier, MAX_SITES} from '../../crs/choice/misplaced-site.js';
import {
  findSite,
  isOnLand,
  mayBeOnLand,
  toPlacement,
  toPlacements,
  type Site
} from '../../crs/choice/site.js';
import type {XY} from '../../crs/systems/transform.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {Cluster} from './cluster.js';

/** A site this close to one in Norway may be part of the same job, at sea or across the border. */
const SAME_JOB_METRES = 50_000;

interface PlacedCluster {
  cluster: Cluster;
  site: Site;
}

/** Warns of each site that is outside Norway, when another zone would put it on land there. */
export function checkZones(clusters: Cluster[], log: WarningLog): void {
  const {system} = clusters[0].first;
  if (!system?.limits || system.isGeographic) return;
  const placed = clusters.flatMap((cluster): PlacedCluster[] => {
    const site = findSite(system, listPositions(cluster));
    return site ? [{cluster, site}] : [];
  });
  const inNorway = placed.filter(({site}) => mayBeOnLand(site));
  // If no site is in Norway, the whole file is in doubt. That is reported with the choice of system.
  if (inNorway.length === 0) return;
  const reportedZones = new Set<string>();
  for (const {cluster, site} of placed) {
    const {name, line} = cluster.first;
    if (isOnLand(site) || cluster.isOutlier || cluster.isBase || isReported(line, log)) continue;
    // Among the many places of a list, some are on islands, and some fit another zone by chance.
    const isInList = cluster.isLone && clusters.length > MAX_SITES;
    if (isInList && mayBeOnLand(site)) continue;
    const needsTown = isInList || inNorway.some(other => isSameJob(cluster, other.cluster));
    const others = findOtherZones(cluster, site);
    const likelier = others.find(other => isLikelier(other, needsTown));
    if (!likelier || (isInList && reportedZones.has(likelier.system.id))) continue;
    reportedZones.add(likelier.system.id);
    const chosen = toPlacement(system, site);
    log.report(line, {kind: 'site-in-other-zone', name, chosen, others: toPlacements(others)});
  }
}

/** A cluster's first position and its centre. It counts as on land if either is. */
function listPositions({first, west, east, south, north}: Cluster): XY[] {
  return [
    [first.east, first.north],
    [(west + east) / 2, (south + north) / 2]
  ];
}

/** Also true for a cluster and itself, so a site that may be on an island needs a town too. */
function isSameJob(one: Cluster, other: Cluster): boolean {
  const x = Math.max(0, one.west - other.east, other.west - one.east);
  const y = Math.max(0, one.south - other.north, other.south - one.north);
  return Math.hypot(x, y) < SAME_JOB_METRES;
}

function findOtherZones(cluster: Cluster, site: Site): Site[] {
  const {entry} = site.system;
  return findCandidates(listPositions(cluster), entry?.datum, site).filter(
    ({system, offshore}) =>
      offshore < site.offshore && (!entry || system.entry?.family === entry.family)
  );
}

function isReported(line: number, log: WarningLog): boolean {
  return log.warnings.some(warning => warning.code === 'outside-crs-area' && warning.line === line);
}

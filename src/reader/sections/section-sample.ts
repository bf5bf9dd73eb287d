import {convertFromGeocentric, type XY} from '../../crs/systems/transform.js';
import {
  isGridBlock,
  isStationBlock,
  type KOFHeader,
  type KOFRecord,
  type PositionRecord
} from '../records/records.js';
import {readGridPosition, type SectionSettings} from './section.js';

/** What a section's first records show about where the site is. */
export interface SectionSample {
  /** The grid rows as [east, north]. The 01 row says which column is which. */
  grid: XY[];
  /** East and north of the control points. Empty unless there are sights and no grid rows. */
  controls: XY[];
  /** Longitude and latitude of a GNSS row. */
  gnss: XY | null;
  /** The first grid row in which neither coordinate is 0. */
  trusted: PositionRecord | null;
  firstLine: number | null;
  gridLine: number | null;
  hasGnss: boolean;
  hasSights: boolean;
}

/** Whether a record gives a position, or helps to compute one. */
export function isMeasurement(record: KOFRecord): boolean {
  return record.type === 'position' || record.type === 'sight' || record.type === 'set-up';
}

export function sampleSection(
  records: KOFRecord[],
  header: KOFHeader | null,
  {controlPoints}: SectionSettings
): SectionSample {
  const grid: XY[] = [];
  const sighted: string[] = [];
  let trusted: PositionRecord | null = null;
  let gnssRow: PositionRecord | null = null;
  let gridLine: number | null = null;
  let hasGnss = false;
  for (let index = 0; index < records.length; index++) {
    const record = records[index];
    if (record.type === 'sight' || record.type === 'set-up') sighted.push(record.name);
    if (record.type !== 'position') continue;
    const {block, first, second} = record;
    if (isGridBlock(block)) {
      gridLine ??= record.line;
      if (first !== 0 || second !== 0) grid.push(readGridPosition(record, header));
      if (!trusted && first !== 0 && second !== 0) trusted = record;
    } else {
      hasGnss = true;
      if (showsSiteBetter(record, gnssRow)) gnssRow = record;
    }
  }
  const hasSights = sighted.length > 0;
  return {
    grid,
    controls: hasSights && grid.length === 0 ? listControls(controlPoints, new Set(sighted)) : [],
    gnss: gnssRow && locateGnssRow(gnssRow),
    trusted,
    firstLine: records.find(isMeasurement)?.line ?? null,
    gridLine,
    hasGnss,
    hasSights
  };
}

/**
 * Whether a GNSS row is a better guide to the site than `best`. A base station (blocks 32 and 42)
 * may be far from the site, and a vector (33 and 43) is no place at all.
 */
function showsSiteBetter({block, first}: PositionRecord, best: PositionRecord | null): boolean {
  if (block === 33 || block === 43 || first === 0) return false;
  return !best || (isStationBlock(best.block) && !isStationBlock(block));
}

/**
 * East and north of the control points that the file refers to by name. The others are left out,
 * since they may belong to other sites. If the file refers to none, all are used.
 */
function listControls(points: SectionSettings['controlPoints'], names: Set<string>): XY[] {
  const used = points.filter(({name}) => names.has(name));
  return (used.length > 0 ? used : points).flatMap(({easting, northing}): XY[] =>
    easting === null || northing === null ? [] : [[easting, northing]]
  );
}

/** Blocks 32 and 35 have latitude and longitude, and 42 and 45 are geocentric. */
function locateGnssRow({block, first, second, third}: PositionRecord): XY | null {
  if (block < 40) return [second, first];
  if (Number.isNaN(third)) return null;
  const [longitude, latitude] = convertFromGeocentric([first, second, third]);
  return [longitude, latitude];
}

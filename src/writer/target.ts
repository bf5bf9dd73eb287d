import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {readSystemCode} from '../crs/choice/mentions.js';
import {getTransform, keepPosition, WGS84, type Transform} from '../crs/systems/transform.js';
import {findUtmSystem} from '../crs/choice/utm-zone.js';
import {createOptionError} from '../diagnostics/kof-error.js';
import {KEEP_GRID, type KOFMetadata} from '../table/metadata.js';
import {listParts, type AnyFeature} from './flatten.js';

export interface Target {
  /** `null` for a kept grid that is not known. */
  system: CoordinateSystem | null;
  /** What to write as K.sys, if any code stands for the system. */
  code: number | null;
  toGrid: Transform;
}

const MAX_SAMPLED_FEATURES = 1000;

/** `targetCrs`, else the system that the table was read from, else the UTM zone of the data. */
export function chooseTarget(
  features: readonly AnyFeature[],
  {crs, targetCrs: tableCrs = WGS84.id, header}: Partial<KOFMetadata>,
  targetCrs: string | null
): Target {
  const readFrom = crs?.id ? resolveSystem(crs.id, 'metadata.crs') : null;
  const current = tableCrs === KEEP_GRID ? readFrom : resolveSystem(tableCrs, 'metadata.targetCrs');
  const asked =
    targetCrs === null || targetCrs === KEEP_GRID
      ? null
      : resolveSystem(targetCrs, 'kof.targetCrs');
  // A local or town grid has a K.sys but no definition, so only the file's own header knows it.
  const ownCode = header?.coordinateSystem ?? null;
  const localCode = ownCode !== null && !readSystemCode(ownCode).system ? ownCode : null;
  if (!current) {
    if (!asked) return {system: null, code: localCode, toGrid: keepPosition};
    throw createOptionError(
      'kof.targetCrs',
      targetCrs,
      'none, or read the table with kof.sourceCrs: its grid is not known'
    );
  }
  const system = asked ?? (crs?.source === 'gnss' ? null : readFrom) ?? findZone(features, current);
  const epsg = /^EPSG:(\d+)$/.exec(system.id)?.[1];
  const code =
    system.entry?.sosi ?? (epsg ? Number(epsg) : system.id === readFrom?.id ? localCode : null);
  return {system, code, toGrid: invertExactly(system, current)};
}

/** By the median, so that one stray feature cannot move the file to another zone. */
function findZone(features: readonly AnyFeature[], current: CoordinateSystem): CoordinateSystem {
  const step = Math.ceil(features.length / MAX_SAMPLED_FEATURES);
  const places = features
    .filter((_, index) => index % step === 0)
    .flatMap(feature => listParts(feature?.geometry, {report: () => {}}))
    .map(({positions: [[x, y]]}) => getTransform(current, WGS84)(x, y))
    .filter(([longitude]) => !Number.isNaN(longitude))
    .sort((a, b) => a[1] - b[1]);
  // A file without positions needs some zone, and 33 serves the whole country.
  return findUtmSystem(...(places[places.length >> 1] ?? [15, 67]));
}

/** A datum shift without heights is millimetres from its own inverse. One correction closes that. */
function invertExactly(grid: CoordinateSystem, current: CoordinateSystem): Transform {
  const toGrid = getTransform(current, grid);
  const fromGrid = getTransform(grid, current);
  return (x, y) => {
    const [east, north] = toGrid(x, y);
    const [eastAgain, northAgain] = toGrid(...fromGrid(east, north));
    return [2 * east - eastAgain, 2 * north - northAgain];
  };
}

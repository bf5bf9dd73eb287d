import {findUtmSystem} from '../crs/choice/utm-zone.js';
import type {CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {createTiledTransform} from '../crs/systems/tiled-transform.js';
import {
  getTransform,
  keepPosition,
  WGS84,
  type Transform,
  type XY
} from '../crs/systems/transform.js';
import {EXPORT_PROBLEMS, type ExportProblem} from '../problems/en/exports.js';
import {createErrorFrom} from '../problems/kof-error.js';
import type {KOFProperties} from '../reader/table/table.js';
import {listDatumShifts} from '../writer/datum-shifts.js';
import {listGuessedSystems, type Origin} from '../writer/origins.js';
import {invertExactly} from '../writer/target.js';
import {listPositions, type TableFeature} from './table-features.js';

/** Decimals that give a tenth of a millimetre. */
const DECIMALS = {metres: 4, degrees: 9};
/** Positions closer than this count as the same. In degrees it is 0.1 mm; in metres, far less. */
const SAME_POSITION = 1e-9;
const MAX_SAMPLED_FEATURES = 1000;

/** Brings the positions of one or more tables into one system. */
export class SharedGrid {
  private readonly transforms = new Map<Origin, {toGrid: Transform; fromGrid: Transform}>();
  private readonly scale: number;

  /** `system` is `null` for tables in a local grid, which keep their numbers. */
  constructor(
    readonly system: CoordinateSystem | null,
    readonly origins: Origin[]
  ) {
    this.scale = 10 ** DECIMALS[system?.isGeographic ? 'degrees' : 'metres'];
    if (!system) return;
    for (const origin of origins) {
      if (!origin.current) {
        throw createErrorFrom(EXPORT_PROBLEMS['grid-not-known'], {kind: 'grid-not-known'});
      }
      this.transforms.set(origin, {
        toGrid: invertExactly(system, origin.current),
        fromGrid: createTiledTransform(system, origin.current)
      });
    }
  }

  /** The names of the tables' systems that are guesses, each once. */
  listGuessedSystems(): string[] {
    return listGuessedSystems(this.origins);
  }

  /** Whether features of this origin keep their file's coordinates, with no conversion. */
  keeps({grid}: Origin): boolean {
    return !this.system || grid?.id === this.system.id;
  }

  /**
   * Converts a position to east and north in the shared system. A point that was measured in that
   * system, and has not been moved since, gets the exact digits of its file back.
   */
  locate({origin, feature}: TableFeature, [x, y]: number[], point?: KOFProperties): XY {
    const {scale} = this;
    const {toGrid = keepPosition, fromGrid = keepPosition} = this.transforms.get(origin) ?? {};
    const {easting = null, northing = null} = point ?? {};
    if (easting !== null && northing !== null && this.keeps(origin)) {
      const [readX, readY] = fromGrid(easting, northing);
      if (Math.hypot(readX - x, readY - y) < SAME_POSITION) return [easting, northing];
    }
    const [east, north] = toGrid(x, y);
    if (!Number.isFinite(east + north)) {
      const {name} = point ?? feature.properties;
      const problem = {kind: 'point-beyond-system', name, system: this.system?.name ?? ''};
      throw createErrorFrom(EXPORT_PROBLEMS['point-beyond-system'], problem);
    }
    return [Math.round(east * scale) / scale, Math.round(north * scale) / scale];
  }

  /** Gives a warning for each of the tables' systems whose datum differs from the shared one. */
  listDatumShifts(): ExportProblem[] {
    return listDatumShifts(this.origins, () => this.system);
  }
}

/**
 * Chooses a system for all the features. It looks at the systems that they were measured in, and
 * takes the first that passes `isUsable`. If none does, it takes the UTM zone of the site. Returns
 * `null` when all the features are in a local grid.
 */
export function chooseSystem(
  features: Iterable<TableFeature>,
  isUsable: (grid: CoordinateSystem, feature: TableFeature) => boolean
): CoordinateSystem | null {
  let count = 0;
  for (const each of features) {
    const {grid} = each.origin;
    if (grid && isUsable(grid, each)) return grid;
    count++;
  }
  const step = Math.ceil(count / MAX_SAMPLED_FEATURES);
  const places: XY[] = [];
  let index = 0;
  for (const {feature, origin} of features) {
    if (index++ % step !== 0 || !origin.current) continue;
    const [[x, y]] = listPositions(feature);
    const place = getTransform(origin.current, WGS84)(x, y);
    if (!Number.isNaN(place[0])) places.push(place);
  }
  places.sort((a, b) => a[1] - b[1]);
  // The point of median latitude decides, so that one stray point cannot change the zone.
  return places.length > 0 ? findUtmSystem(...places[places.length >> 1]) : null;
}

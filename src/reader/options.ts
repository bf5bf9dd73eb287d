import {resolveSystem} from '../crs/systems/coordinate-system.js';
import type {GeometryOptions} from './geometry/feature-receiver.js';
import {
  BOOLEAN_RULE,
  checkOptions,
  CRS_RULE,
  TEXT_RULE,
  type OptionRule
} from '../problems/option-checks.js';
import type {KOFControlPoint, PlacingSettings} from './placing/settings.js';
import {KEEP_GRID} from './table/metadata.js';
import {findEncoding} from './text/code-pages.js';

/** How to read a KOF file: `options.kof` of the loaders. */
export type KOFOptions = {
  /** `'EPSG:n'`, a PROJ string or WKT. Overrides what the file says. */
  sourceCrs?: string | null;
  /** Used when the file names no system. */
  defaultCrs?: string | null;
  /** Allows a guess from the coordinates. Default `true`. */
  inferCrs?: boolean;
  /**
   * `[longitude, latitude]` near the site. Helps the guess when several systems fit the numbers.
   */
  near?: readonly number[] | null;
  /** The system of the result. `'source'` keeps `[east, north]`. Default `'EPSG:4326'`. */
  targetCrs?: string;
  /** A name such as `'site_utm33.kof'` can tell the system. Default: that of the URL or File. */
  fileName?: string | null;
  /** Default: detected. */
  encoding?: string | null;
  /** The height to give positions that have none. By default they get only two numbers. */
  missingHeight?: number | null;
  /** `false` joins the measured vertices of curves with straight segments. Default `true`. */
  curves?: boolean;
  /** Also gives each measured vertex of a line as a Point. Default `false`. */
  vertices?: boolean;
  /** `false` leaves total station rows uncomputed. Default `true`. */
  observations?: boolean;
  /** Known points from elsewhere, for total station rows. */
  controlPoints?: readonly KOFControlPoint[] | null;
  /** Makes the first bad row an error. Default `false`. */
  strict?: boolean;
  /** The largest input to a whole-file parse. Default 256 MiB. */
  maxBytes?: number;
};

export interface Settings extends PlacingSettings, GeometryOptions {
  observations: boolean;
  encoding: string | null;
  strict: boolean;
  maxBytes: number;
}

export const DEFAULT_OPTIONS = {
  sourceCrs: null,
  defaultCrs: null,
  inferCrs: true,
  near: null,
  targetCrs: 'EPSG:4326',
  fileName: null,
  encoding: null,
  missingHeight: null,
  curves: true,
  vertices: false,
  observations: true,
  controlPoints: null,
  strict: false,
  maxBytes: 256 * 1024 * 1024
} satisfies Required<KOFOptions>;

function isPlace(value: unknown): boolean {
  if (!Array.isArray(value) || ![value[0], value[1]].every(Number.isFinite)) return false;
  return Math.abs(value[0]) <= 180 && Math.abs(value[1]) <= 90;
}

/**
 * Accepts `null` in place of a number. An app can then pass the properties of every feature in a
 * table, although lines and polygons have `northing: null`.
 */
function isControlPoint(value: unknown): boolean {
  const {name, northing, easting, height = null} = (value ?? {}) as KOFControlPoint;
  return (
    typeof name === 'string' &&
    [northing, easting, height].every(number => number === null || Number.isFinite(number))
  );
}

const RULES: Record<keyof KOFOptions, OptionRule> = {
  sourceCrs: CRS_RULE,
  defaultCrs: CRS_RULE,
  inferCrs: BOOLEAN_RULE,
  near: {accepts: isPlace, expected: '[longitude, latitude] in degrees'},
  targetCrs: CRS_RULE,
  fileName: TEXT_RULE,
  encoding: {
    accepts: value => typeof value === 'string' && findEncoding(value) !== null,
    expected: "an encoding such as 'utf-8', 'windows-1252', 'cp865' or 'utf-16le'"
  },
  missingHeight: {accepts: Number.isFinite, expected: 'a finite number'},
  curves: BOOLEAN_RULE,
  vertices: BOOLEAN_RULE,
  observations: BOOLEAN_RULE,
  controlPoints: {
    accepts: value => Array.isArray(value) && value.every(isControlPoint),
    expected: 'a list of {name, northing, easting, height}, with a string and numbers'
  },
  strict: BOOLEAN_RULE,
  maxBytes: {accepts: value => typeof value === 'number' && value > 0, expected: 'a number above 0'}
};

export function resolveSettings(given?: KOFOptions | null): Settings {
  const options = {...DEFAULT_OPTIONS, ...checkOptions(given, RULES)};
  const {sourceCrs, defaultCrs, targetCrs, fileName, encoding, missingHeight} = options;
  return {
    ...options,
    sourceCrs: sourceCrs === null ? null : resolveSystem(sourceCrs, 'kof.sourceCrs'),
    defaultCrs: defaultCrs === null ? null : resolveSystem(defaultCrs, 'kof.defaultCrs'),
    targetCrs: targetCrs === KEEP_GRID ? null : resolveSystem(targetCrs, 'kof.targetCrs'),
    // Drop the folders: a name such as "utm33/" says nothing certain about a file's system.
    fileName: fileName?.split(/[/\\]/).pop() ?? '',
    encoding: encoding === null ? null : findEncoding(encoding),
    controlPoints: options.controlPoints ?? [],
    missingHeight: missingHeight ?? NaN
  };
}

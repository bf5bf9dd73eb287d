import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import type {CrsOptions} from '../crs/choice/evidence.js';
import {
  BOOLEAN_RULE,
  checkOptions,
  TEXT_RULE,
  type OptionRule
} from '../diagnostics/option-checks.js';
import type {GeometryOptions} from '../geometry/shapes.js';
import {findEncoding} from '../text/code-pages.js';

/** How to read a KOF file: `options.kof` of the loaders. */
export type KOFOptions = {
  /** `'EPSG:n'`, a PROJ string or WKT. Overrides what the file says. */
  sourceCrs?: string | null;
  /** Used when the file names no system. */
  defaultCrs?: string | null;
  /** Allows a guess from the coordinates. Default `true`. */
  inferCrs?: boolean;
  /** The system of the result. `'source'` keeps `[east, north]`. Default `'EPSG:4326'`. */
  targetCrs?: string;
  /** Evidence for the system. Default: from the URL or File. */
  fileName?: string | null;
  /** Default: detected. */
  encoding?: string | null;
  /** The third number of positions that have no height. Default: they get two numbers. */
  missingHeight?: number | null;
  /** `false` joins the measured vertices of curves with straight segments. Default `true`. */
  curves?: boolean;
  /** Also gives each measured vertex of a line as a Point. Default `false`. */
  vertices?: boolean;
  /** Makes the first bad row an error. Default `false`. */
  strict?: boolean;
  /** The largest input to a whole-file parse. Default 256 MiB. */
  maxBytes?: number;
};

export interface Settings extends CrsOptions, GeometryOptions {
  /** `null` keeps the file's grid. */
  targetCrs: CoordinateSystem | null;
  encoding: string | null;
  strict: boolean;
  maxBytes: number;
}

export const KEEP_GRID = 'source';

export const DEFAULT_OPTIONS = {
  sourceCrs: null,
  defaultCrs: null,
  inferCrs: true,
  targetCrs: 'EPSG:4326',
  fileName: null,
  encoding: null,
  missingHeight: null,
  curves: true,
  vertices: false,
  strict: false,
  maxBytes: 256 * 1024 * 1024
} satisfies Required<KOFOptions>;

export const CRS_RULE: OptionRule = {...TEXT_RULE, expected: "'EPSG:n', a PROJ string or WKT"};

const RULES: Record<keyof KOFOptions, OptionRule> = {
  sourceCrs: CRS_RULE,
  defaultCrs: CRS_RULE,
  inferCrs: BOOLEAN_RULE,
  targetCrs: CRS_RULE,
  fileName: TEXT_RULE,
  encoding: {
    accepts: value => typeof value === 'string' && findEncoding(value) !== null,
    expected: "an encoding such as 'utf-8', 'windows-1252', 'cp865' or 'utf-16le'"
  },
  missingHeight: {accepts: Number.isFinite, expected: 'a finite number'},
  curves: BOOLEAN_RULE,
  vertices: BOOLEAN_RULE,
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
    // A folder's name says nothing certain about the files in it.
    fileName: fileName?.split(/[/\\]/).pop() ?? '',
    encoding: encoding === null ? null : findEncoding(encoding),
    missingHeight: missingHeight ?? NaN
  };
}

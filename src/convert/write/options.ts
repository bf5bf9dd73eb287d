import {createOptionError} from '../../problems/kof-error.js';
import {
  BOOLEAN_RULE,
  checkOptions,
  CRS_RULE,
  type OptionRule
} from '../../problems/option-checks.js';
import type {KOFWriterWarning} from '../../writer/losses.js';
import type {KOFWriteOptions} from '../../writer/options.js';

export type KOFSurveyFormat = 'kof' | 'csv' | 'dxf' | 'geojson';

/**
 * A warning from `writeSurvey`, of something that the written file cannot hold or say. `line` is 1
 * when it is about the whole file.
 */
export interface KOFSurveyWarning extends KOFWriterWarning {
  /** The table that it is about, counted from 0; `null` for all of them. */
  tableIndex: number | null;
}

interface CommonOptions {
  format: KOFSurveyFormat;
  /**
   * The system to write in. The default for GeoJSON is WGS84. The other formats take the first
   * suitable system among the tables, or else the UTM zone of the site.
   */
  targetCrs?: string | null;
  /**
   * Receives each warning. Without this function, warnings go to the console, and a name or a value
   * that KOF cannot hold is an error.
   */
  onWarning?: ((warning: KOFSurveyWarning) => void) | null;
  /** CSV: puts a tab before names such as 0042, which Excel would change. Default `true`. */
  excelGuards?: boolean;
  /** DXF: the colour of each code's layer, as `#rrggbb`. */
  colors?: Readonly<Record<string, string>>;
}

/** With `format: 'kof'`, the other options of `KOFWriter` apply too. */
export type KOFSurveyWriteOptions = CommonOptions & Omit<KOFWriteOptions, keyof CommonOptions>;

export type SurveyWriteSettings = KOFSurveyWriteOptions & Required<CommonOptions>;

const FORMATS = "'kof', 'csv', 'dxf' or 'geojson'";

const RULES: Record<keyof CommonOptions, OptionRule> = {
  format: {accepts: value => /^(kof|csv|dxf|geojson)$/.test(String(value)), expected: FORMATS},
  targetCrs: CRS_RULE,
  onWarning: {accepts: value => typeof value === 'function', expected: 'a function'},
  excelGuards: BOOLEAN_RULE,
  colors: {
    accepts: value =>
      typeof value === 'object' &&
      Object.values(value as object).every(color => /^#[\da-f]{6}$/i.test(color)),
    expected: "an object such as {KUM: '#ff8800'}"
  }
};

export function resolveSurveyWriteSettings(given: KOFSurveyWriteOptions): SurveyWriteSettings {
  const options = checkOptions<CommonOptions>(given, RULES);
  if (!options.format) throw createOptionError('format', options.format, FORMATS);
  return {...given, targetCrs: null, onWarning: null, excelGuards: true, colors: {}, ...options};
}

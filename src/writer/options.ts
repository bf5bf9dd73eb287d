import {
  BOOLEAN_RULE,
  checkOptions,
  CRS_RULE,
  TEXT_RULE,
  type OptionRule
} from '../problems/option-checks.js';
import {findEncoding} from '../reader/text/code-pages.js';
import {canEncode} from '../reader/text/encode-text.js';
import type {KOFWriterWarning} from './losses.js';

/** The fields of the 01 row that an app can set. */
export interface KOFHeaderFields {
  job?: string;
  /** DDMMYYYY. */
  date?: string;
  municipality?: string;
  observer?: string;
}

/** How to write a KOF file: `options.kof` of the writer. */
export type KOFWriteOptions = {
  /** Default: the system that the table was read from, else the UTM zone of the data. */
  targetCrs?: string | null;
  /** Default `'windows-1252'`. */
  encoding?: string;
  /** Default `'\r\n'`. */
  lineEnd?: '\r\n' | '\n';
  /** Default `'name'`. */
  nameProperty?: string;
  /** Default `'fcode'`. */
  fcodeProperty?: string;
  /** Fields for the 01 row, which override those of the table. `false` writes no 01 row. */
  header?: KOFHeaderFields | boolean;
  /**
   * Called for each thing that KOF cannot hold. Without it, a loss in a feature's own geometry or
   * properties is an error, and other losses go to the console.
   */
  onWarning?: ((warning: KOFWriterWarning) => void) | null;
};

export type WriteSettings = Required<KOFWriteOptions>;

export const DEFAULT_WRITE_OPTIONS: WriteSettings = {
  targetCrs: null,
  encoding: 'windows-1252',
  lineEnd: '\r\n',
  nameProperty: 'name',
  fcodeProperty: 'fcode',
  header: true,
  onWarning: null
};

const RULES: Record<keyof KOFWriteOptions, OptionRule> = {
  targetCrs: CRS_RULE,
  encoding: {
    accepts: value => typeof value === 'string' && canEncode(findEncoding(value) ?? ''),
    expected: "'windows-1252', 'cp865', 'cp850', 'utf-8', 'utf-16le' or 'utf-16be'"
  },
  lineEnd: {accepts: value => value === '\r\n' || value === '\n', expected: "'\\r\\n' or '\\n'"},
  nameProperty: TEXT_RULE,
  fcodeProperty: TEXT_RULE,
  header: {
    accepts: value => BOOLEAN_RULE.accepts(value) || typeof value === 'object',
    expected: 'false, or {job, date, municipality, observer}'
  },
  onWarning: {accepts: value => typeof value === 'function', expected: 'a function'}
};

export function resolveWriteSettings(given?: KOFWriteOptions): WriteSettings {
  const options = {...DEFAULT_WRITE_OPTIONS, ...checkOptions(given, RULES)};
  return {...options, encoding: findEncoding(options.encoding) ?? options.encoding};
}

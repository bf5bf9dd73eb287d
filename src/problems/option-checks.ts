import {createError, createOptionError} from './kof-error.js';

export interface OptionRule {
  accepts: (value: unknown) => boolean;
  /** Completes the error's sentence "Give …", as in "Give true or false." */
  expected: string;
}

export const BOOLEAN_RULE: OptionRule = {
  accepts: value => typeof value === 'boolean',
  expected: 'true or false'
};

export const TEXT_RULE: OptionRule = {
  accepts: value => typeof value === 'string',
  expected: 'a string'
};

export const CRS_RULE: OptionRule = {...TEXT_RULE, expected: "'EPSG:n', a PROJ string or WKT"};

/** Checks `options` against the rules and returns those that are set. */
export function checkOptions<Options extends object>(
  options: Options | null | undefined,
  rules: Record<keyof Options, OptionRule>
): Partial<Options> {
  if (typeof (options ?? {}) !== 'object') throw createOptionError('kof', options, 'an object');
  const names = Object.keys(rules);
  const given = Object.entries(options ?? {}).filter(([name, value]) => {
    if (value === undefined || value === null) return false;
    // An unknown name is skipped, since the loader and the writer share `options.kof`. But a known
    // name with the wrong capitals is an error.
    const known = names.find(candidate => candidate.toLowerCase() === name.toLowerCase());
    if (!known) return false;
    if (known !== name) {
      throw createError({
        kind: 'misspelled-option',
        option: `kof.${name}`,
        spelling: `kof.${known}`
      });
    }
    const rule = rules[known as keyof Options];
    if (!rule.accepts(value)) throw createOptionError(`kof.${name}`, value, rule.expected);
    return true;
  });
  return Object.fromEntries(given) as Partial<Options>;
}

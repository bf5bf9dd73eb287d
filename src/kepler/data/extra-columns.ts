// Turns a table's extra fields, such as the other columns of a point list, into dataset columns.
import {getExtraValue, type ExtraField} from '../../reader/table/extra-fields.js';
import type {KOFFeature} from '../../reader/table/table.js';

/** Says where a dataset has one of its table's extra fields. */
export interface ExtraColumn {
  /** The field's name in the table. */
  name: string;
  /** The column's name in the dataset. It is another one if kepler.gl would act on `name`. */
  column: string;
  /**
   * A `'json'` column has values of several types, or arrays or objects. A cell that parses as JSON
   * stands for that value, and any other cell is plain text.
   */
  type: ExtraField['type'] | 'json';
}

/** These cannot be shown either: we use the first three, and "<img>" makes a tooltip fetch a URL. */
const HIDDEN_NAMES = /^(lat|lng|_geojson)$|<img>/;
/** kepler.gl makes a default layer from a column with such a name, or takes positions from it. */
const LAYER_NAMES = [
  /(^|[#_&@. -])lat(itude)?([#_&@. -]|$)/i,
  /^(lng|alt|altitude)$/i,
  /^(geojson|all_points|s2|s2_token)$/
];
/** Together with a time column, these make a trip layer. */
const TRIP_NAMES = /^(._)?(id|uuid)$/i;
const WORD_SEPARATORS = /[\s#_&@.,<>-]+/g;

/** Names the columns. "start_lat" becomes "[start·lat]", in which kepler.gl finds no known word. */
export function listExtraColumns(fields: ExtraField[], features: KOFFeature[]): ExtraColumn[] {
  const taken = new Set(fields.map(({name}) => name));
  const hasTimes = fields.length > 0 && features.some(({properties}) => properties.time);
  return fields.map(({name, type}) => {
    let column = name;
    if (hasSpecialMeaning(name) || (hasTimes && TRIP_NAMES.test(name))) {
      do column = `[${column.replace(WORD_SEPARATORS, '·')}]`;
      while (taken.has(column));
      taken.add(column);
    }
    const isJson =
      type === 'utf8' &&
      features.some(({properties}) => typeof (getExtraValue(properties, name) ?? '') !== 'string');
    return {name, column, type: isJson ? 'json' : type};
  });
}

function hasSpecialMeaning(name: string): boolean {
  // kepler.gl makes an icon layer if a word is any part of "icon", as in "Measured on".
  const words = name.replace(/[_,.]+/g, ' ').trim();
  return (
    [HIDDEN_NAMES, ...LAYER_NAMES].some(pattern => pattern.test(name)) ||
    words.split(' ').some(word => 'icon'.includes(word))
  );
}

export function readExtraCell({properties}: KOFFeature, {name, type}: ExtraColumn): unknown {
  const value = getExtraValue(properties, name) ?? null;
  if (value === null || type !== 'json') return value;
  return typeof value === 'string' && !isJsonText(value) ? value : JSON.stringify(value);
}

function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Makes tooltips and menus show a renamed column under its heading. A saved map forgets this. */
export function showHeadings(
  fields: {name: string; displayName?: string}[],
  extraColumns: ExtraColumn[] = []
): void {
  for (const {name, column} of extraColumns) {
    if (name === column || HIDDEN_NAMES.test(name)) continue;
    const field = fields.find(each => each.name === column);
    if (field) field.displayName = name;
  }
}

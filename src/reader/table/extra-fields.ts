// Extra fields are the columns of a point list, and the properties of GeoJSON, that we keep but do
// not interpret. They pass through the engine among a position's attributes.
import {ATTRIBUTE_FIELDS, BASE_FIELDS, type KOFField} from './table.js';

export interface ExtraField {
  name: string;
  /** A field with values of several types, or with arrays or objects, is `'utf8'`. */
  type: 'utf8' | 'float64' | 'bool';
  nullable: true;
}

/** `index` is a property of a line's measured points. */
const OWN_NAMES = new Set(
  [...BASE_FIELDS, ...ATTRIBUTE_FIELDS].map(({name}) => name as string)
).add('index');

/** Whether a property is one of ours, and not an extra field. */
export function isOwnProperty(name: string): boolean {
  return OWN_NAMES.has(name);
}

/** Picks the extra fields out of a schema's fields. */
export function listExtraFields(fields: (KOFField | ExtraField)[]): ExtraField[] {
  return fields.filter((field): field is ExtraField => !isOwnProperty(field.name));
}

/** The value of an extra field, or `undefined` if this feature or point has none. */
export function getExtraValue(properties: object, name: string): unknown {
  return (properties as Record<string, unknown>)[name];
}

/**
 * Gives each heading the name of its property. A heading that is taken gets a suffix, as
 * "height_2". Names such as "__proto__" and "constructor" are taken, since every object has them.
 */
export function nameExtraFields(headings: string[]): string[] {
  const reserved = new Set(headings);
  const used = new Set<string>();
  return headings.map(heading => {
    let name = heading;
    if (isOwnProperty(name) || name in Object.prototype || used.has(name)) {
      for (let number = 2; reserved.has(name); number++) name = `${heading}_${number}`;
    }
    reserved.add(name);
    used.add(name);
    return name;
  });
}

/** The type of a field that had the type `earlier`, once it also holds `value`. */
export function widenType(
  earlier: ExtraField['type'] | undefined,
  value: unknown
): ExtraField['type'] {
  const type = typeof value === 'number' ? 'float64' : typeof value === 'boolean' ? 'bool' : 'utf8';
  return earlier === undefined || earlier === type ? type : 'utf8';
}

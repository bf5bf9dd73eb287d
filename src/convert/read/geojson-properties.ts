// Sorts the properties of GeoJSON into a point's name, code, height, attributes and extra fields.
import type {HeightDatum} from '../../crs/systems/epsg-codes.js';
import {
  ATTRIBUTE_TYPES,
  type AttributeName,
  type KOFAttributes
} from '../../reader/records/attributes.js';
import {isOwnProperty, nameExtraFields} from '../../reader/table/extra-fields.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import {readNumberCell} from './cells.js';
import {chooseProperties} from './geojson-columns.js';
import {isObject, type Json} from './geojson-parts.js';
import {checkColumns} from './list-columns.js';
import type {ListProblem} from './list-problems.js';

/** Properties that this library writes but does not read back, since it computes them again. */
const DERIVED = [
  'lineNumber',
  'index',
  'northing',
  'easting',
  'length',
  'area',
  'kind',
  'vertexOf'
];

/** Which GeoJSON properties hold the name, the code and the height; `null` for none. */
type PropertyKeys = Record<'name' | 'fcode' | 'height', string | null>;

/** What a feature's properties say about a point. */
export interface PointValues {
  name: string;
  fcode: string;
  /** NaN when there is none. */
  height: number;
  attributes: KOFAttributes | null;
}

/**
 * Whether this library wrote these properties. Other programs use `lineNumber` too, but hardly
 * beside `name` and `fcode`. We can ask for no more, since the first release left out each `null`.
 */
export function isOurs(properties: unknown): properties is Json {
  if (!isObject(properties)) return false;
  return typeof properties.lineNumber === 'number' && 'name' in properties && 'fcode' in properties;
}

/** The height system that `writeSurvey` states for a feature, or `null`. */
export function readHeightSystem({heightSystem}: Json): HeightDatum | null {
  return heightSystem === 'NN2000' || heightSystem === 'NN1954' ? heightSystem : null;
}

export class GeoJsonProperties {
  readonly headings: string[];
  readonly keys: PropertyKeys;
  /** The properties that have had a value which was not interpreted. */
  readonly unread = new Set<string>();
  /** The name of the extra field for each property. */
  readonly extraNames: Map<string, string>;
  /** The doubts about the choice of properties. */
  readonly problems: ListProblem[];
  /** Whether the height's property counts in other programs' features too. */
  private readonly isHeightChosen: boolean;
  /** The extra field for the `id` of a feature that also has a name. */
  readonly idName: string;

  constructor(features: Json[], given: Partial<KOFColumns>) {
    const all = features.map(({properties}) => properties);
    const ofVertices = features.flatMap(({measuredPoints}) => measuredPoints ?? []);
    this.headings = listKeys(all);
    checkColumns(given, this.headings);
    // Our own files need no guess, and their extra fields can have any heading.
    const hasOurs = all.some(isOurs);
    const {columns, problems} = chooseProperties(hasOurs ? [] : features, this.headings, given);
    const [name, fcode, height] = [columns.name, columns.fcode, columns.height].map(
      column => this.headings[column ?? -1] ?? null
    );
    this.keys = {name, fcode, height: hasOurs && given.height === undefined ? 'height' : height};
    this.problems = problems;
    this.isHeightChosen = height !== null;
    const keys = [...new Set([...this.headings, ...listKeys(ofVertices)])];
    const names = nameExtraFields([...keys, 'id']);
    this.extraNames = new Map(keys.map((key, index) => [key, names[index]]));
    this.idName = names[keys.length];
  }

  /** A feature of ours may have a blank name. Any `id` on it was added by another program. */
  readName(properties: Json, id?: unknown): string {
    const name = this.readText(properties, 'name');
    return name === '' && !(this.keys.name && isOurs(properties)) ? toText(id) : name;
  }

  /** `z` is the position's third number, and `id` the feature's. */
  read(properties: Json, z: number | undefined, id?: unknown): PointValues {
    const {keys} = this;
    const isOwn = isOurs(properties);
    const name = this.readName(properties, id);
    const height = this.readHeight(properties, z);
    const attributes: Json = {};
    for (const [key, value] of Object.entries(properties)) {
      if (key === keys.name || key === keys.fcode || (key === keys.height && value === height))
        continue;
      if (key === 'heightSystem' && readHeightSystem(properties)) continue;
      const isBlank = (value ?? '') === '';
      // Other programs may use "layer" or "time" in another sense, so only their "remark" is read.
      const isKnown = isOwn ? isOwnProperty(key) : key === 'remark';
      if (isKnown && (isBlank || DERIVED.includes(key))) continue;
      if (isKnown && isAttribute(key, value)) {
        attributes[key] = value;
      } else {
        attributes[this.extraNames.get(key) ?? key] = value;
        if (!isBlank) this.unread.add(key);
      }
    }
    const idText = toText(id);
    if (idText !== '' && idText !== name && id !== properties.id) attributes[this.idName] = id;
    return {
      name,
      fcode: this.readText(properties, 'fcode'),
      height,
      attributes: Object.keys(attributes).length > 0 ? (attributes as KOFAttributes) : null
    };
  }

  readHeight(properties: Json, z: number | undefined): number {
    const isOwn = isOurs(properties) && 'northing' in properties;
    // In other programs' GeoJSON, "height" may tell how tall a mast or a building is.
    const key = isOwn || this.isHeightChosen ? this.keys.height : null;
    const stated = key === null ? undefined : properties[key];
    // In ours, a third number beside `height: null` is the placeholder of the option `missingHeight`.
    if (isOwn && stated === null && properties.northing !== null) return NaN;
    const height = z ?? stated;
    return typeof height === 'number' ? height : readNumberCell(toText(height));
  }

  private readText(properties: Json, field: 'name' | 'fcode'): string {
    const key = this.keys[field];
    return key === null ? '' : toText(properties[key]);
  }
}

function listKeys(objects: unknown[]): string[] {
  const keys = new Set<string>();
  for (const object of objects) if (isObject(object)) for (const key in object) keys.add(key);
  return [...keys];
}

function isAttribute(key: string, value: unknown): boolean {
  if (!Object.hasOwn(ATTRIBUTE_TYPES, key)) return false;
  return typeof value === (ATTRIBUTE_TYPES[key as AttributeName] === 'utf8' ? 'string' : 'number');
}

function toText(value: unknown): string {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

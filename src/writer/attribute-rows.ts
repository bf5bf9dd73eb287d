import {
  ATTRIBUTE_TYPES,
  TEXT_SEPARATOR,
  type AttributeName,
  type KOFAttributes
} from '../reader/records/attributes.js';
import {addCodedAttribute, ATTRIBUTE_CODES} from '../reader/records/coded-attributes.js';
import {SESSION_COLUMNS, type Column} from '../reader/records/layouts.js';
import {QUALITY_LAYOUTS, readQualityRow, SESSION_BLOCK} from '../reader/records/quality-rows.js';
import {
  alignRight,
  composeRow,
  formatDecimal,
  getWidth,
  MAX_FREE_TEXT_LENGTH,
  type FieldFormatter
} from './fields.js';
import type {Losses} from './losses.js';

const SESSION_NAMES: AttributeName[] = [
  'time',
  'partialTime',
  'satellites',
  'pdop',
  'antennaHeight',
  'epochs',
  'gnssMethod'
];

/** Writes a feature's attributes as the rows that they are read from. */
export class AttributeFormatter {
  constructor(
    private readonly fields: FieldFormatter,
    private readonly losses: Losses
  ) {}

  /** Block 12, which stands before the feature or the vertex. */
  formatTextRows({attributeText}: KOFAttributes): string[] {
    return this.splitTexts(attributeText).map(text => ` 12 ${text}`);
  }

  /** Block 08, which stands before the position. */
  formatCodedRows(attributes: KOFAttributes): string[] {
    const others = this.splitTexts(attributes.otherAttributes);
    // Avoids writing a row twice. A row with a value too many, such as "08 160 11 5 0 9", is read
    // both into attributes and, as text, into `otherAttributes`. Only the text is written back.
    const whole = others.map(text => {
      const values: KOFAttributes = {};
      addCodedAttribute(text, values);
      return values.otherAttributes === undefined ? {} : values;
    });
    const typed = ATTRIBUTE_CODES.filter(
      ({names}) =>
        isSet(attributes[names[0]]) &&
        !whole.some(values => names.every(name => values[name] === attributes[name]))
    ).map(({first, names, codeName}) => {
      const values = names.map(name =>
        this.formatValue(
          attributes[name],
          names.length === 1 && ATTRIBUTE_TYPES[name] === 'float64' ? 3 : 0
        )
      );
      return `${(codeName && attributes[codeName]) ?? first} ${values.join(' ')}`.trimEnd();
    });
    const texts = [...typed, ...others];
    const readBack: KOFAttributes = {};
    const readable = texts.filter(text => addCodedAttribute(text, readBack) === null);
    this.reportChanges(
      ATTRIBUTE_CODES.flatMap(({names}) => names),
      attributes,
      readBack
    );
    return readable.map(text => ` 08 ${text}`);
  }

  /** Blocks 44, 47, 51 and 46, which stand after the position. */
  formatQualityRows(attributes: KOFAttributes): string[] {
    const rows = Object.entries(QUALITY_LAYOUTS).flatMap(([block, {columns, names}]) => {
      const own = names.filter(name => name !== null);
      if (!own.some(name => isSet(attributes[name]))) return [];
      const hasCorrelations = own.slice(3).some(name => isSet(attributes[name]));
      const texts = names.map(name =>
        name ? this.formatValue(attributes[name], 4) : hasCorrelations ? '1.0000' : ''
      );
      return this.composeIfLossless(Number(block), columns, texts, own, attributes);
    });
    return SESSION_NAMES.some(name => isSet(attributes[name]))
      ? [...rows, ...this.formatSession(attributes)]
      : rows;
  }

  private formatSession(attributes: KOFAttributes): string[] {
    const time = this.formatText(attributes.time ?? attributes.partialTime).replace(
      /^(\d{4})-(\d\d)-(\d\d)T(.*)Z$/,
      '$3$2$1 $4'
    );
    const words = time.split(' ');
    const texts = [
      words.find(word => !word.includes(':')) ?? '',
      words.find(word => word.includes(':')) ?? '',
      this.formatValue(attributes.satellites, 0),
      this.formatValue(attributes.pdop, 2),
      this.formatValue(attributes.antennaHeight, 3),
      this.formatValue(attributes.epochs, 0),
      this.formatText(attributes.gnssMethod)
    ];
    return this.composeIfLossless(SESSION_BLOCK, SESSION_COLUMNS, texts, SESSION_NAMES, attributes);
  }

  /** Returns the row in a list, or an empty list if it would be read back with other values. */
  private composeIfLossless(
    block: number,
    columns: Column[],
    texts: string[],
    names: AttributeName[],
    attributes: KOFAttributes
  ): string[] {
    const fitted = texts.map((text, index) => dropTrailingZeros(text, getWidth(columns[index])));
    const row = composeRow(
      block,
      fitted.map((text, index) => alignRight(columns[index], text))
    );
    if (this.reportChanges(names, attributes, readQualityRow(row, block) ?? {})) return [];
    const wide = fitted.find((text, index) => text.length > getWidth(columns[index]));
    if (wide) this.losses.reportTolerated({kind: 'value-over-width', block, value: wide});
    return [row];
  }

  /**
   * Reports the attributes that differ when their row is read back, and returns whether any do.
   * Reading back is the one sure test of whether a row holds its values.
   */
  private reportChanges(
    names: AttributeName[],
    given: KOFAttributes,
    readBack: KOFAttributes
  ): boolean {
    const changed = names.filter(name => (given[name] ?? null) !== (readBack[name] ?? null));
    if (changed.length > 0) this.losses.report({kind: 'attributes-not-held', names: changed});
    return changed.length > 0;
  }

  private formatValue(value: unknown, decimals: number): string {
    return typeof value === 'number' ? formatDecimal(value, decimals) : this.formatText(value);
  }

  private formatText(value: unknown): string {
    return this.fields.formatText(value, 'attribute', MAX_FREE_TEXT_LENGTH);
  }

  private splitTexts(value: unknown): string[] {
    return String(value ?? '')
      .split(TEXT_SEPARATOR)
      .map(text => this.formatText(text))
      .filter(text => text !== '');
  }
}

function isSet(value: unknown): boolean {
  return value !== undefined && value !== null;
}

function dropTrailingZeros(text: string, width: number): string {
  let kept = text;
  while (kept.length > width && /^-?\d+\.\d+0$/.test(kept)) kept = kept.slice(0, -1);
  return kept;
}

import {TEXT_SEPARATOR, type AttributeName, type KOFAttributes} from '../records/attributes.js';
import {addCodedAttribute, ATTRIBUTE_CODES} from '../records/coded-attributes.js';
import {SESSION_COLUMNS} from '../records/layouts.js';
import {QUALITY_LAYOUTS, readQualityRow, SESSION_BLOCK} from '../records/quality-rows.js';
import {alignRight, composeRow, MAX_FREE_TEXT_LENGTH, type FieldFormatter} from './fields.js';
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

  /** Block 12, which stands before the feature. */
  formatTextRows({attributeText}: KOFAttributes): string[] {
    return this.splitTexts(attributeText).map(text => ` 12 ${text}`);
  }

  /** Block 08, which stands before the position. */
  formatCodedRows(attributes: KOFAttributes): string[] {
    const others = this.splitTexts(attributes.otherAttributes);
    const typed = ATTRIBUTE_CODES.filter(({names}) => isSet(attributes[names[0]])).map(
      ({first, names, codeName}) => {
        const values = names.map(name => this.formatText(attributes[name]));
        return `${(codeName && attributes[codeName]) ?? first} ${values.join(' ')}`.trimEnd();
      }
    );
    // A row with more values than properties is kept whole among the others, and gives both.
    const texts = [
      ...typed.filter(text => !others.some(other => other.startsWith(`${text} `))),
      ...others
    ];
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
      const row = composeRow(
        Number(block),
        texts.map((text, index) => alignRight(columns[index], text))
      );
      return this.keepIfFaithful(row, Number(block), own, attributes);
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
    const row = composeRow(
      SESSION_BLOCK,
      texts.map((text, index) => alignRight(SESSION_COLUMNS[index], text))
    );
    return this.keepIfFaithful(row, SESSION_BLOCK, SESSION_NAMES, attributes);
  }

  private keepIfFaithful(
    row: string,
    block: number,
    names: AttributeName[],
    attributes: KOFAttributes
  ): string[] {
    return this.reportChanges(names, attributes, readQualityRow(row, block) ?? {}) ? [] : [row];
  }

  /** Reading a row back is the one sure test of whether it holds its values. */
  private reportChanges(
    names: AttributeName[],
    given: KOFAttributes,
    readBack: KOFAttributes
  ): boolean {
    const changed = names.filter(name => (given[name] ?? null) !== (readBack[name] ?? null));
    if (changed.length > 0) {
      this.losses.report('attribute-dropped', `KOF cannot hold the value of ${changed.join(', ')}`);
    }
    return changed.length > 0;
  }

  /** With the usual number of decimals, or more if the value has them. */
  private formatValue(value: unknown, decimals: number): string {
    const isExact = typeof value === 'number' && Number(value.toFixed(decimals)) === value;
    return isExact ? value.toFixed(decimals) : this.formatText(value);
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

import type {Problem} from '../../problems/warning-log.js';
import {appendText, ATTRIBUTE_TYPES, type AttributeName, type KOFAttributes} from './attributes.js';
import {dropComment, parseNumber, splitWords} from '../text/scan.js';

export interface AttributeCode {
  first: number;
  last: number;
  /** The property that each value of the row goes to. A text property gets all of them, joined. */
  names: AttributeName[];
  /**
   * For a range of codes, the property that tells which was used: "08 103 …" has `layerCode` 103.
   */
  codeName?: 'layerCode' | 'drillDepthCode';
}

/** The attribute codes of block 08. */
export const ATTRIBUTE_CODES: AttributeCode[] = [
  {first: 100, last: 109, names: ['layer'], codeName: 'layerCode'},
  {first: 111, last: 119, names: ['drillDepth'], codeName: 'drillDepthCode'},
  {first: 130, last: 130, names: ['abcPole']},
  {first: 140, last: 140, names: ['dimension']},
  {first: 141, last: 141, names: ['curveRadius']},
  {first: 142, last: 142, names: ['clothoidParameter']},
  {first: 143, last: 143, names: ['trenchWidth']},
  {first: 160, last: 160, names: ['qualityMethod', 'qualityAccuracy', 'qualityVisibility']},
  {first: 161, last: 161, names: ['pointTheme']}
];

const ABC_POLE_CODE = 130;
const RADIUS_CODE = 141;

/** Adds what follows the block number of an 08 row to `attributes`, or returns why it cannot. */
export function addCodedAttribute(text: string, attributes: KOFAttributes): Problem | null {
  const [codeWord = '', ...values] = splitWords(dropComment(text));
  if (!/^\d{1,3}$/.test(codeWord)) return {kind: 'row-lacks-attribute-code'};
  const code = Number(codeWord);
  const known = ATTRIBUTE_CODES.find(({first, last}) => code >= first && code <= last);
  // If a position has two 08 rows with the same code, the first one sets the property. The
  // exception is code 130 (an ABC pole), where each row replaces the one before it.
  const isFree = known && (code === ABC_POLE_CODE || !(known.names[0] in attributes));
  const typed = isFree ? readValues(known, values) : [];
  if (code === RADIUS_CODE && typed.length === 0) return {kind: 'bad-radius-row'};

  Object.assign(attributes, Object.fromEntries(typed));
  if (typed.length > 0 && known?.codeName) attributes[known.codeName] = code;
  const isText = typeof typed[0]?.[1] === 'string';
  if (typed.length === 0 || (!isText && typed.length < values.length)) {
    attributes.otherAttributes = appendText(
      attributes.otherAttributes,
      [codeWord, ...values].join(' ')
    );
  }
  return null;
}

/** Pairs the values with their properties, up to the first value that does not fit its type. */
function readValues({names}: AttributeCode, values: string[]): [AttributeName, string | number][] {
  if (values.length === 0) return [];
  if (ATTRIBUTE_TYPES[names[0]] === 'utf8') return [[names[0], values.join(' ')]];
  const typed: [AttributeName, number][] = [];
  for (const [index, name] of names.entries()) {
    const value = parseNumber(values[index] ?? '');
    if (Number.isNaN(value) || (ATTRIBUTE_TYPES[name] === 'int32' && value !== (value | 0))) break;
    typed.push([name, value]);
  }
  return typed;
}

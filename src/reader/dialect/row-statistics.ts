import type {FieldLayout, Fields} from './fields.js';
import {findMedian, SiteNumbers} from './site.js';
import {isLetters, mayBeCalcCode, USUAL_CALC_CODE, type Word} from './words.js';

/** A row of the sample whose coordinates are certain. */
export interface SampleRow {
  layout: FieldLayout;
  fields: Fields;
  words: Word[];
  /**
   * The index in `words` of the first number, as 2 for the northing in "05 P1 8751 6541310.125 …".
   * It is -1 if no word matches that number, as when its column or cell is blank.
   */
  first: number;
  /** The row's name and code are certain. */
  hasCertainLabels: boolean;
  /** All the row's numbers are certain, and not only its coordinates. */
  hasCertainNumbers: boolean;
}

/** The cost of a reading that leaves a field blank, and of one that fills it. See cues/cue.ts. */
interface FieldCosts {
  blank: number;
  filled: number;
}

/**
 * What the rows of a file have in common. These statistics help to read a row that departs from the
 * dialect.
 */
export interface RowStatistics {
  /** The columns of the file's 05 rows, when they are not the specification's. */
  grid: FieldLayout | null;
  site: SiteNumbers;
  codes: Set<string>;
  /** Words that several names start with, as "KUM" in "KUM 1" and "KUM 2". */
  stems: Set<string>;
  /** Whether any name has a blank inside it, as "KUM 1" has. */
  hasBlankInNames: boolean;
  codeCosts: FieldCosts;
  /** The extra cost of a code that is not among `codes`. */
  newCodeCost: number;
  /**
   * Every row seems to have both a name and a code: two words before its numbers, as "P1 8751".
   * False if such pairs look like names with a blank inside, as "KUM 1" and "KUM 2" do.
   */
  hasNameAndCode: boolean;
  /** How many decimals all coordinates have, or 0 if they differ. */
  decimals: number;
  /** How many decimals all heights have, or 0 if they differ or are too few to tell. */
  heightDecimals: number;
  heights: number[];
  /** The heights that cannot be mistaken for a calculation code, which is one or two digits. */
  plainHeights: number[];
  heightCosts: FieldCosts;
  /** Whether the file writes heights without decimals. `null` if it has too few heights to tell. */
  hasWholeHeights: boolean | null;
  calcCodes: Set<string>;
  calcCodeCosts: FieldCosts;
  /** How many blanks stand between fields, if it is the same throughout. Otherwise 0. */
  evenGap: number;
  /**
   * The file shows an empty field as a gap of twice `evenGap`. In "05 P1  6541310.125 …", the two
   * blanks show that the code is empty.
   */
  showsBlankFields: boolean;
}

/** The share of rows that is assumed to have each field, until the sample shows otherwise. */
const USUAL_SHARES = {code: 0.7, height: 0.8, calcCode: 0};
/**
 * The highest cost that `toCost` gives: that of something seen in about one row of thirty. Even if
 * every row of the sample has a field, a later row may lack it.
 */
const MAX_FIELD_COST = 3.5;
/** A name of this length leaves no blank before the code's column, as in "Sandfang_018250". */
const FULL_NAME_LENGTH = 11;

export function computeRowStatistics(rows: SampleRow[], grid: FieldLayout | null): RowStatistics {
  const points = rows.filter(({layout}) => layout.kind === 'grid');
  const certain = points.filter(point => point.hasCertainNumbers).map(({fields}) => fields);
  const heights = certain.map(({numbers}) => numbers[2]).filter(height => !Number.isNaN(height));
  const calcCodes = certain.map(({calcCode}) => calcCode).filter(Boolean);
  const inWords = points.filter(({first}) => first >= 0);
  return {
    grid,
    site: findSiteNumbers(rows),
    heights,
    heightCosts: weighField(heights.length, certain.length, USUAL_SHARES.height),
    calcCodes: new Set(calcCodes),
    calcCodeCosts: weighField(calcCodes.length, certain.length, USUAL_SHARES.calcCode),
    ...findDecimals(inWords),
    ...findSpacing(inWords),
    ...computeLabelStatistics(rows)
  };
}

export function findSiteNumbers(rows: SampleRow[]): SiteNumbers {
  const points = rows.filter(({layout}) => layout.kind === 'grid');
  return new SiteNumbers(points.map(({fields}) => fields.numbers.slice(0, 2)));
}

/** The cost of something that was seen in `count` of `total` rows. The rarer, the higher. */
function toCost(count: number, total: number, usualShare: number): number {
  return Math.min(MAX_FIELD_COST, -Math.log((count + usualShare) / (total + 1)));
}

function weighField(filledCount: number, total: number, usualShare: number): FieldCosts {
  return {
    blank: toCost(total - filledCount, total, 1 - usualShare),
    filled: toCost(filledCount, total, usualShare)
  };
}

/** The value that all of `values` share, or 0 if they differ. */
function findShared(values: number[]): number {
  return values.every(value => value === values[0]) ? (values[0] ?? 0) : 0;
}

function findDecimals(
  points: SampleRow[]
): Pick<RowStatistics, 'decimals' | 'heightDecimals' | 'hasWholeHeights' | 'plainHeights'> {
  const coordinates = points.flatMap(({words, first}) => words.slice(first, first + 2));
  const heights = points
    .filter(({fields, hasCertainNumbers}) => hasCertainNumbers && !Number.isNaN(fields.numbers[2]))
    .map(({words, first}) => words[first + 2]);
  // A word of one or two digits behind the coordinates may be a height or a calculation code. If
  // the sample has three different ones that are unusual as codes, such as 14, 15 and 17, the file
  // is taken to write heights without decimals.
  const unusual = points
    .map(({words, first}) => words[first + 2])
    .filter(word => word && mayBeCalcCode(word) && !USUAL_CALC_CODE.test(word.text));
  const hasWhole =
    heights.some(word => word?.decimals === 0 && !mayBeCalcCode(word)) ||
    new Set(unusual.map(word => word.text)).size >= 3;
  const isTooFew = heights.length < 3;
  return {
    decimals: findShared(coordinates.map(word => word.decimals)),
    heightDecimals: isTooFew ? 0 : findShared(heights.map(word => word?.decimals)),
    plainHeights: heights.filter(word => word && !mayBeCalcCode(word)).map(word => word.value),
    hasWholeHeights: hasWhole || (isTooFew ? null : false)
  };
}

function findSpacing(points: SampleRow[]): Pick<RowStatistics, 'evenGap' | 'showsBlankFields'> {
  const gap = findMedian(points.map(({words, first}) => words[first + 1]?.gap)) ?? 0;
  // An empty name or code may leave its gap behind. So the gap before the first word, or before the
  // northing, may be two or three times the usual one.
  const fits = (word: Word | undefined): boolean =>
    !!word && word.gap % gap === 0 && word.gap <= 3 * gap;
  const isEven =
    points.every(
      ({words, first}) => words[first + 1]?.gap === gap && fits(words[0]) && fits(words[first])
    ) && points.filter(({words}) => words[0].gap === gap).length * 2 > points.length;
  return {
    evenGap: isEven ? gap : 0,
    showsBlankFields:
      isEven && points.some(({words, first}) => first === 1 && words[1].gap === 2 * gap)
  };
}

function computeLabelStatistics(
  rows: SampleRow[]
): Pick<
  RowStatistics,
  'codes' | 'stems' | 'hasBlankInNames' | 'codeCosts' | 'newCodeCost' | 'hasNameAndCode'
> {
  const certain = rows.filter(row => row.hasCertainLabels);
  const codes = certain.map(({fields}) => fields.fcode).filter(Boolean);
  const labels = rows
    .filter(({first}) => first >= 0)
    .map(({words, first}) => words.slice(0, first).map(word => word.text));
  const stems = findStems(labels);
  // Two words are not always a name and a code. If all the pairs are a number and one letter, as
  // "101 A" and "102 A", each pair may well be one name.
  const arePairsNames =
    stems.size > 0 || labels.every(words => /^\d+ \p{L}$/u.test(words.join(' ')));
  return {
    codes: new Set([...codes, ...findRepeatedCodes(labels)]),
    stems,
    hasBlankInNames:
      (arePairsNames && labels.length > 0) || rows.some(({fields}) => /\s/.test(fields.name)),
    codeCosts: weighField(codes.length, certain.length, USUAL_SHARES.code),
    newCodeCost: 0.5 + toCost(new Set(codes).size, codes.length, 1),
    hasNameAndCode: !arePairsNames && labels.every(({length}) => length === 2)
  };
}

/**
 * Finds the codes that follow several different names, as 8250 does in "KUM 1 8250" and "P2 8250".
 * A code may also touch its name, as in "Sandfang_018250" and "Sandfang_028250".
 */
function findRepeatedCodes(labels: string[][]): string[] {
  const tails = [...new Set(labels.map(([word = '']) => word))].map(word =>
    word.slice(FULL_NAME_LENGTH)
  );
  const several = labels.filter(words => words.length > 1);
  const countNames = (code: string): number =>
    new Set(several.filter(words => words.at(-1) === code).map(words => words.join())).size;
  return [
    ...tails.filter((tail, index) => /^[\p{L}\d]{3,}$/u.test(tail) && tails.indexOf(tail) < index),
    ...several
      .map(words => words[words.length - 1])
      .filter(last => /^\d{3,}$/.test(last) && countNames(last) > 1)
  ];
}

/**
 * Finds the words that several numbered names start with, as "KUM" in "KUM 1" and "KUM 2". A number
 * that comes three times or more does not count, since it may be a code.
 */
function findStems(labels: string[][]): Set<string> {
  const pairs = labels.flatMap(words => words.slice(1).map((word, index) => [words[index], word]));
  const isRare = (number: string): boolean =>
    pairs.filter(([, word]) => word === number).length < 3;
  const numbered = pairs.filter(
    ([stem, word]) => /^\d+$/.test(word) && isLetters(stem) && isRare(word)
  );
  const countNumbers = (stem: string): number =>
    new Set(numbered.filter(([other]) => other === stem).map(([, word]) => word)).size;
  return new Set(
    numbered.map(([stem]) => stem).filter(stem => countNumbers(stem) > (stem.length > 1 ? 1 : 2))
  );
}

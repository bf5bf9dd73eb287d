import type {FieldLayout, Fields} from './fields.js';
import {mayBeCalcCode, USUAL_CALC_CODE, type Word} from './words.js';

/** A row of the sample, and how much of its reading is beyond doubt. */
export interface Example {
  layout: FieldLayout;
  fields: Fields;
  words: Word[];
  /** The index in `words` of the first number, or -1 if it is no word of its own. */
  first: number;
  hasSureLabels: boolean;
  hasSureNumbers: boolean;
}

/** A position this many times the site's spread from the nearest known one is elsewhere. */
const SITE_SPREADS = 10;
/** UTM and NTM northings are at least this. */
export const MIN_NORTHING = 900_000;
/** A name of this length meets its code. */
const FULL_NAME_LENGTH = 11;
const MIN_SPREAD = 30;
/** Where numbers are large, nothing else in a row comes near them, so a site can be wide. */
const SPREAD_PER_SIZE = 0.002;

/** How unexpected something is that was seen `count` times in `total`: minus the log of its odds. */
function measureSurprise(count: number, total: number, usualShare: number): number {
  return Math.min(3.5, -Math.log((count + usualShare) / (total + 1)));
}

/** The surprise of finding a field blank, and of finding it filled. */
function weighField(isFilled: boolean[], usualShare: number): {blank: number; filled: number} {
  const count = isFilled.filter(Boolean).length;
  return {
    blank: measureSurprise(isFilled.length - count, isFilled.length, 1 - usualShare),
    filled: measureSurprise(count, isFilled.length, usualShare)
  };
}

export function findMedian(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** The value that all have, or 0. */
function findShared(values: number[]): number {
  return values.every(value => value === values[0]) ? (values[0] ?? 0) : 0;
}

export function isLetters(text: string): boolean {
  return /^\p{L}+[.:]?$/u.test(text);
}

/** What a file's rows show: where the site is, which fields they fill, and with what. */
export class Profile {
  readonly codes = new Set<string>();
  /** Words that several names share, as "KUM" in "KUM 1" and "KUM 2". */
  readonly stems = new Set<string>();
  readonly code: {blank: number; filled: number};
  readonly height: {blank: number; filled: number};
  /** The surprise of a row without a calculation code. */
  readonly noCalcCode: number;
  readonly calcCodes: Set<string>;
  readonly newCodeSurprise: number;
  /** Every row has two words before its numbers, and they look like no name with a blank. */
  readonly hasPlainLabels: boolean;
  /** How many decimals all coordinates have, or 0. */
  readonly decimals: number;
  /** The same for the heights. */
  readonly heightDecimals: number;
  readonly heights: number[];
  /** `null` when there are too few heights to tell. */
  readonly hasWholeHeights: boolean | null;
  /** The one gap that stands between all fields, or 0. */
  readonly evenGap: number;
  /** An empty field doubles that gap. */
  readonly showsEmptyFields: boolean;
  /** The latest position that was beyond doubt, since a road leaves its first rows behind. */
  latest: number[] = [NaN, NaN];
  private readonly positions: number[][];
  private readonly spread: number;

  constructor(
    examples: Example[],
    /** The columns of the file's 05 rows, when they are not the specification's. */
    readonly grid: FieldLayout | null = null
  ) {
    const points = examples.filter(({layout}) => layout.kind === 'grid');
    const positions = points
      .map(({fields}) => fields.numbers.slice(0, 2))
      .filter(([first, second]) => first !== 0 || second !== 0);
    const [north, east] = [0, 1].map(axis => findMedian(positions.map(at => at[axis])));
    const distances = positions.map(at => Math.hypot(at[0] - north, at[1] - east));
    this.spread = Math.max(MIN_SPREAD, findMedian(distances) || 0);
    // Among small numbers, a position far from the rest is more likely misread than a second site.
    this.positions = positions.filter(
      (at, index) =>
        distances[index] <= SITE_SPREADS * this.spread || Math.max(...at) > MIN_NORTHING
    );

    const sure = points.filter(example => example.hasSureNumbers).map(({fields}) => fields);
    this.noCalcCode = weighField(
      sure.map(({calcCode}) => calcCode !== ''),
      0
    ).blank;
    this.calcCodes = new Set(sure.map(({calcCode}) => calcCode));
    const heights = sure.map(({numbers}) => numbers[2]);
    this.heights = heights.filter(height => !Number.isNaN(height));
    this.height = weighField(
      heights.map(height => !Number.isNaN(height)),
      0.8
    );

    const located = examples.filter(({first}) => first >= 0);
    const pairs = located.filter(({layout}) => layout.kind === 'grid');
    this.decimals = findShared(
      pairs.flatMap(({words, first}) => words.slice(first, first + 2).map(word => word.decimals))
    );
    const heightWords = pairs
      .filter(({fields, hasSureNumbers}) => hasSureNumbers && !Number.isNaN(fields.numbers[2]))
      .map(({words, first}) => words[first + 2]);
    this.heightDecimals =
      heightWords.length < 3 ? 0 : findShared(heightWords.map(word => word?.decimals));
    // 14, 15 and 17 behind the coordinates are too many unusual calculation codes for one file.
    const unusual = pairs
      .map(({words, first}) => words[first + 2])
      .filter(word => word && mayBeCalcCode(word) && !USUAL_CALC_CODE.test(word.text));
    const hasWhole =
      heightWords.some(word => word?.decimals === 0 && !mayBeCalcCode(word)) ||
      new Set(unusual.map(word => word.text)).size >= 3;
    this.hasWholeHeights = hasWhole || (heightWords.length < 3 ? null : false);

    const gaps = pairs.map(({words, first}) => words[first + 1]?.gap);
    const gap = findMedian(gaps) ?? 0;
    const isEven = pairs.every(({words, first}) =>
      [0, first, first + 1].every(
        index => words[index]?.gap % gap === 0 && words[index].gap <= 3 * gap
      )
    );
    const leadCount = pairs.filter(({words}) => words[0].gap === gap).length;
    this.evenGap =
      isEven && gaps.every(other => other === gap) && leadCount * 2 > pairs.length ? gap : 0;
    this.showsEmptyFields =
      this.evenGap > 0 && pairs.some(({words, first}) => first === 1 && words[1].gap === 2 * gap);

    const labelled = examples
      .filter(example => example.hasSureLabels)
      .map(({fields}) => fields.fcode);
    const codes = labelled.filter(code => code !== '');
    this.code = weighField(labelled.map(Boolean), 0.7);
    this.newCodeSurprise = 0.5 + measureSurprise(new Set(codes).size, codes.length, 1);
    for (const code of codes) this.codes.add(code);
    const labels = located.map(({words, first}) => words.slice(0, first).map(word => word.text));
    this.findRepeats(labels);
    this.hasPlainLabels =
      this.stems.size === 0 &&
      labels.every(({length}) => length === 2) &&
      labels.some(words => !/^\d+ \p{L}$/u.test(words.join(' ')));
  }

  get hasSite(): boolean {
    return this.positions.length > 0 || !Number.isNaN(this.latest[0]);
  }

  /** How far a position is from the nearest known one, in spreads of the site. */
  measureDistance(first: number, second: number): number {
    let least = this.measureFrom(this.latest, first, second);
    for (const known of this.positions)
      least = Math.min(least, this.measureFrom(known, first, second));
    return least;
  }

  isAtSite(first: number, second: number): boolean {
    const isNear = (known: number[]): boolean =>
      this.measureFrom(known, first, second) <= SITE_SPREADS;
    return isNear(this.latest) || this.positions.some(isNear);
  }

  /** Whether a number could be the site's north or east. */
  isSiteCoordinate(value: number): boolean {
    return [this.latest, ...this.positions].some(
      ([north, east]) => this.isAtSite(value, east) || this.isAtSite(north, value)
    );
  }

  private measureFrom(known: number[], first: number, second: number): number {
    const north = known[0];
    const east = known[1];
    const size = Math.max(Math.abs(north), Math.abs(east));
    const straight = (first - north) ** 2 + (second - east) ** 2;
    // Only UTM and NTM show their order, and so may have rows in both.
    const swapped = size > MIN_NORTHING ? (first - east) ** 2 + (second - north) ** 2 : Infinity;
    const distance =
      Math.sqrt(Math.min(straight, swapped)) / Math.max(this.spread, size * SPREAD_PER_SIZE);
    return Number.isNaN(distance) ? Infinity : distance;
  }

  /** Codes come again behind other names, and the stem of a name before other numbers. */
  private findRepeats(labels: string[][]): void {
    // A code that meets its name comes again as the end of other words.
    const ends = [...new Set(labels.map(([word = '']) => word))].map(word =>
      word.slice(FULL_NAME_LENGTH)
    );
    for (const [index, code] of ends.entries()) {
      if (/^[\p{L}\d]{3,}$/u.test(code) && ends.indexOf(code) < index) this.codes.add(code);
    }
    const several = labels.filter(words => words.length > 1);
    for (const words of several) {
      const last = words[words.length - 1];
      const fronts = several
        .filter(other => other.at(-1) === last)
        .map(other => other.slice(0, -1).join());
      if (/^\d{3,}$/.test(last) && new Set(fronts).size > 1) this.codes.add(last);
    }
    const pairs = several.flatMap(words =>
      words.slice(1).map((word, index) => [words[index], word])
    );
    const isRare = (number: string): boolean =>
      pairs.filter(([, word]) => word === number).length < 3;
    const numbered = pairs.filter(
      ([stem, word]) => /^\d+$/.test(word) && isLetters(stem) && isRare(word)
    );
    for (const [stem] of numbered) {
      const numbers = new Set(numbered.filter(([other]) => other === stem).map(([, word]) => word));
      if (numbers.size > (stem.length > 1 ? 1 : 2)) this.stems.add(stem);
    }
  }
}

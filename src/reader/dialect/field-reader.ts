import type {Problem} from '../../problems/warning-log.js';
import type {Row} from '../repair/row.js';
import {splitWords} from '../text/scan.js';
import {STANDARD_COLUMNS, type Dialect} from './dialect.js';
import {compareReadings, findTruncation, findAmbiguity} from './ambiguities.js';
import {findFault, type Fault} from './faults.js';
import {Fields, hasSameNumbers, type FieldLayout} from './fields.js';
import {findDialect} from './find-dialect.js';
import type {RowStatistics} from './row-statistics.js';
import {analyseRow} from './analyse-row.js';
import {collectRowStatistics, type Sample} from './collect-statistics.js';
import {readByLayout} from './read-by-layout.js';
import {showsCells} from './read-cells.js';
import {hasRequiredNumbers, readColumns} from './read-columns.js';
import {readWords} from './read-words.js';
import {findCellsDialect, toWords} from './respell.js';

/** The fields of a row and what is doubtful about them, or why it cannot be read. */
export type RowOutcome = {fields: Fields; warning: Problem | null} | {fields: null; fault: Problem};

/**
 * A sample with fewer rows than this is too small to learn from. In a joined file, its rows are
 * read with the statistics of the part before it.
 */
const TINY_SAMPLE = 3;

/** Reads the rows of one file, or of one part of a joined file, in the dialect of its sample. */
export class FieldReader {
  /** Holds the row that `follow` has read. */
  readonly fields = new Fields();
  readonly dialect: Dialect;
  /**
   * The coordinates of the latest certain position. `rowStatistics.site` shares this array,
   * once the statistics are learned.
   */
  private readonly latest = [NaN, NaN];
  private learned: RowStatistics | null = null;

  constructor(private readonly sample: Sample) {
    const isStandard = sample.every(([row, layout]) => this.fitsStandard(row, layout));
    this.dialect = isStandard ? STANDARD_COLUMNS : findDialect(sample);
  }

  /**
   * They are collected on first use, since a file in the standard columns seldom needs them.
   */
  get rowStatistics(): RowStatistics {
    if (!this.learned) {
      this.learned = collectRowStatistics(this.sample, this.dialect);
      this.learned.site.latest = this.latest;
    }
    return this.learned;
  }

  /** Records a position that is certain, so that the site moves along with the survey. */
  moveSite(first: number, second: number): void {
    this.latest[0] = first;
    this.latest[1] = second;
  }

  /** Reads a row into `fields`. Returns false if the row does not keep to the dialect. */
  follow(row: Row, layout: FieldLayout): boolean {
    const {dialect, fields} = this;
    if (dialect === STANDARD_COLUMNS) return this.fitsStandard(row, layout);
    // A last row without a line end may be cut off, so it is left to `readAlone`, which checks
    // that. The standard columns above need no such check: a cut number would not be right-aligned.
    if (!row.isTerminated) return false;
    if (dialect.kind === 'words')
      return layout.kind === 'grid' && readWords(row, this.rowStatistics, fields);
    return (
      readByLayout(row, dialect, layout, fields) &&
      hasRequiredNumbers(fields, layout) &&
      (layout.kind !== 'grid' || this.isAtSite(fields, layout))
    );
  }

  /**
   * Whether this reader can also read `sample`, the rows after a later 01 row. Those rows must keep
   * to the same dialect and site, and must not outnumber the reader's own sample.
   */
  isContinuedBy(sample: Sample): boolean {
    const {dialect} = this;
    if (dialect === STANDARD_COLUMNS || sample.length > this.sample.length) return false;
    return sample.every(([row, layout]) => {
      if (this.follow(row, layout)) return true;
      if (dialect.kind !== 'words' || sample.length >= TINY_SAMPLE) return false;
      const words = toWords(row, dialect);
      const analysis = analyseRow(words, layout, this.rowStatistics);
      if (!analysis || analysis.alternative || findFault(words, analysis, this.rowStatistics))
        return false;
      return this.isAtSite(analysis.fields, layout);
    });
  }

  /** Reads a row that departs from the dialect, or that lies far from the site. */
  readAlone(row: Row, layout: FieldLayout): RowOutcome {
    if (this.fitsStandard(row, layout)) return {fields: this.fields, warning: null};
    const outcome = this.chooseReading(row, layout);
    if (!outcome.fields || row.isTerminated || layout.kind !== 'grid') return outcome;

    // The file ends in this row, and may have been cut off in its last number.
    const {fields} = outcome;
    if (fields.calcCode !== '' || fields.remark !== '') return outcome;
    const [first, , height] = fields.numbers;
    const hasShortEast =
      this.rowStatistics.site.hasCoordinate(first) && !this.isAtSite(fields, layout);
    if (hasShortEast && Number.isNaN(height)) return fail({kind: 'row-cut-off'}, fields.name);
    // Too few decimals are a sign of a cut, except in a file in the standard columns. There, a last
    // row that departs from the columns may have been typed by hand, with fewer decimals.
    if (this.dialect !== STANDARD_COLUMNS)
      outcome.warning ??= findTruncation(row, fields, this.rowStatistics);
    return outcome;
  }

  /** Chooses between what the row's columns or cells say, and the likeliest reading of its words. */
  private chooseReading(row: Row, layout: FieldLayout): RowOutcome {
    const {dialect, rowStatistics} = this;
    const cells = findCellsDialect(row, dialect);
    const tried = cells ?? (dialect.kind === 'columns' ? dialect : STANDARD_COLUMNS);
    const laidOut = new Fields();
    const isLaidOut = readByLayout(row, tried, layout, laidOut);
    const isComplete = isLaidOut && hasRequiredNumbers(laidOut, layout);
    if ((tried === dialect || showsCells(row)) && isComplete && this.isAtSite(laidOut, layout))
      return {fields: laidOut, warning: null};

    const words = toWords(row, dialect);
    const analysis = analyseRow(words, layout, rowStatistics);
    const fault = analysis && findFault(words, analysis, rowStatistics);
    const valid = fault ? null : analysis;
    // The reading by columns or cells usually wins. But the reading by words wins if it puts the
    // point at the site.
    const trustsLayout = row.separator !== '' || (isLaidOut && (tried === dialect || !cells));
    const followsLayout = trustsLayout && !(valid && this.isAtSite(valid.fields, layout));
    if (followsLayout && isComplete) return {fields: laidOut, warning: null};
    if (followsLayout || !valid) {
      const wordName = this.dropCode(analysis?.fields.name || (splitWords(words.rest)[0] ?? ''));
      const kind = layout.requiredCount > 0 ? 'row-lacks-coordinate' : 'row-lacks-measurement';
      return fail(fault ?? {kind}, followsLayout && isLaidOut ? laidOut.name : wordName);
    }

    const {fields} = valid;
    const overrulesCells = isComplete && cells !== null && !hasSameNumbers(fields, laidOut);
    return {
      fields,
      warning: overrulesCells ? compareReadings(fields, laidOut, layout) : findAmbiguity(valid)
    };
  }

  /** In a bad row, a mistyped number can pass for the code, and the code then ends the name. */
  private dropCode(name: string): string {
    const {codes, hasBlankInNames} = this.rowStatistics;
    const [, start, last] = /^(.*\S)\s+(\S+)$/.exec(name) ?? [];
    return start && (codes.has(last) || (!hasBlankInNames && /\d$/.test(start))) ? start : name;
  }

  private isAtSite({numbers}: Fields, {kind}: FieldLayout): boolean {
    return kind === 'grid' && this.rowStatistics.site.contains(numbers[0], numbers[1]);
  }

  private fitsStandard(row: Row, layout: FieldLayout): boolean {
    return readColumns(row, layout, this.fields, false) && hasRequiredNumbers(this.fields, layout);
  }
}

function fail(fault: Fault, name: string): RowOutcome {
  return {fields: null, fault: {...fault, name}};
}

import {quote} from '../problems/quote.js';
import {describeDialect, learnProfile, type Sample} from './find-dialect.js';
import {STANDARD_COLUMNS, type CellsDialect, type Dialect} from './dialect.js';
import {describeReadings, findCutOffDoubt, findDoubt} from './doubts.js';
import {CUT_OFF, Fields, hasSameNumbers, MISSING_COORDINATE, type FieldLayout} from './fields.js';
import {findFault} from './faults.js';
import {readByPlace, toWords} from './read-by-layout.js';
import {judgeRow, type Judgement} from './judge-row.js';
import type {Profile} from './habits.js';
import {findSeparator, readText, showsCells, splitCells} from './read-cells.js';
import {hasRequiredNumbers, readColumns} from './read-columns.js';
import {readWords} from './read-words.js';
import {expandTabs, type Row} from '../repair/row.js';
import {splitWords} from '../text/scan.js';

/** The fields of a row and what is doubtful about them, or why it cannot be read. */
export type Outcome = {fields: Fields; doubt: string | null} | string;

/** Reads the rows of one file, or of one part of a joined file, in the dialect of its sample. */
export class FieldReader {
  /** Holds the row that `follow` has read. */
  readonly fields = new Fields();
  readonly dialect: Dialect;
  /** The coordinates of the latest 05 row that was beyond doubt. */
  readonly latest = [NaN, NaN];
  private learned: Profile | null = null;

  constructor(private readonly sample: Sample) {
    const isStandard = sample.every(([row, layout]) => this.fitsStandard(row, layout));
    this.dialect = isStandard ? STANDARD_COLUMNS : describeDialect(sample);
  }

  /** Made on first use, which a clean file never comes to. */
  get profile(): Profile {
    this.learned ??= Object.assign(learnProfile(this.sample, this.dialect), {latest: this.latest});
    return this.learned;
  }

  /** Reads a row that keeps to the dialect into `fields`, or returns false. */
  follow(row: Row, layout: FieldLayout): boolean {
    const {dialect, fields} = this;
    if (dialect === STANDARD_COLUMNS) return this.fitsStandard(row, layout);
    // Only right-aligned columns show by themselves that a last row is whole.
    if (!row.isTerminated) return false;
    if (dialect.kind === 'words')
      return layout.kind === 'grid' && readWords(row, this.profile, fields);
    return (
      readByPlace(row, dialect, layout, fields) &&
      hasRequiredNumbers(fields, layout) &&
      (layout.kind !== 'grid' || this.profile.isAtSite(fields.numbers[0], fields.numbers[1]))
    );
  }

  /** Whether a small part after an 01 row only goes on as the rows before it, at the same site. */
  isContinuedBy(sample: Sample): boolean {
    if (this.dialect === STANDARD_COLUMNS || sample.length > this.sample.length) return false;
    return sample.every(([row, layout]) => {
      if (this.follow(row, layout)) return true;
      const judgement = this.dialect.kind === 'words' ? this.judge(row, layout) : null;
      const [first, second] = judgement?.fields.numbers ?? [];
      return sample.length < 3 && judgement?.rival === null && this.profile.isAtSite(first, second);
    });
  }

  /** Reads a row that departs from the dialect, or that lies far from the site. */
  readAlone(row: Row, layout: FieldLayout): Outcome {
    if (this.fitsStandard(row, layout)) return {fields: this.fields, doubt: null};
    const outcome = this.choose(row, layout);
    if (typeof outcome === 'string' || row.isTerminated || layout.kind !== 'grid') return outcome;
    const {profile} = this;
    const {fields} = outcome;
    const [first, second, height] = fields.numbers;
    if (fields.calcCode !== '' || fields.remark !== '') return outcome;
    const isLost = profile.isSiteCoordinate(first) && !profile.isAtSite(first, second);
    if (isLost && Number.isNaN(height)) return nameFault(CUT_OFF, fields.name);
    // A row typed below clean ones need not have their decimals.
    if (this.dialect !== STANDARD_COLUMNS) outcome.doubt ??= findCutOffDoubt(row, fields, profile);
    return outcome;
  }

  /** Between what the places of a row's fields say, and the likeliest reading of its words. */
  private choose(row: Row, layout: FieldLayout): Outcome {
    const {dialect, profile} = this;
    const cells = this.findCells(row);
    const placed = new Fields();
    const way = cells ?? (dialect.kind === 'columns' ? dialect : STANDARD_COLUMNS);
    const isPlaced = readByPlace(row, way, layout, placed);
    const isComplete = isPlaced && hasRequiredNumbers(placed, layout);
    const isAtSite = ({numbers}: Fields): boolean =>
      layout.kind === 'grid' && profile.isAtSite(numbers[0], numbers[1]);
    if ((way === dialect || showsCells(row)) && isComplete && isAtSite(placed))
      return {fields: placed, doubt: null};

    const words = this.toWords(row);
    const judgement = judgeRow(words, layout, profile);
    const fault = judgement ? findFault(words, judgement, profile) : describeLack(layout);
    // Places say more than a judgement, unless that puts the point at the site and they do not.
    const hasPlaces = row.separator !== '' || (isPlaced && (way === dialect || !cells));
    if (hasPlaces && (fault || !judgement || !isAtSite(judgement.fields))) {
      if (isComplete) return {fields: placed, doubt: null};
      return nameFault(
        fault ?? describeLack(layout),
        isPlaced ? placed.name : findName(words, judgement)
      );
    }
    if (fault || !judgement) return nameFault(fault ?? '', findName(words, judgement));

    const {fields} = judgement;
    const isOverruled = isComplete && cells !== null && !hasSameNumbers(fields, placed);
    const doubt = isOverruled ? describeReadings(fields, placed, layout) : findDoubt(judgement);
    return {fields, doubt};
  }

  /** For a row whose doubts and faults are of no concern. */
  read(row: Row, layout: FieldLayout): Fields | null {
    if (this.follow(row, layout)) return this.fields;
    const outcome = this.readAlone(row, layout);
    return typeof outcome === 'string' ? null : outcome.fields;
  }

  /** A row of any other block, from its column 1, and its cells if it may have any. */
  spell(row: Row): [text: string, cells: string[] | null] {
    const cells = this.findCells(row);
    if (cells) return [` 00 ${readText(row)}`, splitCells(row, cells.separator)];
    const {dialect} = this;
    const {text, origin, end} =
      dialect.kind === 'columns' && dialect.tabWidth > 0 ? expandTabs(row, dialect.tabWidth) : row;
    return [` ${text.slice(origin + 1, end)}`, null];
  }

  /** The likeliest reading of a row's words. */
  judge(row: Row, layout: FieldLayout): Judgement | null {
    const words = this.toWords(row);
    const judgement = judgeRow(words, layout, this.profile);
    return judgement && !findFault(words, judgement, this.profile) ? judgement : null;
  }

  /** The row with blanks or tabs between its fields, and none inside its numbers. */
  toWords(row: Row): Row {
    const {dialect} = this;
    const isStopped = dialect.kind === 'columns' && dialect.tabWidth > 0 && row.separator === '';
    return isStopped
      ? expandTabs(row, dialect.tabWidth)
      : toWords(row, dialect.kind === 'cells' ? dialect.decimalMark : null);
  }

  /** How to read the row as cells, or `null` if it has none. */
  private findCells(row: Row): CellsDialect | null {
    const {dialect} = this;
    const separator = findSeparator(row);
    if (dialect.kind === 'cells' && dialect.separator === separator) return dialect;
    const isStopped = separator === '\t' && dialect.kind === 'columns' && dialect.tabWidth > 0;
    const hasCells = separator !== '' && !isStopped;
    return hasCells ? {kind: 'cells', separator, decimalMark: null, hasCodeCell: true} : null;
  }

  fitsStandard(row: Row, layout: FieldLayout): boolean {
    return readColumns(row, layout, this.fields, false) && hasRequiredNumbers(this.fields, layout);
  }
}

function describeLack({requiredCount}: FieldLayout): string {
  return requiredCount > 0 ? MISSING_COORDINATE : 'a measurement is missing or is no number';
}

function findName(row: Row, judgement: Judgement | null): string {
  return judgement?.fields.name || (splitWords(row.rest)[0] ?? '');
}

function nameFault(fault: string, name: string): string {
  return name === '' ? fault : `${fault} (point ${quote(name)})`;
}

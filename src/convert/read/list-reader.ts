import {findMentions, findStatedMentions, type Mentions} from '../../crs/choice/mentions.js';
import {CodePool} from '../../reader/records/code-pool.js';
import type {FileSummary, RowKind} from '../../reader/records/file-summary.js';
import {PositionRecord, type KOFRecord} from '../../reader/records/records.js';
import type {Stage} from '../../reader/stage.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import {MAX_LINE_LENGTH, type Line} from '../../reader/text/line-splitter.js';
import {alignWords} from './align-words.js';
import {BLANKS, hasDecimals, readNumberCell, splitIgnoringQuotes} from './cells.js';
import {isLikeCoordinate, readCoordinate} from './coordinate-cells.js';
import {findGridPair, isGridPair} from './coordinate-pairs.js';
import {findColumnsByHeadings} from './list-columns.js';
import {ListFields, type KeptColumns} from './list-fields.js';
import {describeLayout, orderAxes, SEPARATOR_HINT, type ListLayout} from './list-layout.js';
import type {ListLog, ListProblem} from './list-problems.js';
import {RowJoiner, type ListRow} from './list-rows.js';

const GRID_BLOCK = 5;
/** A height of this size is a coordinate in the wrong cell. */
const MAX_HEIGHT = 100_000;
/** No grid reaches so far, in metres. */
const MAX_COORDINATE = 100_000_000;
const NO_VALUE = /^([-–—]|null|n\/?a|nan)?$/i;
/** A cell of a ruled line, as "-----", or of a row of units below the headings, as "(m)". */
const DECORATION = /^([-=_+* ]*|[([]?(m|moh\.?|meter|°)[)\]]?)$/i;
const COMMENT_MARK = /^\s*(#|!|\/\/)/;

interface ListContext {
  summary: FileSummary;
  log: ListLog;
  /** The caller's choice of columns. */
  given: Partial<KOFColumns>;
  /** The reader adds each extra field that has a value. */
  kept: KeptColumns;
}

/** Turns the lines of a point list into the records that 05 rows would give. */
export class ListReader implements Stage<Line> {
  private readonly codes = new CodePool();
  private readonly rows: RowJoiner;
  private readonly firstLine: number;
  private fields: ListFields;
  /** The headings of a joined list. Its layout is made from them and its first point. */
  private newHeading: Pick<ListLayout, 'columns' | 'heading'> | null = null;
  private lacksLineEnd = false;

  constructor(
    private layout: ListLayout,
    private readonly records: Stage<KOFRecord>,
    private readonly context: ListContext
  ) {
    this.rows = new RowJoiner(
      layout.separator,
      row => context.summary.counts[this.read(row)]++,
      cells => this.isPoint(cells)
    );
    this.fields = new ListFields(layout, context.kept);
    this.firstLine = (layout.heading ?? layout.sample[0]).line;
    context.summary.isKof = true;
  }

  push({text, start, end, number, isOverlong, isTerminated}: Line): void {
    this.lacksLineEnd = !isTerminated;
    if (!isOverlong) return this.rows.push(number, text.slice(start, end));
    this.rows.flush();
    this.context.summary.counts[
      this.reject(number, {kind: 'list-row-too-long', limit: MAX_LINE_LENGTH})
    ]++;
  }

  flush(): void {
    this.rows.flush();
  }

  private read(row: ListRow): RowKind {
    const {line, text, cells} = row;
    if (cells.every(cell => DECORATION.test(cell))) return 'blank';
    if (line === this.layout.heading?.line) return this.readHeading(row);
    if (line < this.firstLine) return this.readTitle(row);
    if (this.newHeading) this.changeLayout(row, this.newHeading);
    const fault = this.readPoint(row);
    if (!fault) return 'positions';
    if (COMMENT_MARK.test(text) && findGridPair(cells) < 0) return this.readComment(row);
    // The row may hold headings: when lists are joined into one file, each brings its own.
    const columns = findColumnsByHeadings(cells, this.context.given);
    const isHeading = columns && (columns.axes !== 'option' || text === this.layout.heading?.text);
    if (!isHeading)
      return isFooter(row, this.layout) ? this.readComment(row) : this.reject(line, fault);
    if (text !== this.layout.heading?.text) {
      this.newHeading = {columns, heading: row};
    }
    return this.readHeading(row, columns);
  }

  private changeLayout(
    row: ListRow,
    {columns, heading}: Pick<ListLayout, 'columns' | 'heading'>
  ): void {
    const {separator, decimalMark} = this.layout;
    this.layout = {...orderAxes(describeLayout([row], separator, columns, heading)), decimalMark};
    this.fields = new ListFields(this.layout, this.context.kept);
    if (this.layout.sample.length > 0) this.newHeading = null;
  }

  /** Whether the cells have north and east in their columns, of the same kind as other rows have. */
  private isPoint(cells: string[]): boolean {
    const {columns, middle} = this.layout;
    const north = readCoordinate(cells[columns.northing], 'north');
    const east = readCoordinate(cells[columns.easting], 'east');
    return !Number.isNaN(north + east) && isGridPair(north, east) === isGridPair(...middle);
  }

  /** A heading can name a system, as "Nord UTM32" and "Høyde NN2000" do. */
  private readHeading({line, cells}: ListRow, columns = this.layout.columns): RowKind {
    for (const column of [columns.northing, columns.easting, columns.height])
      this.addMentions(findStatedMentions(cells[column ?? -1] ?? ''), line);
    return 'headers';
  }

  /**
   * Reads a row above the heading, or above the first readable point. It is usually a title. If it
   * looks like a point, such as one with a mistyped coordinate, it is reported as a bad row.
   */
  private readTitle(row: ListRow): RowKind {
    const {line, text, cells} = row;
    const {columns, heading} = this.layout;
    if (SEPARATOR_HINT.test(text)) return 'headers';
    const pair = [cells[columns.northing], cells[columns.easting]];
    const isPoint = heading
      ? findGridPair(cells) === Math.min(columns.northing, columns.easting)
      : pair.some(hasDecimals) || lacksOnlyPosition(cells, this.layout);
    if (!isPoint && !pair.every(isLikeCoordinate)) return this.readComment(row);
    const name = this.fields.readText(cells, columns.name);
    if (heading) return this.reject(line, {kind: 'list-row-above-heading', name});
    return this.reject(line, {kind: 'list-coordinate-missing', name});
  }

  private readComment({line, text, cells}: ListRow): RowKind {
    const {separator} = this.layout;
    const glue = separator === ',' ? ', ' : ' ';
    const whole = separator === BLANKS ? text : cells.filter(Boolean).join(glue);
    const comment = whole.replace(COMMENT_MARK, '').trim();
    this.context.summary.addComment(comment);
    this.addMentions(findMentions(comment), line);
    return 'comments';
  }

  private addMentions(mentions: Mentions | null, line: number): void {
    if (mentions) this.records.push({type: 'crs-comment', line, mentions, isSwitchedOff: false});
  }

  /** Passes the row on as a point, and returns `null`. If that fails, returns the problem. */
  private readPoint(row: ListRow): ListProblem | null {
    const {fields} = this;
    const {separator, decimalMark, columns, heading, sample} = this.layout;
    const {line} = row;
    const {cells, isDoubtful} =
      separator === BLANKS
        ? alignWords(row.cells, columns, heading?.cells.length)
        : {cells: splitAtDittoMarks(row, this.layout), isDoubtful: false};
    const name = fields.readText(cells, columns.name);
    const fcode = fields.readText(cells, columns.fcode);
    const numbers = [
      readCoordinate(cells[columns.northing], 'north', decimalMark),
      readCoordinate(cells[columns.easting], 'east', decimalMark),
      readNumberCell(cells[columns.height ?? -1], decimalMark)
    ].map((number, axis) => number * fields.metresPerUnit[axis]);
    if (Number.isNaN(numbers[0] + numbers[1])) return {kind: 'list-coordinate-missing', name};

    const last = cells.length - 1;
    const endsInCoordinate = last === columns.northing || last === columns.easting;
    if (this.lacksLineEnd && endsInCoordinate && isShorter(cells[last], sample[0]?.cells[last])) {
      return {kind: 'list-row-cut-off', name};
    }
    // Decimal commas split the numbers of "P1,6541310,125,312015,750", so its cells are shifted.
    const hasExtraCells = heading !== null && cells.slice(heading.cells.length).some(Boolean);
    const hasSplitNumbers =
      separator === ',' && hasExtraCells && !hasDecimals(cells[columns.northing]);
    if (Math.max(numbers[0], numbers[1]) >= MAX_COORDINATE)
      return {kind: 'list-numbers-too-large', name};
    if (hasSplitNumbers || Math.abs(numbers[2]) >= MAX_HEIGHT)
      return {kind: 'list-cells-shifted', name};
    if (fields.systems.isImpossible(cells, numbers))
      return {kind: 'list-position-impossible', name};

    const reportUnread = (column: number): void =>
      this.context.log.report(line, {kind: 'list-number-unread', name, text: cells[column]});
    const height = columns.height ?? -1;
    if (Number.isNaN(numbers[2]) && !NO_VALUE.test(cells[height] ?? '')) reportUnread(height);
    if (isDoubtful) this.context.log.report(line, {kind: 'list-words-doubtful', name, fcode});
    const evidence = fields.systems.read(cells);
    if (evidence) this.records.push({type: 'row-system', line, evidence});
    const attributes = fields.readAttributes(cells, reportUnread);
    const values = {name, fcode: this.codes.share(fcode), numbers};
    this.records.push(new PositionRecord(line, GRID_BLOCK, values, attributes));
    return null;
  }

  private reject(line: number, problem: ListProblem): RowKind {
    this.context.log.report(line, problem);
    return 'bad';
  }
}

/** Two ditto marks in a row look like the quotes around one cell, which leaves the row too short. */
function splitAtDittoMarks(
  {text, cells}: ListRow,
  {separator, heading, sample}: ListLayout
): string[] {
  const width = (heading ?? sample[0]).cells.length;
  if (cells.length >= width || !text.includes('"')) return cells;
  const plain = splitIgnoringQuotes(text, separator);
  return plain.length === width && plain.includes('"') ? plain : cells;
}

/**
 * Whether a row is a closing phrase, such as "Slutt på liste" (end of list). If the points' names
 * have no digits either, it may be a point without a position.
 */
function isFooter({line, text, cells}: ListRow, {separator, columns, sample}: ListLayout): boolean {
  const isPhrase =
    separator === BLANKS
      ? cells.length > 1
      : cells[0].includes(' ') && !cells.slice(1).some(Boolean);
  // The only number that a footer may have is a count, as in "Antall punkter: 18".
  if (!isPhrase || /\d/.test(text.replace(/: *\d{1,4}\W*$/, ''))) return false;
  return sample.every(
    point => point.line < line && /\d/.test(point.cells[columns.name ?? columns.northing])
  );
}

/** Whether a row has blank coordinates between other values. A title fills only its first cells. */
function lacksOnlyPosition(cells: string[], {columns}: ListLayout): boolean {
  const {northing, easting} = columns;
  return (
    !cells[northing] && !cells[easting] && cells.slice(easting).some(Boolean) && cells[0] !== ''
  );
}

/**
 * Whether a coordinate looks cut off, as "3120" does beside the `usual` "312015.750". Only the
 * digits before the decimal mark count, since a spreadsheet drops trailing zeros.
 */
function isShorter(cell: string, usual = ''): boolean {
  return !hasDecimals(cell) && cell.length > 0 && usual.search(/[.,]|$/) > Math.max(4, cell.length);
}

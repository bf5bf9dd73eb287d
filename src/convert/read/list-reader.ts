import {CodePool} from '../../reader/records/code-pool.js';
import type {FileSummary, RowKind} from '../../reader/records/file-summary.js';
import {PositionRecord, type KOFRecord} from '../../reader/records/records.js';
import type {Stage} from '../../reader/stage.js';
import type {KOFColumns} from '../../reader/table/metadata.js';
import {MAX_LINE_LENGTH, type Line} from '../../reader/text/line-splitter.js';
import {alignWords} from './align-words.js';
import {BLANKS, hasDecimals, readNumberCell} from './cells.js';
import {isLikeCoordinate, readCoordinate} from './coordinate-cells.js';
import {findGridPair} from './coordinate-pairs.js';
import {findColumnsByHeadings} from './list-columns.js';
import {DEFINITION, ListFields, LOCAL_GRID} from './list-fields.js';
import {SEPARATOR_HINT, type ListLayout} from './list-layout.js';
import type {ListLog, ListProblem} from './list-problems.js';
import {RowJoiner, type ListRow} from './list-rows.js';
import {SystemMarker} from './system-marker.js';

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
  /** The reader adds the index and heading of each column that has a value and is not read. */
  unread: Map<number, string>;
}

/** Turns the lines of a point list into the records that 05 rows would give. */
export class ListReader implements Stage<Line> {
  private readonly codes = new CodePool();
  private readonly rows: RowJoiner;
  private readonly marker: SystemMarker;
  private readonly firstLine: number;
  private fields: ListFields;
  private lacksLineEnd = false;

  constructor(
    private layout: ListLayout,
    private readonly records: Stage<KOFRecord>,
    private readonly context: ListContext
  ) {
    this.rows = new RowJoiner(layout.separator, row => context.summary.counts[this.read(row)]++);
    this.marker = new SystemMarker(records);
    this.fields = new ListFields(layout);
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
    const fault = this.readPoint(row);
    if (!fault) return 'positions';
    if (COMMENT_MARK.test(text) && findGridPair(cells) < 0) return this.readComment(row);
    // The row may hold headings: when lists are joined into one file, each brings its own.
    const columns = findColumnsByHeadings(cells, this.context.given);
    const isHeading = columns && (columns.axes !== 'option' || text === this.layout.heading?.text);
    if (!isHeading) return this.reject(line, fault);
    if (text !== this.layout.heading?.text) {
      this.layout = {...this.layout, columns, heading: row};
      this.fields = new ListFields(this.layout);
    }
    return this.readHeading(row);
  }

  /** A heading can name a system, as "Nord UTM32" and "Høyde NN2000" do. */
  private readHeading({line, cells}: ListRow): RowKind {
    const {northing, height} = this.layout.columns;
    for (const column of [northing, height ?? -1])
      this.marker.addHeading(cells[column] ?? '', line);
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
      : pair.some(hasDecimals);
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
    this.marker.addComment(comment, line);
    return 'comments';
  }

  /** Hands the row on as a point, and returns `null`. If that fails, returns the problem. */
  private readPoint(row: ListRow): ListProblem | null {
    const {fields} = this;
    const {separator, decimalMark, columns, heading, sample} = this.layout;
    const {line} = row;
    const {cells, isDoubtful} =
      separator === BLANKS
        ? alignWords(row.cells, columns, heading?.cells.length)
        : {...row, isDoubtful: false};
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

    const reportUnread = (column: number): void =>
      this.context.log.report(line, {kind: 'list-number-unread', name, text: cells[column]});
    const height = columns.height ?? -1;
    if (Number.isNaN(numbers[2]) && !NO_VALUE.test(cells[height] ?? '')) reportUnread(height);
    if (isDoubtful) this.context.log.report(line, {kind: 'list-words-doubtful', name, fcode});
    this.noteUnread(cells);
    this.markSystem(cells, line);
    const attributes = fields.readAttributes(cells, reportUnread);
    const values = {name, fcode: this.codes.share(fcode), numbers};
    this.records.push(new PositionRecord(line, GRID_BLOCK, values, attributes));
    return null;
  }

  private noteUnread(cells: string[]): void {
    cells.forEach((cell, column) => {
      if (cell === '' || this.fields.taken.has(column)) return;
      this.context.unread.set(column, this.layout.heading?.cells[column] ?? '');
    });
  }

  /**
   * Passes on the system that a row names. A blank cell keeps the system from the row above, since
   * people often fill in only the first row.
   */
  private markSystem(cells: string[], line: number): void {
    const {fields} = this;
    const system = fields.readText(cells, fields.system);
    const heightSystem = fields.readText(cells, fields.heightSystem);
    if (system === '' && (heightSystem === '' || fields.system !== null)) return;
    const isNamed = !LOCAL_GRID.test(system) && !DEFINITION.test(system);
    this.marker.setSystem(isNamed ? system : '', heightSystem, line);
  }

  private reject(line: number, problem: ListProblem): RowKind {
    this.context.log.report(line, problem);
    return 'bad';
  }
}

/**
 * Whether a coordinate looks cut off, as "3120" does beside the `usual` "312015.750". Only the
 * digits before the decimal mark count, since a spreadsheet drops trailing zeros.
 */
function isShorter(cell: string, usual = ''): boolean {
  return !hasDecimals(cell) && cell.length > 0 && usual.search(/[.,]|$/) > Math.max(4, cell.length);
}

import type {Row} from '../repair/row.js';
import {findDecimalMark, type DecimalMark} from '../text/cells.js';
import {
  STANDARD_COLUMNS,
  WORDS,
  type CellsDialect,
  type Dialect,
  type LaidOutDialect
} from './dialect.js';
import {Fields, hasSameCoordinates, hasSameNumbers} from './fields.js';
import {findColumns} from './find-columns.js';
import type {RowAnalysis} from './analyse-row.js';
import {analyseSample, looksLikeCoordinate, type Sample} from './collect-statistics.js';
import {readByLayout} from './read-by-layout.js';
import {findSeparator, listCells, showsCells} from './read-cells.js';
import {hasRequiredNumbers} from './read-columns.js';
import {cellsToWords, expandTabs} from './respell.js';

const TAB_WIDTHS = [8, 4];

/** The votes that one row of the sample gives a dialect, by how well the dialect reads it. */
const VOTES = {
  read: 1,
  /** The dialect finds no code, and a name with padding inside it, such as "P1   8751". */
  paddedName: 0.5,
  /** What each row gives `WORDS`. That dialect fits any row, but has to guess the fields. */
  readAsWords: 0.4,
  unread: 0,
  /** A coordinate, such as "6541310,125", lands in the code's field. */
  coordinateAsCode: -1,
  /** The dialect reads other coordinates than those that the row's words show for certain. */
  misread: -3
};

/** Finds the dialect that the most rows of a sample fit. */
export function findDialect(sample: Sample): Dialect {
  const cellRows = sample.filter(([row]) => findSeparator(row) !== '');
  const decimalMark = findDecimalMark(
    cellRows.map(([row]) => listCells(row, findSeparator(row)).slice(2, 6))
  );
  const analyses = analyseSample(
    sample.map(([row, layout]) => [cellsToWords(row, decimalMark), layout])
  );
  let best = {dialect: WORDS as Dialect, votes: sample.length * VOTES.readAsWords};
  for (const dialect of listCandidates(sample, analyses, decimalMark)) {
    if (dialect.kind === 'cells' && leavesOutCells(sample, dialect, analyses)) continue;
    const votes = sample.reduce(
      (sum, entry, index) => sum + vote(entry, dialect, analyses[index]),
      0
    );
    if (votes > best.votes) best = {dialect, votes};
    if (votes === sample.length) break;
  }
  return best.dialect;
}

/** Lists the dialects to try. The simplest come first, since the earlier one wins a draw. */
function* listCandidates(
  sample: Sample,
  analyses: (RowAnalysis | null)[],
  decimalMark: DecimalMark
): Generator<LaidOutDialect> {
  yield STANDARD_COLUMNS;
  // Tabs may pad the fields out to an editor's tab stops. That is tried only if some row has two
  // tabs or blanks together, or a blank between two numbers. With exactly one tab between each
  // field and the next, a row would line up with the stops only by chance.
  const hasAny = (pattern: RegExp): boolean => sample.some(([row]) => pattern.test(row.content));
  const tabWidths = hasAny(/\t/) && hasAny(/\s\s|\d \d+[.,]\d/) ? TAB_WIDTHS : [];
  for (const tabWidth of tabWidths) yield {kind: 'columns', grid: null, tabWidth};
  for (const separator of new Set(sample.map(([row]) => findSeparator(row)).filter(Boolean))) {
    yield {kind: 'cells', separator, decimalMark, hasCodeCell: true};
    if (sample.some(([row]) => looksLikeCoordinate(listCells(row, separator)[1] ?? ''))) {
      yield {kind: 'cells', separator, decimalMark, hasCodeCell: false};
    }
  }
  for (const tabWidth of [0, ...tabWidths]) {
    const rows = sample.map(([row, layout]): Sample[0] => [expandTabs(row, tabWidth), layout]);
    const analysed = tabWidth > 0 ? analyseSample(rows) : analyses;
    const points = rows.flatMap(([row, layout], index): [Row, RowAnalysis][] => {
      const analysis = analysed[index];
      const isPlain = row.separator === '' && !row.content.includes('\t');
      return analysis && isPlain && layout.kind === 'grid' ? [[row, analysis]] : [];
    });
    const grid = points.length > 0 && findColumns(points, points[0][1].layout);
    if (grid) yield {kind: 'columns', grid, tabWidth};
  }
}

/**
 * Whether the sample's tabs are mere spacing, so that its rows must not be read as cells. An empty
 * cell in any row proves that they are cells. Otherwise the tabs are spacing if some row cannot be
 * read as cells, or gives other numbers as cells than as words.
 */
function leavesOutCells(
  sample: Sample,
  dialect: CellsDialect,
  analyses: (RowAnalysis | null)[]
): boolean {
  if (sample.some(([row]) => showsCells(row))) return false;
  return sample.some(([row, layout], index) => {
    const fields = new Fields();
    const analysed = analyses[index]?.fields;
    if (!analysed || findSeparator(row) === '') return false;
    return !readByLayout(row, dialect, layout, fields) || !hasSameNumbers(fields, analysed);
  });
}

function vote(
  [row, layout]: Sample[0],
  dialect: LaidOutDialect,
  analysis: RowAnalysis | null
): number {
  const fields = new Fields();
  const isRead = readByLayout(row, dialect, layout, fields) && hasRequiredNumbers(fields, layout);
  if (!isRead) return VOTES.unread;
  // A row with ";" or "," between its fields is certainly in cells. So it is not compared with
  // `analysis`, the reading of its words.
  if (row.separator !== '')
    return looksLikeCoordinate(fields.fcode) ? VOTES.coordinateAsCode : VOTES.read;
  if (analysis && !hasSameCoordinates(fields, analysis.fields)) return VOTES.misread;
  return /\s\s/.test(fields.name) && fields.fcode === '' ? VOTES.paddedName : VOTES.read;
}

import {
  STANDARD_COLUMNS,
  WORDS,
  type CellsDialect,
  type ColumnsDialect,
  type Dialect
} from './dialect.js';
import {Fields, hasSameCoordinates, hasSameNumbers, type FieldLayout} from './fields.js';
import {findColumns} from './find-columns.js';
import {findFault, mayLackCoordinate} from './faults.js';
import {readByPlace, toWords} from './read-by-layout.js';
import {judgeRow, type Judgement} from './judge-row.js';
import {Profile, type Example} from './habits.js';
import {findDecimalMark, findSeparator, showsCells, splitCells} from './read-cells.js';
import {hasRequiredNumbers} from './read-columns.js';
import {expandTabs, type Row} from '../repair/row.js';
import {splitRow} from './words.js';

/** The first rows of a file that have a name and numbers, each with its block's layout. */
export type Sample = [Row, FieldLayout][];

type PlacedDialect = ColumnsDialect | CellsDialect;

const TAB_WIDTHS = [8, 4];

/** Finds the way of reading that the most rows of a sample bear out. */
export function describeDialect(sample: Sample): Dialect {
  const cellRows = sample.filter(([row]) => findSeparator(row) !== '');
  const decimalMark = findDecimalMark(
    cellRows.map(([row]) => splitCells(row, findSeparator(row)).slice(2, 6))
  );
  const judgements = judgeSample(
    sample.map(([row, layout]) => [toWords(row, decimalMark), layout])
  );
  let best: {dialect: Dialect; votes: number} = {dialect: WORDS, votes: sample.length * 0.4};
  for (const dialect of listCandidates(sample, judgements, decimalMark)) {
    if (dialect.kind === 'cells' && leavesOutCells(sample, dialect, judgements)) continue;
    const votes = sample.reduce(
      (sum, entry, index) => sum + vote(entry, dialect, judgements[index]),
      0
    );
    if (votes > best.votes) best = {dialect, votes};
    if (votes === sample.length) break;
  }
  return best.dialect;
}

/** Gathers what the sample shows beyond doubt, when it is read in its dialect. */
export function learnProfile(sample: Sample, dialect: Dialect): Profile {
  const grid = dialect.kind === 'columns' ? dialect.grid : null;
  const decimalMark = dialect.kind === 'cells' ? dialect.decimalMark : null;
  const tabWidth = dialect.kind === 'columns' ? dialect.tabWidth : 0;
  const placed: Example[] = [];
  const others: Sample = [];
  for (const [original, layout] of sample) {
    // A last row without a line end may have been cut off.
    if (!original.isTerminated && sample.length > 1) continue;
    const row = tabWidth > 0 ? expandTabs(original, tabWidth) : toWords(original, decimalMark);
    const fields = new Fields();
    const isPlaced = [dialect, STANDARD_COLUMNS].some(
      way => way.kind !== 'words' && readByPlace(original, way, layout, fields)
    );
    // A row that lacks a coordinate must not show a site that then bears out its misreading.
    if (isPlaced ? !hasRequiredNumbers(fields, layout) : original.separator !== '') continue;
    if (!isPlaced || isCoordinate(fields.fcode)) {
      others.push([row, layout]);
      continue;
    }
    const words = splitRow(row);
    const first = `${fields.name} ${fields.fcode}`.split(/\s+/).filter(Boolean).length;
    const isFound = words[first]?.value === fields.numbers[0];
    placed.push({
      layout,
      fields,
      words,
      first: isFound ? first : -1,
      hasSureLabels: true,
      hasSureNumbers: true
    });
  }
  return refine(others, placed, grid).profile;
}

function isCoordinate(code: string): boolean {
  return /^-?\d[\d ]{2,}[.,]\d+$|^[167]\d{6}$/.test(code);
}

/** What is sure by itself shows the site and the codes, which then settle more of the rows. */
function refine(
  sample: Sample,
  placed: Example[],
  grid: FieldLayout | null
): {profile: Profile; judgements: (Judgement | null)[]} {
  let profile = new Profile(placed, grid);
  let judgements: (Judgement | null)[] = [];
  for (let round = 0; round < 2 && sample.length > 0; round++) {
    judgements = sample.map(([row, layout]) => {
      const judgement = judgeRow(row, layout, profile);
      return judgement?.hasSurePosition && !findFault(row, judgement, profile) ? judgement : null;
    });
    const judged = judgements.filter(judgement => judgement !== null);
    // Rows that lack a coordinate must not show a site that then bears out their misreading.
    const whole = judged.filter(judgement => !mayLackCoordinate(judgement));
    const showsSite = [...placed, ...whole].some(({layout}) => layout.kind === 'grid');
    profile = new Profile([...placed, ...(round === 0 && showsSite ? whole : judged)], grid);
  }
  return {profile, judgements};
}

function judgeSample(sample: Sample): (Judgement | null)[] {
  return refine(sample, [], null).judgements;
}

/** The simplest first, since it wins a draw. */
function* listCandidates(
  sample: Sample,
  judgements: (Judgement | null)[],
  decimalMark: CellsDialect['decimalMark']
): Generator<PlacedDialect> {
  yield STANDARD_COLUMNS;
  // Single tabs between all fields line up with an editor's stops only by chance.
  const hasAny = (pattern: RegExp): boolean => sample.some(([row]) => pattern.test(row.content));
  const tabWidths = hasAny(/\t/) && hasAny(/\s\s|\d \d+[.,]\d/) ? TAB_WIDTHS : [];
  for (const tabWidth of tabWidths) yield {kind: 'columns', grid: null, tabWidth};
  for (const separator of new Set(sample.map(([row]) => findSeparator(row)).filter(Boolean))) {
    yield {kind: 'cells', separator, decimalMark, hasCodeCell: true};
    if (sample.some(([row]) => isCoordinate(splitCells(row, separator)[1] ?? ''))) {
      yield {kind: 'cells', separator, decimalMark, hasCodeCell: false};
    }
  }
  for (const tabWidth of [0, ...tabWidths]) {
    const rows = sample.map(([row, layout]): Sample[0] => [
      tabWidth > 0 ? expandTabs(row, tabWidth) : row,
      layout
    ]);
    const judged = tabWidth > 0 ? judgeSample(rows) : judgements;
    const points = rows.flatMap(([row, layout], index): [Row, Judgement][] => {
      const judgement = judged[index];
      const isPlain = row.separator === '' && !row.content.includes('\t');
      return judgement && isPlain && layout.kind === 'grid' ? [[row, judgement]] : [];
    });
    const grid = points.length > 0 && findColumns(points, points[0][1].layout);
    if (grid) yield {kind: 'columns', grid, tabWidth};
  }
}

/** Whether no row has an empty cell, and one seems to have its numbers in other cells. */
function leavesOutCells(
  sample: Sample,
  dialect: CellsDialect,
  judgements: (Judgement | null)[]
): boolean {
  if (sample.some(([row]) => showsCells(row))) return false;
  return sample.some(([row, layout], index) => {
    const fields = new Fields();
    const judged = judgements[index]?.fields;
    if (!judged || findSeparator(row) === '') return false;
    return !readByPlace(row, dialect, layout, fields) || !hasSameNumbers(fields, judged);
  });
}

/** For a dialect that reads the row, and much against one that misreads what is beyond doubt. */
function vote(
  [row, layout]: Sample[0],
  dialect: PlacedDialect,
  judgement: Judgement | null
): number {
  const fields = new Fields();
  if (!readByPlace(row, dialect, layout, fields) || !hasRequiredNumbers(fields, layout)) return 0;
  // Tabs can also be mere spacing, but semicolons and commas are always cells.
  if (row.separator !== '') return isCoordinate(fields.fcode) ? -1 : 1;
  if (judgement && !hasSameCoordinates(fields, judgement.fields)) return -3;
  return /\s\s/.test(fields.name) && fields.fcode === '' ? 0.5 : 1;
}

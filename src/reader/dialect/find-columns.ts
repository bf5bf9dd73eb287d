import type {Column, FieldLayout} from './fields.js';
import type {RowAnalysis} from './analyse-row.js';
import {findMedian} from './site.js';
import type {Row} from '../repair/row.js';

const MIN_ROWS = 3;
const [NAME, CODE, NORTH, EAST, HEIGHT, TAIL] = [0, 1, 2, 3, 4, 5];

/** Where a row's fields are, counted from column 1. `null` for one that is blank or in doubt. */
type Spans = (Column | null)[];

/** The columns that most of these 05 rows keep, or `null` if they keep none. */
export function findColumns(rows: [Row, RowAnalysis][], standard: FieldLayout): FieldLayout | null {
  const all = rows.map(([row, analysis]) => measureSpans(row, analysis));
  const isPadded = rows.some(([, {words, first}]) => words[first].gap > 1);
  const eastEnd = findMode(all.map(spans => spans[EAST]?.end));
  const eastStart = findMode(all.map(spans => spans[EAST]?.start));
  // Keep the rows whose easting is in its usual place. In the others, a long name may have pushed
  // the fields out of their columns.
  const table = all.filter(
    spans => spans[EAST]?.end === eastEnd || spans[EAST]?.start === eastStart
  );
  const labelled = table.filter(spans => spans[NAME] || spans[CODE]);
  if (!isPadded || table.length < MIN_ROWS || labelled.length * 2 < rows.length) return null;

  const codeEnd = findBorder(table, [NAME, CODE], NORTH, 'before next');
  const northEnd = findBorder(table, [NORTH], EAST, 'after own');
  const secondEnd = findBorder(table, [EAST], HEIGHT, 'after own') ?? eastEnd;
  if (codeEnd === null || northEnd === null) return null;
  const nameEnd =
    findBorder(table, [NAME], CODE, 'before next') ?? Math.min(codeEnd, standard.name.end);
  const heightEnds = table.flatMap(spans => spans[HEIGHT]?.end ?? []);
  const heightEnd =
    heightEnds.length > 0
      ? Math.max(...heightEnds)
      : secondEnd + standard.numbers[2].end - standard.numbers[1].end;

  const ends = [nameEnd, codeEnd, northEnd, secondEnd, heightEnd, heightEnd + 3, heightEnd + 11];
  const [name, code, north, east, height, calcCode, remark] = ends.map((end, index) => ({
    start: index === 0 ? standard.name.start : Math.min(end, ends[index - 1] + 1),
    end
  }));
  const calcEnds = table.flatMap(spans => spans[TAIL]?.end ?? []);
  if (calcEnds.length > 0) {
    calcCode.end = Math.max(calcCode.start + 1, findMedian(calcEnds));
    remark.start = calcCode.end + 1;
  }
  return {...standard, name, code, numbers: [north, east, height], calcCode, remark};
}

function measureSpans({origin}: Row, analysis: RowAnalysis): Spans {
  const {fields, words, first, count, hasCertainLabels, hasCertainNumbers} = analysis;
  const span = (start: number, length: number): Column | null =>
    length > 0 ? {start: start - origin, end: start - origin + length} : null;
  const spanWord = (index: number): Column | null =>
    span(words[index].start, words[index].end - words[index].start);
  const hasLabels = hasCertainLabels && first > 0;
  return [
    hasLabels ? span(words[0].start, fields.name.length) : null,
    hasLabels ? span(words[first - 1].end - fields.fcode.length, fields.fcode.length) : null,
    spanWord(first),
    spanWord(first + 1),
    hasCertainNumbers && count > 2 ? spanWord(first + 2) : null,
    hasCertainNumbers && fields.calcCode !== '' ? spanWord(first + count) : null
  ];
}

/**
 * Finds the border between the `left` fields and the `right` field: the column that is blank
 * between them in the most rows. If several are equally good, `choice` decides:
 * - 'before next' takes the last one. That leaves room for a longer name or code on the left.
 * - 'after own' takes the first one. That leaves room for a longer number on the right.
 */
function findBorder(
  table: Spans[],
  left: number[],
  right: number,
  choice: 'before next' | 'after own'
): number | null {
  const starts = table.flatMap(spans => spans[right]?.start ?? []);
  if (starts.length === 0) return null;
  const ends = table.flatMap(spans => left.flatMap(field => spans[field]?.end ?? []));
  let best = {border: 0, faults: Infinity};
  for (let border = 4; border < Math.max(...starts); border++) {
    // Count the fields that cross this border. The field on the right counts double. One on the
    // left counts only once, since a long name may well run into a blank code column.
    const faults =
      ends.filter(end => end > border).length + 2 * starts.filter(start => start <= border).length;
    if (faults < best.faults || (faults === best.faults && choice === 'before next'))
      best = {border, faults};
  }
  return best.border;
}

function findMode(values: (number | undefined)[]): number {
  const count = (value: number | undefined): number =>
    values.filter(other => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a))[0] ?? 0;
}

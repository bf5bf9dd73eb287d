// Finds the fixed columns of a file from some of its rows.
import type {LocatedRow, Span} from './locate-fields.js';
import {findMode} from './numbers.js';
import {isLabel, type Field} from './points.js';
import {GRID_LAYOUT} from './reader-rules.js';
import {listRulers, measure, type Ruler} from './rulers.js';

/** The room that a field has, counted from the row's origin. */
export interface Column extends Span {
  isRightAligned: boolean;
}

export interface Columns {
  ruler: Ruler;
  fields: Partial<Record<Field, Column>>;
}

type Spans = LocatedRow['spans'];

/** A block number ends this far from the origin. */
const BLOCK_END = 3;

/** Where KOF's column 1 is. It moves if the row is indented, or lacks its first blank. */
export function findOrigin({text, blockEnd}: LocatedRow, ruler: Ruler): number {
  return blockEnd && measure(text.slice(0, blockEnd), ruler) - BLOCK_END;
}

/** `sample` has the row itself first. Gives `null` if the rows keep no columns. */
export function findColumns(sample: LocatedRow[], encoding: string): Columns | null {
  const [{order, blockEnd}] = sample;
  const texts = sample.map(({text}) => text);
  const standard = blockEnd > 0 ? getStandard(order) : null;
  const [best] = listRulers(texts, encoding)
    .flatMap(ruler => {
      const all = sample.map(row => measureSpans(row, ruler));
      const inStandard = all.filter(spans => standard && fitsStandard(spans, standard));
      return [
        {ruler, table: inStandard, bounds: standard},
        {ruler, table: isPadded(sample) ? listAligned(all, order) : [], bounds: null}
      ].filter(({table}) => table.length * 2 >= sample.length || table[0] === all[0]);
    })
    .filter(({table, bounds}) => bounds || table.length * 2 > sample.length)
    .sort((a, b) => score(b) - score(a));
  if (!best) return null;

  const {ruler, table, bounds} = best;
  const fields: Columns['fields'] = {};
  for (const field of order) {
    const spans = table.flatMap(each => each[field] ?? []);
    const room = bounds?.[field] ?? findRoom(table, order, field);
    if (spans.length > 0) fields[field] = alignColumn(field, spans, room, bounds !== null);
    else if (bounds) fields[field] = {...room, isRightAligned: !isLabel(field)};
    else if (standard && field === 'height') {
      const {start, end} = standard.height as Span;
      fields.height = {start: room.start, end: room.start + end - start, isRightAligned: true};
    }
  }
  return {ruler, fields};
}

/** KOF's own columns win, unless far more rows keep others. */
function score({table, bounds}: {table: Spans[]; bounds: Spans | null}): number {
  return table.length * (bounds ? 2 : 1);
}

function getStandard(order: Field[]): Spans {
  const {name, code, numbers} = GRID_LAYOUT;
  return Object.fromEntries(order.map((field, index) => [field, [name, code, ...numbers][index]]));
}

function measureSpans(row: LocatedRow, ruler: Ruler): Spans {
  const toColumn = (index: number): number =>
    measure(row.text.slice(0, index), ruler) - findOrigin(row, ruler);
  return Object.fromEntries(
    Object.entries(row.spans).map(([field, {start, end}]) => [
      field,
      {start: toColumn(start), end: toColumn(end)}
    ])
  );
}

function fitsStandard(spans: Spans, standard: Spans): boolean {
  return (Object.entries(spans) as [Field, Span][]).every(([field, {start, end}]) => {
    const column = standard[field] as Span;
    return start >= column.start && (isLabel(field) ? end <= column.end : end === column.end);
  });
}

/** Rows with the same gap between all their fields line up only by chance. */
function isPadded(sample: LocatedRow[]): boolean {
  const gaps = sample.flatMap(({text, spans}) =>
    Object.values(spans)
      .slice(1)
      .map(({start}) => /\s*$/.exec(text.slice(0, start))?.[0] ?? '')
  );
  return new Set(gaps).size > 1 && gaps.some(gap => gap.length > 1);
}

/** The rows whose second coordinate is in its usual place. A long name may have moved the others. */
function listAligned(all: Spans[], order: Field[]): Spans[] {
  const [, second] = order.filter(field => field === 'northing' || field === 'easting');
  const [byStart, byEnd] = (['start', 'end'] as const).map(edge => {
    const usual = findMode(all.map(spans => spans[second]?.[edge]));
    return all.filter(spans => spans[second]?.[edge] === usual);
  });
  return byStart.length > byEnd.length ? byStart : byEnd;
}

/** The stretch that no other field reaches into, less a blank on each side. */
function findRoom(table: Spans[], order: Field[], field: Field): Span {
  const list = (fields: Field[]): Span[] =>
    table.flatMap(spans => fields.flatMap(each => spans[each] ?? []));
  const index = order.indexOf(field);
  return {
    start: Math.max(0, ...list(order.slice(0, index)).map(({end}) => end + 1)),
    end: Math.min(...list(order.slice(index + 1)).map(({start}) => start - 1))
  };
}

function alignColumn(field: Field, spans: Span[], room: Span, isStandard: boolean): Column {
  const [left, right] = (['start', 'end'] as const).map(edge => {
    const at = findMode(spans.map(span => span[edge])) as number;
    return {at, count: spans.filter(span => span[edge] === at).length};
  });
  // Values of one length line up on both sides. The room that they have then shows the alignment.
  const hasRoomBefore = left.at > room.start;
  const isUsuallyRight = isLabel(field)
    ? isStandard && hasRoomBefore && right.at === room.end
    : isStandard || hasRoomBefore || room.end < Infinity;
  const isRightAligned = left.count === right.count ? isUsuallyRight : right.count > left.count;
  return isRightAligned
    ? {start: Math.min(room.start, left.at), end: right.at, isRightAligned}
    : {start: left.at, end: Math.max(room.end, right.at), isRightAligned};
}

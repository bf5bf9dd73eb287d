// Finds where a point's fields stand in its row, by looking for the values that the reader gave.
import {matchNumber, type WrittenNumber} from './numbers.js';
import {FIELDS, isLabel, type Field, type Point, type PointFile} from './points.js';
import {getMetresPerUnit, METRES_PER_FOOT} from './reader-rules.js';

export interface Span {
  start: number;
  end: number;
}

type ByField<Value> = Partial<Record<Field, Value>>;

/** Which fields a row can have. */
interface Arrangement {
  /** From left to right. */
  order: Field[];
  /** Each field's cell, if the row has cells. */
  indices: ByField<number>;
  metresPerUnit: ByField<number>;
}

export interface LocatedRow extends Arrangement {
  text: string;
  point: Point;
  /** What stands between its cells. It is `''` if blanks or tabs only space the fields out. */
  separator: string;
  /** Where the block number ends. It is 0 in a list. */
  blockEnd: number;
  /** Where the fields are, in a row without cells. A blank field has no span. */
  spans: ByField<Span>;
  numbers: ByField<WrittenNumber>;
}

const SEPARATORS = [';', '\t', ',', '|'];
const GRID_BLOCK = /^[\s>"]*(0?5|50)(?=[\s";,])/;
/** The number in a cell such as "N 6 541 310,125" or "14.5 m". */
export const NUMBER_IN_CELL = /[-+]?[.,]?\d(.*\d)?/;

/** Gives `null` if the row has no point, or has it in a form that only text can edit. */
export function locateFields({rows, points, metadata}: PointFile, line: number): LocatedRow | null {
  const point = points.get(line);
  if (!point) return null;
  const {text} = rows.locate(line);
  const isList = metadata.format === 'list';
  const blockEnd = isList ? 0 : GRID_BLOCK.exec(text)?.[0].length;
  if (blockEnd === undefined) return null;
  const arrangements = isList ? [arrangeList(metadata)] : arrangeKof(metadata);
  for (const separator of [...SEPARATORS.filter(each => text.includes(each)), '']) {
    for (const arrangement of arrangements) {
      const row = {...arrangement, text, point, separator, blockEnd, spans: {}, numbers: {}};
      if (separator ? matchCells(row) : matchWords(row)) return row;
    }
  }
  return null;
}

function arrangeList({columns, headings = []}: PointFile['metadata']): Arrangement {
  const found = FIELDS.flatMap(field => {
    const column = columns?.[field] ?? -1;
    const index = typeof column === 'string' ? headings.indexOf(column) : column;
    return index < 0 ? [] : {field, index, heading: typeof column === 'string' ? column : ''};
  }).sort((a, b) => a.index - b.index);
  return {
    order: found.map(({field}) => field),
    indices: Object.fromEntries(found.map(({field, index}) => [field, index])),
    metresPerUnit: Object.fromEntries(
      found.map(({field, heading}) => [field, getMetresPerUnit(heading)])
    )
  };
}

/** What the header says comes first. A joined file, or a row with swapped axes, may differ. */
function arrangeKof({header}: PointFile['metadata']): Arrangement[] {
  const axes: Field[][] = [
    ['northing', 'easting'],
    ['easting', 'northing']
  ];
  const units = [1, METRES_PER_FOOT];
  if (header?.firstAxis === 'east') axes.reverse();
  if (header?.distanceUnit === 'feet') units.reverse();
  const labels: Field[][] = [['name', 'fcode'], ['name']];
  return units.flatMap(unit =>
    axes.flatMap(pair =>
      labels.map(label => {
        const order: Field[] = [...label, ...pair, 'height'];
        const indices = Object.fromEntries(order.map((field, index) => [field, index + 1]));
        return {order, indices, metresPerUnit: {northing: unit, easting: unit, height: unit}};
      })
    )
  );
}

/** The cells with their quotes and padding, so that joining them gives the row again. */
export function splitCells(text: string, separator: string): string[] {
  const cell = `(?<=^|[${separator}])(?: *"(?:[^"]|"")*" *(?=[${separator}]|$)|[^${separator}]*)`;
  const pattern = new RegExp(cell, 'y');
  const cells: string[] = [];
  for (; pattern.lastIndex <= text.length; pattern.lastIndex++)
    cells.push(pattern.exec(text)?.[0] ?? '');
  return cells;
}

/** Notes a number in `row`, if the text is that field's value. */
function noteNumber(row: LocatedRow, field: Field, text: string): boolean {
  const number = matchNumber(text, Number(row.point[field]) / (row.metresPerUnit[field] ?? 1));
  if (number) row.numbers[field] = number;
  return number !== null;
}

function matchCells(row: LocatedRow): boolean {
  const {text, separator, order, indices, point, blockEnd} = row;
  const cells = splitCells(text, separator);
  // KOF with tabs may leave out a blank code. Its tabs are then spacing, and a code can be put in.
  if (blockEnd > 0 && separator === '\t' && !order.includes('fcode')) return false;
  return order.every(field => {
    const cell = cells[indices[field] ?? -1] ?? '';
    if (isLabel(field)) return cell.replaceAll('""', '"').includes(point[field]);
    return point[field] === null || noteNumber(row, field, NUMBER_IN_CELL.exec(cell)?.[0] ?? '');
  });
}

function matchWords(row: LocatedRow): boolean {
  const {text, order, point, blockEnd} = row;
  const words = [...text.matchAll(/[^\s"]+/g)].map(({0: word, index}) => ({word, index}));
  let end = blockEnd;
  return order.every(field => {
    const value = point[field];
    if (value === null || value === '') return true;
    // Only a list can have other columns between the fields.
    const candidates = words.filter(({index}) => index >= end).slice(0, blockEnd ? 1 : undefined);
    const found = candidates.find(({word, index}) =>
      typeof value === 'string'
        ? text.startsWith(value, index) && /\s/.test(text[index + value.length] ?? ' ')
        : noteNumber(row, field, word)
    );
    if (!found) return false;
    end = found.index + (typeof value === 'string' ? value : found.word).length;
    row.spans[field] = {start: found.index, end};
    return true;
  });
}

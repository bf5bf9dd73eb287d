// Writes the fields that were typed into a point's row, and reads the file back to check them.
import type {Phrase} from '../language/texts.js';
import type {Draft} from './edits.js';
import {findColumns, type Columns} from './find-columns.js';
import {locateFields, type LocatedRow} from './locate-fields.js';
import {
  countDecimals,
  findMode,
  isSameNumber,
  parseTyped,
  writeNumber,
  type NumberStyle
} from './numbers.js';
import {checkName, proposeText, type Outcome, type Refusal} from './outcome.js';
import {
  FIELDS,
  isLabel,
  listPoints,
  readAsWritten,
  type Field,
  type Point,
  type PointFile
} from './points.js';
import {measure} from './rulers.js';
import {writeCells, writeColumns, writeWords, type Changes} from './write-row.js';

/** How many rows on each side of a row show the file's layout. */
const SAMPLE_REACH = 30;
/** How many rows from further off are added, for each thing that the near ones may lack. */
const RARE_ROWS = 3;
/** Fewer decimals than a millimetre's may only mean that a spreadsheet has dropped zeros. */
const USUAL_DECIMALS = 3;

/** A field's value as the form shows it. A number is in the file's own unit. */
export function showField({point, numbers}: LocatedRow, field: Field): string {
  if (isLabel(field)) return point[field];
  const {digits = '', mark = ''} = numbers[field] ?? {};
  return digits.replace('.', mark);
}

/** `file` is that of the draft's bytes. `typed` has the fields that the user has changed. */
export function editPoint(draft: Draft, file: PointFile, line: number, typed: Changes): Outcome {
  const row = locateFields(file, line);
  if (!row) return {refusal: ({edit}) => edit.noPoint};
  const sample = listSample(file, row);
  const columns = row.separator ? null : findColumns(sample, file.rows.encoding);
  const changes: Changes = {};
  const wanted = {...row.point};
  const warnings: Phrase[] = [];
  for (const field of FIELDS) {
    const text = typed[field]?.normalize().replace(/\s/g, ' ').trim();
    if (text === undefined || text === showField(row, field)) continue;
    if (isLabel(field)) changes[field] = wanted[field] = text;
    else if (field === 'height' && text === '') [changes.height, wanted.height] = ['', null];
    else {
      const digits = parseTyped(text);
      if (!digits) return {field, refusal: ({edit}) => edit.notNumber(edit.fields[field])};
      const written = writeNumber(digits, findStyle(sample, field, columns !== null));
      changes[field] = written.text;
      wanted[field] = Number(written.digits) * (row.metresPerUnit[field] ?? 1);
      if (written.digits !== digits)
        warnings.push(({edit}) => edit.rounded(edit.fields[field], written.text));
    }
    const refusal = checkFit(sample, columns, field, changes[field] as string);
    if (refusal) return {field, refusal};
  }
  if (Object.keys(changes).length === 0) return {draft, warnings};

  warnings.push(...checkName(file, line, wanted.name), ...checkCleared(row, changes, columns));
  const text = writeRow(row, changes, columns);
  if (text === null) return {refusal: ({edit}) => edit.noRoom};
  const outcome = proposeText(draft, file.rows, line, text);
  if ('refusal' in outcome) return outcome;
  return (
    readBack(file, outcome.draft, wanted) ?? {
      ...outcome,
      warnings: [...warnings, ...outcome.warnings]
    }
  );
}

/** The row itself, and others that have the same separator and order. */
function listSample(file: PointFile, row: LocatedRow): LocatedRow[] {
  const line = row.point.lineNumber;
  const lines = new Set([line]);
  for (let step = 1; step <= SAMPLE_REACH; step++) lines.add(line - step).add(line + step);
  // Only a letter such as "Ø" shows whether the columns count bytes.
  const tests = [
    ({name, fcode}: Point) => /\P{ASCII}/u.test(name + fcode),
    ({fcode}: Point) => fcode !== '',
    ({height}: Point) => height !== null
  ];
  const points = [...file.points.values()];
  for (const test of tests)
    for (const {lineNumber} of points.filter(test).slice(0, RARE_ROWS)) lines.add(lineNumber);
  return [...lines]
    .flatMap(each => locateFields(file, each) ?? [])
    .filter(({separator, order}) => separator === row.separator && `${order}` === `${row.order}`);
}

function findStyle(sample: LocatedRow[], field: Field, hasColumns: boolean): NumberStyle {
  const all = sample.flatMap(({numbers}) => Object.values(numbers));
  const own = sample.flatMap(({numbers}) => numbers[field] ?? []);
  const counts = own.map(({digits}) => countDecimals(digits));
  const most = Math.max(...counts);
  // The first height of a file follows its coordinates, down to the millimetre.
  const decimals = findMode(counts) ?? Math.min(USUAL_DECIMALS, countDecimals(all[0].digits));
  const marks = all.flatMap(({mark}) => mark || []);
  const groups = all.flatMap(({group}) => group || []);
  const hasDecimalComma = sample[0].separator === ';' || groups[0] === '.';
  return {
    mark: findMode(marks) ?? (hasDecimalComma ? ',' : '.'),
    group: own.find(({group}) => group)?.group ?? '',
    decimals,
    maxDecimals: most >= (hasColumns ? 1 : USUAL_DECIMALS) ? most : Infinity
  };
}

function checkFit(
  sample: LocatedRow[],
  columns: Columns | null,
  field: Field,
  text: string
): Phrase | null {
  const [{order, separator, blockEnd}] = sample;
  const column = columns?.fields[field];
  if (!order.includes(field) || (columns && !column))
    return ({edit}) => edit.noColumn(edit.fields[field]);
  // A list is split at its blanks, even if it is lined up in columns.
  const splitsAtBlanks = separator === '' && !(columns && blockEnd > 0);
  const hasBlanks = sample.some(({point}) => `${point.name}${point.fcode}`.includes(' '));
  if (text.includes(' ') && splitsAtBlanks && !hasBlanks)
    return ({edit}) => edit.hasBlank(edit.fields[field]);
  if (!columns || !column) return null;
  const [length, width] = [measure(text, columns.ruler), column.end - column.start];
  if (length <= width) return null;
  return ({edit}) => edit.tooLong(edit.isTooLong[field], text, length, width);
}

/** Where only blanks separate the fields, nothing holds the place of one that is cleared. */
function checkCleared(row: LocatedRow, changes: Changes, columns: Columns | null): Phrase[] {
  // Values of equal length line up by chance, so a row with single blanks has no real columns.
  if (row.separator || (columns && /\S(\s{2,}|\t)\S/.test(row.text))) return [];
  const isFollowed = (field: Field): boolean =>
    /\S/.test(row.text.slice(row.spans[field]?.end ?? Infinity));
  const cleared = row.order.find(field => changes[field] === '' && isFollowed(field));
  return cleared ? [({edit}) => edit.losesField] : [];
}

function writeRow(row: LocatedRow, changes: Changes, columns: Columns | null): string | null {
  if (row.separator) return writeCells(row, changes);
  // A value that was too long already keeps its row out of the columns, until it is shortened.
  const overflows = row.order.some(field => {
    const [span, column] = [row.spans[field], columns?.fields[field]];
    if (!columns || !span || field in changes) return false;
    const length = measure(row.text.slice(span.start, span.end), columns.ruler);
    return !column || length > column.end - column.start;
  });
  return columns && !overflows ? writeColumns(row, changes, columns) : writeWords(row, changes);
}

/** Refuses unless the reader gives the wanted point, and every other point as it was. */
function readBack(file: PointFile, {bytes}: Draft, wanted: Point): Refusal | null {
  let points: PointFile['points'];
  try {
    points = listPoints(readAsWritten(file, bytes));
  } catch {
    return {refusal: ({edit}) => edit.notChanged};
  }
  const read = points.get(wanted.lineNumber);
  if (!read) return {refusal: ({edit}) => edit.unreadable};
  const field = findDifference(read, wanted);
  if (field) {
    const value = read[field] ?? '';
    const text = typeof value === 'string' ? value : `${Number(value.toPrecision(14))}`;
    if ((wanted[field] ?? '') === '')
      return {field, refusal: ({edit}) => edit.cannotBeBlank(edit.fields[field], text)};
    return {field, refusal: ({edit}) => edit.misread(edit.fields[field], text)};
  }
  for (const [line, point] of file.points) {
    const other = points.get(line);
    if (line !== wanted.lineNumber && (!other || findDifference(other, point)))
      return {refusal: ({edit}) => edit.changesOther(line)};
  }
  return null;
}

function findDifference(point: Point, other: Point): Field | undefined {
  return FIELDS.find(field => {
    const [a, b] = [point[field], other[field]];
    return typeof a === 'number' && typeof b === 'number' ? !isSameNumber(a, b) : a !== b;
  });
}

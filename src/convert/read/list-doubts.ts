// Warns of what was assumed about the columns of a list, where the file does not say.
import type {KOFColumns} from '../../reader/table/metadata.js';
import {BLANKS} from './cells.js';
import {hasPlainGridPair, isGridPair, isNorwegianDegreePair} from './coordinate-pairs.js';
import {spellHeadings} from './headings.js';
import {startsWithWordAndNumber} from './list-columns.js';
import type {ListLayout} from './list-layout.js';
import type {ListProblem} from './list-problems.js';
import {COLUMN_NAMES} from './options.js';
import {AlternativeColumns, type AlternativeField} from './alternative-columns.js';

export function listDoubts(layout: ListLayout, given: Partial<KOFColumns>): ListProblem[] {
  if (layout.sample.length === 0) return [];
  return [...checkAxes(layout), ...checkAlternatives(layout, given), ...checkWords(layout, given)];
}

function checkAxes({columns, heading, middle, hasMisfitHeading}: ListLayout): ListProblem[] {
  const {axes, northing, easting} = columns;
  const [north, east] = [northing, easting].map(column => heading?.cells[column] ?? '');
  if (hasMisfitHeading) return [{kind: 'list-headings-misfit'}];
  if (axes === 'x-y' && !isGridPair(...middle)) return [{kind: 'list-axes-assumed', north, east}];
  if (axes === 'order' && heading) return [{kind: 'list-headings-unknown', north, east}];
  if (axes === 'order' && northing > easting) return [{kind: 'list-east-first'}];
  const isSwapped = axes === 'degrees' && isNorwegianDegreePair(middle[1], middle[0]);
  return isSwapped ? [{kind: 'list-degrees-swapped', north, east}] : [];
}

function checkAlternatives(layout: ListLayout, given: Partial<KOFColumns>): ListProblem[] {
  const {columns, heading, sample} = layout;
  const headings = heading?.cells ?? [];
  const rows = sample.map(({cells}) => cells);
  const alternatives = new AlternativeColumns(spellHeadings(headings), rows);
  const taken = COLUMN_NAMES.map(name => columns[name]);
  const candidates: [AlternativeField, number[]][] = [
    ['name', alternatives.listNames(taken.filter(column => column !== columns.name))],
    ['northing', listNorthAlternatives(layout, alternatives)],
    ['height', alternatives.listHeights(columns.axes === 'x-y')]
  ];
  const label = (column: number): string => {
    const text = headings[column] ?? '';
    const isUnique = text !== '' && headings.indexOf(text) === headings.lastIndexOf(text);
    return isUnique ? text : `${text} #${column + 1}`.trim();
  };
  return candidates.flatMap(([field, all]): ListProblem[] => {
    const chosen = columns[field];
    if (chosen === null || given[field] !== undefined || !all.includes(chosen)) return [];
    const other = alternatives.findPassedOver(all, chosen, taken);
    if (other === undefined) return [];
    return [{kind: 'list-rival-column', field, read: label(chosen), unread: label(other)}];
  });
}

function listNorthAlternatives(
  {columns, sample}: ListLayout,
  alternatives: AlternativeColumns
): number[] {
  const {axes, northing, easting} = columns;
  if (axes === 'degrees') return alternatives.list('latitude');
  if (axes !== 'order') return alternatives.list('north', northing < easting ? 'x' : 'y', 'x', 'y');
  const next = Math.max(northing, easting) + 1;
  const {cells} = sample[0];
  const second = cells.findIndex(
    (_, at) => at >= next && hasPlainGridPair(cells.slice(at, at + 2))
  );
  return second < 0 ? [] : [northing, second];
}

/** Warns when "Kum 8292" is read as a name and a code, since it could be one name of two words. */
function checkWords(layout: ListLayout, given: Partial<KOFColumns>): ListProblem[] {
  const {separator, heading, columns, sample} = layout;
  if (separator !== BLANKS || heading || columns.fcode !== 1 || given.fcode !== undefined)
    return [];
  if (!sample.every(({cells}) => startsWithWordAndNumber(cells))) return [];
  const [name, fcode] = sample[0].cells;
  return [{kind: 'list-words-doubtful', name, fcode}];
}

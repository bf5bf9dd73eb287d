import type {Row} from '../repair/row.js';
import {sliceTrimmed} from '../text/scan.js';
import {ColumnRuler, type Alignment} from './column-ruler.js';
import type {FieldLayout} from './fields.js';
import type {RowStatistics} from './row-statistics.js';
import type {Word} from './words.js';

/** One way to divide the labels into a name and a code. Labels are the words before the numbers. */
export interface LabelReading {
  layout: FieldLayout;
  rowStatistics: RowStatistics;
  name: string;
  fcode: string;
  labels: Word[];
  /**
   * The words of the name, and those of the code. A word that is cut between them, as
   * "Sandfang_018250" is, stands in both.
   */
  nameWords: Word[];
  codeWords: Word[];
  /** How many blanks stand between the labels and the first number. */
  gapToNumbers: number;
  hasTabs: boolean;
  /** Where the name and the code stand, compared with their columns. */
  alignment: Alignment | null;
}

/** Every way to divide the words before `words[first]`. */
export function listLabelReadings(
  row: Row,
  layout: FieldLayout,
  words: Word[],
  first: number,
  rowStatistics: RowStatistics
): LabelReading[] {
  const labels = words.slice(0, first);
  const start = labels[0]?.start ?? 0;
  const end = labels[first - 1]?.end ?? 0;
  // If the file has the same gap between all fields, a word lines up with a column only by chance.
  // The row is then not compared with the columns.
  const ruler =
    rowStatistics.evenGap > 0 || first === 0 ? null : new ColumnRuler(row, layout, words[first]);
  const cuts = [...labels.map(word => word.start), end, ...(ruler?.findCutsInWords(labels) ?? [])];
  const hasTabs = row.content.includes('\t');
  return cuts.map(cut => {
    const name = sliceTrimmed(row.text, start, cut);
    return {
      layout,
      rowStatistics,
      name,
      fcode: row.text.slice(cut, end),
      labels,
      nameWords: labels.filter(word => word.start < cut),
      codeWords: labels.filter(word => word.end > cut),
      gapToNumbers: words[first]?.gap ?? 1,
      hasTabs,
      alignment: ruler?.findAlignment(start + name.length, cut, end) ?? null
    };
  });
}

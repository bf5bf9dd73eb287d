import type {Row} from '../repair/row.js';
import {STANDARD_COLUMNS, type Dialect} from './dialect.js';
import {findFault, mayHaveCodeAsNorth, mayLackCoordinate} from './faults.js';
import {Fields, type FieldLayout} from './fields.js';
import {
  computeRowStatistics,
  findSiteNumbers,
  type RowStatistics,
  type SampleRow
} from './row-statistics.js';
import {analyseRow, type RowAnalysis} from './analyse-row.js';
import {readByLayout} from './read-by-layout.js';
import {hasRequiredNumbers} from './read-columns.js';
import {toWords} from './respell.js';
import {splitRow} from './words.js';

/** The first positions, set-ups and sights of a file, each with its block's layout. */
export type Sample = [Row, FieldLayout][];

/** Gathers what the sample shows for certain, when it is read in its dialect. */
export function collectRowStatistics(sample: Sample, dialect: Dialect): RowStatistics {
  const laidOut: SampleRow[] = [];
  const others: Sample = [];
  for (const [original, layout] of sample) {
    // A last row without a line end may have been cut off.
    if (!original.isTerminated && sample.length > 1) continue;
    const row = toWords(original, dialect);
    const fields = new Fields();
    const isLaidOut = [dialect, STANDARD_COLUMNS].some(
      way => way.kind !== 'words' && readByLayout(original, way, layout, fields)
    );
    const lacksCoordinate = isLaidOut
      ? !hasRequiredNumbers(fields, layout)
      : original.separator !== '';
    if (lacksCoordinate) continue;
    if (!isLaidOut || looksLikeCoordinate(fields.fcode)) {
      others.push([row, layout]);
      continue;
    }
    const words = splitRow(row);
    const labelCount = `${fields.name} ${fields.fcode}`.split(/\s+/).filter(Boolean).length;
    const first = words[labelCount]?.value === fields.numbers[0] ? labelCount : -1;
    laidOut.push({layout, fields, words, first, hasCertainLabels: true, hasCertainNumbers: true});
  }
  const grid = dialect.kind === 'columns' ? dialect.grid : null;
  const analysed = analyseSample(others, laidOut, grid).filter(analysis => analysis !== null);
  return computeRowStatistics([...laidOut, ...analysed], grid);
}

/**
 * Analyses the rows twice. The rows that are certain in the first round show the site and the
 * codes, which settle more rows in the second. A row whose coordinates stay in doubt gives `null`.
 */
export function analyseSample(
  sample: Sample,
  laidOut: SampleRow[] = [],
  grid: FieldLayout | null = null
): (RowAnalysis | null)[] {
  if (sample.length === 0) return [];
  const analyseAll = (rowStatistics: RowStatistics): (RowAnalysis | null)[] =>
    sample.map(([row, layout]) => {
      const analysis = analyseRow(row, layout, rowStatistics);
      return analysis?.hasCertainPosition && !findFault(row, analysis, rowStatistics)
        ? analysis
        : null;
    });
  const analysed = analyseAll(computeRowStatistics(laidOut, grid)).filter(
    analysis => analysis !== null
  );
  const rows = [...laidOut, ...analysed];
  const whole = [...laidOut, ...analysed.filter(analysis => !mayLackCoordinate(analysis))];
  if (!whole.some(({layout}) => layout.kind === 'grid'))
    return analyseAll(computeRowStatistics(rows, grid));
  // The site is learned without the rows that may lack a coordinate. A misread row would otherwise
  // add its false position to the site, and so confirm itself.
  const others = analysed.filter(analysis => !mayHaveCodeAsNorth(analysis));
  return analyseAll({
    ...computeRowStatistics([...laidOut, ...others], grid),
    site: findSiteNumbers(whole)
  });
}

/** Whether the text in a code's field is really a northing, as in a row that has no code field. */
export function looksLikeCoordinate(code: string): boolean {
  return /^-?\d[\d ]{2,}[.,]\d+$|^[167]\d{6}$/.test(code);
}

import type {Row} from '../repair/row.js';
import {STANDARD_COLUMNS, type Dialect} from './dialect.js';
import {findFault, mayHaveCodeAsNorth, mayLackCoordinate} from './faults.js';
import {Fields, type FieldLayout} from './fields.js';
import {findHabits, findSiteNumbers, type Habits, type SampleRow} from './row-statistics.js';
import {judgeRow, type Judgement} from './analyse-row.js';
import {readByLayout} from './read-by-layout.js';
import {hasRequiredNumbers} from './read-columns.js';
import {toWords} from './respell.js';
import {splitRow} from './words.js';

/** The first positions, set-ups and sights of a file, each with its block's layout. */
export type Sample = [Row, FieldLayout][];

/** Gathers what the sample shows beyond doubt, when it is read in its dialect. */
export function learnHabits(sample: Sample, dialect: Dialect): Habits {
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
    laidOut.push({layout, fields, words, first, hasSureLabels: true, hasSureNumbers: true});
  }
  const grid = dialect.kind === 'columns' ? dialect.grid : null;
  const judged = judgeSample(others, laidOut, grid).filter(judgement => judgement !== null);
  return findHabits([...laidOut, ...judged], grid);
}

/**
 * Judges the rows twice. The rows that are beyond doubt in the first round show the site and the
 * codes, which settle more rows in the second. A row whose coordinates stay in doubt gives `null`.
 */
export function judgeSample(
  sample: Sample,
  laidOut: SampleRow[] = [],
  grid: FieldLayout | null = null
): (Judgement | null)[] {
  if (sample.length === 0) return [];
  const judgeAll = (habits: Habits): (Judgement | null)[] =>
    sample.map(([row, layout]) => {
      const judgement = judgeRow(row, layout, habits);
      return judgement?.hasSurePosition && !findFault(row, judgement, habits) ? judgement : null;
    });
  const judged = judgeAll(findHabits(laidOut, grid)).filter(judgement => judgement !== null);
  const rows = [...laidOut, ...judged];
  const whole = [...laidOut, ...judged.filter(judgement => !mayLackCoordinate(judgement))];
  if (!whole.some(({layout}) => layout.kind === 'grid')) return judgeAll(findHabits(rows, grid));
  // The site is learned without the rows that may lack a coordinate. A misread row would otherwise
  // add its false position to the site, and so confirm itself.
  const others = judged.filter(judgement => !mayHaveCodeAsNorth(judgement));
  return judgeAll({...findHabits([...laidOut, ...others], grid), site: findSiteNumbers(whole)});
}

/** Whether the text in a code's field is really a northing, as in a row that has no code field. */
export function looksLikeCoordinate(code: string): boolean {
  return /^-?\d[\d ]{2,}[.,]\d+$|^[167]\d{6}$/.test(code);
}

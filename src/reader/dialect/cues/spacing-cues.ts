// Where the name ends and the code starts, by the gaps and the columns.
import type {LabelReading} from '../label-readings.js';
import {count, RARE, type Cue} from './cue.js';
import {isCodeCloseBehindName} from './label-cues.js';

export const SPACING_CUES: Cue<LabelReading>[] = [
  {
    cue: 'no name or code has two blanks in a row',
    example: '05 KUM  8250 6541310.125 312015.750',
    cost: 6,
    applies: reading => countInnerGaps(reading, 2)
  },
  {
    cue: 'no name or code has padding inside it',
    example: ' 05 1001       5             4 995,000      968,000',
    cost: 6,
    applies: reading => countInnerGaps(reading, 4)
  },
  {
    cue: 'among even gaps, a wider one before the numbers is a blank code',
    example: '05 101 A  6541310.125 312015.750 14.500',
    cost: RARE,
    applies: reading =>
      hasEvenGaps(reading) &&
      reading.gapToNumbers > reading.rowStatistics.evenGap &&
      reading.fcode !== ''
  },
  {
    cue: 'where a blank field leaves its gap, a row without that gap has a code',
    example: '05 Bolt 8250 6541310.125 312015.750 14.500',
    cost: RARE,
    applies: ({name, fcode, gapToNumbers, rowStatistics}) =>
      rowStatistics.showsBlankFields &&
      gapToNumbers <= rowStatistics.evenGap &&
      name !== '' &&
      fcode === ''
  },
  {
    cue: 'among even gaps, a wider one at the start is a blank name',
    example: '05  8250 6541310.125 312015.750 14.500',
    cost: RARE,
    applies: ({name, labels, rowStatistics: {evenGap}}) =>
      evenGap > 0 && labels[0]?.gap > evenGap && (name === '' ? -1 : 1)
  },
  {
    cue: 'where fields have tabs or two blanks between them, one blank separates none',
    example: '05  101 A  6541310.125  312015.750  14.500',
    cost: RARE,
    applies: reading =>
      hasEvenGaps(reading) && reading.rowStatistics.evenGap > 1 && isCodeCloseBehindName(reading)
  },
  {
    cue: 'in a padded row, a short name has padding behind it',
    example: ' 05 101 A             1016.175   1991.208',
    cost: 6,
    applies: reading => {
      const {name, gapToNumbers, layout, rowStatistics} = reading;
      const isShort = name.length < layout.name.end - layout.name.start;
      return (
        rowStatistics.evenGap <= 1 && gapToNumbers > 3 && isShort && isCodeCloseBehindName(reading)
      );
    }
  },
  {
    cue: 'a long name may run into a blank code column',
    example: ' 05 Hjørne garasje 2                  606152.3470     -4418.8820',
    cost: -4,
    applies: ({alignment}) => alignment === 'name alone, into the code column'
  },
  {
    cue: 'a long name may push a blank code column along',
    example: ' 05 Hjørne garasje 1           6541310.125  312015.750   14.500',
    cost: -7,
    applies: ({alignment}) => alignment === 'name alone, pushing a blank code'
  },
  {
    cue: 'a first word in the code column is the code',
    example: ' 05            07          6541310.125 312015.750',
    cost: -2 * RARE,
    applies: ({alignment}) => alignment === 'code alone, in its column'
  },
  {
    cue: 'a first word near the code column may be the code',
    example: ' 05              7002       6541310.125 312015.750',
    cost: -3.5,
    applies: ({alignment}) => alignment === 'code alone, near its column'
  },
  {
    cue: 'a name meets its code only where the columns do',
    example: '05 SLUK TERRENG1   2011973.845  129401.826 1173.745',
    cost: 2,
    applies: ({alignment}) => alignment === 'cut inside a word, off the column'
  },
  {
    cue: 'what starts in the code column is the code',
    example: ' 05 Sandfang_018250      6541310.125  312015.750   14.500',
    cost: -RARE,
    applies: ({alignment}) => alignment === 'code in its column'
  },
  {
    cue: 'a code that is pushed along keeps its distance to the numbers',
    example: ' 05 Hjørne garasje 1 KANT VEI  6541310.125  312015.750   14.500',
    cost: -RARE,
    applies: ({alignment}) => alignment === 'code pushed along with the numbers'
  },
  {
    cue: 'a long name may push its code, and leave the numbers where they are',
    example: ' 05 GRENSEMERKE-1 6001   6541310.125  312015.750   14.500',
    cost: -4,
    applies: ({alignment}) => alignment === 'code pushed alone'
  }
];

/** Whether the file has even gaps, and this row starts with one, unlike "05 K2" among tabs. */
function hasEvenGaps({labels, rowStatistics: {evenGap}}: LabelReading): boolean {
  return evenGap > 0 && labels[0]?.gap >= evenGap;
}

/** How many gaps of at least `width` stand inside the name or the code. */
function countInnerGaps({labels, fcode}: LabelReading, width: number): number {
  if (labels.length < 2) return 0;
  const codeStart = labels[labels.length - 1].end - fcode.length;
  return count(labels, (word, index) => index > 0 && word.gap >= width && word.start !== codeStart);
}

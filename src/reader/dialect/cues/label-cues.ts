// Where the name ends and the code starts, by what their words look like.
import type {LabelReading} from '../label-readings.js';
import {isLetters, looksLikeNameAndCode, NAME_SUFFIX, type Word} from '../words.js';
import {count, RARE, type Cue} from './cue.js';

export const LABEL_CUES: Cue<LabelReading>[] = [
  {
    cue: 'a row has a name or a code',
    example: '05 1009 1010 2015',
    cost: RARE,
    applies: ({labels}) => labels.length === 0
  },
  {
    cue: 'a row with a code has a name',
    example: '05 P9 6541310.125 312015.750 14.500',
    cost: 6,
    applies: ({name, fcode}) => name === '' && fcode !== ''
  },
  {
    cue: 'a row lacks a code as often as the other rows do',
    example: '05 P9 KUM 6541310.125 312015.750 14.500',
    cost: 1,
    applies: ({fcode, rowStatistics}) => fcode === '' && rowStatistics.codeCosts.blank
  },
  {
    cue: 'a file has few codes, so a new one is unlikely',
    example: '05 P657 (0) 6541310.125 312015.750 14.500',
    cost: 1,
    applies: ({fcode, rowStatistics}) =>
      fcode !== '' &&
      !rowStatistics.codes.has(fcode) &&
      rowStatistics.codeCosts.filled + rowStatistics.newCodeCost
  },
  {
    cue: 'a name does not end in a known code',
    example: '05 KUM 7002 6541310.125 312015.750 14.500 11',
    cost: 3,
    applies: ({fcode, labels, rowStatistics}) =>
      fcode === '' && labels.length > 1 && rowStatistics.codes.has(labels[labels.length - 1].text)
  },
  {
    cue: 'a name is no known code',
    example: '05 7002 6541310.125 312015.750 14.500',
    cost: 4,
    applies: ({fcode, labels, rowStatistics}) =>
      fcode === '' && labels.length === 1 && rowStatistics.codes.has(labels[0].text)
  },
  {
    cue: 'where all rows have two words before their numbers, the second is the code',
    example: '05 SLUK VK 6541310.125 312015.750 14.500',
    cost: 4,
    applies: ({fcode, labels, gapToNumbers, rowStatistics}) =>
      rowStatistics.hasNameAndCode &&
      fcode === '' &&
      labels.length === 2 &&
      (gapToNumbers <= 3 || labels[1].gap !== 1)
  },
  {
    cue: 'a code has no decimals',
    example: '05 P9 47.848 53.820 18.929',
    cost: 7,
    applies: ({codeWords}) => count(codeWords, word => word.decimals > 0)
  },
  {
    cue: 'a name seldom has decimals',
    example: ' 05                          78.500       92.500    6.500',
    cost: 1.5,
    applies: ({nameWords}) => nameWords[0]?.decimals > 0
  },
  {
    cue: 'only the first word of a name can have decimals',
    example: '05 SLUK -37.000 25.000 1173.000',
    cost: 4,
    applies: ({nameWords}) => count(nameWords, (word, index) => index > 0 && word.decimals > 0)
  },
  {
    cue: 'a large number with decimals is a coordinate',
    example: ' 05 07-181  753309.440   2551.263   1169.760',
    cost: RARE,
    applies: ({nameWords, codeWords}) =>
      count(nameWords, word => word.decimals > 0 && Math.abs(word.value) >= 10_000) +
      count(codeWords, word => word.decimals > 0 && Math.abs(word.value) >= 100)
  },
  {
    cue: 'a code does not start with a bracket',
    example: '05 P657 (0) 6541310.125 312015.750',
    cost: RARE,
    applies: reading => isCodeCloseBehindName(reading) && reading.fcode.startsWith('(')
  },
  {
    cue: 'a word that several names start with is no whole name',
    example: '05 KUM 3 6541310.125 312015.750 14.500',
    cost: 2.5,
    applies: reading =>
      isCodeCloseBehindName(reading) && !reading.fcode.startsWith('(') && endsInStem(reading)
  },
  {
    cue: 'a single letter is seldom a code',
    example: '05 102 A 7002 6878238.018 512698.463  2',
    cost: 1,
    applies: reading =>
      isCodeCloseBehindName(reading) &&
      !endsInStem(reading) &&
      /^\p{L}$/u.test(reading.codeWords[0].text)
  },
  {
    cue: 'a code seldom has a blank',
    example: '05 KUM 12 8250 6541310.125 312015.750',
    cost: 2.5,
    applies: ({codeWords}) => countBlanks(codeWords, () => true)
  },
  {
    cue: 'a code with a blank is all letters',
    example: '05 KUM 12 8250 6541310.125 312015.750',
    cost: 1.5,
    applies: ({codeWords}) =>
      countBlanks(codeWords, (before, after) => !isLetters(before) || !isLetters(after))
  },
  {
    cue: 'most names have no blank',
    example: '05 KUM 12 8250 6541310.125 312015.750',
    cost: 1,
    applies: ({nameWords}) => countBlanks(nameWords, () => true)
  },
  {
    cue: 'a blank in a name mostly follows letters',
    example: '05 påle 1 10   6798217.112 -21947.387',
    cost: 0.5,
    applies: ({nameWords}) => countBlanks(nameWords, before => !isLetters(before))
  },
  {
    cue: 'after its number, a name has only a letter, a bracket or a lower-case word',
    example: '05 P9 KANT VEI 6541310.125 312015.750',
    cost: 2,
    applies: ({nameWords}) =>
      countBlanks(nameWords, (before, after) => !isLetters(before) && !NAME_SUFFIX.test(after))
  },
  {
    cue: 'where tabs and blanks are mixed, the word after a numbered name is the code',
    example: '05 K2 SLUK\t\t6541310.125\t312015.750\t14.500',
    cost: RARE,
    applies: ({name, fcode, hasTabs, rowStatistics: {hasBlankInNames, codeCosts}}) =>
      hasTabs &&
      !hasBlankInNames &&
      codeCosts.blank > codeCosts.filled &&
      fcode === '' &&
      looksLikeNameAndCode(name)
  }
];

/** Whether only one blank stands between the name and the code, as between two words of a name. */
export function isCodeCloseBehindName({labels, nameWords, codeWords}: LabelReading): boolean {
  const isCutAtBlank = nameWords.length + codeWords.length === labels.length;
  return isCutAtBlank && nameWords.length > 0 && codeWords[0]?.gap <= 1;
}

function endsInStem({nameWords, rowStatistics}: LabelReading): boolean {
  return rowStatistics.stems.has(nameWords[nameWords.length - 1].text);
}

/** Counts the single blanks between neighbouring words that pass `test`. */
function countBlanks(words: Word[], test: (before: string, after: string) => boolean): number {
  if (words.length < 2) return 0;
  return count(
    words,
    (word, index) => index > 0 && word.gap <= 1 && test(words[index - 1].text, word.text)
  );
}

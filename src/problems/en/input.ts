// The input as a whole, and the options that it is read with.
import {error, warning} from './entries.js';

const SPLIT_THE_FILE = 'Split the file.';

export const INPUT_PROBLEMS = {
  /** `value` has been through `quote` already. `expected` is a phrase such as "true or false". */
  'bad-option': error<{option: string; value: string; expected: string}>('bad-option', {
    cause: ({option, value}, audience) =>
      audience === 'map'
        ? `The app has a bad setting: ${value}.`
        : `Bad option ${option}: ${value}.`,
    remedy: ({expected}) => `Give ${expected}.`,
    mapRemedy: 'Tell those who made it.'
  }),
  'misspelled-option': error<{option: string; spelling: string}>('bad-option', {
    cause: ({option}) => `Bad option ${option}.`,
    remedy: ({spelling}) => `Spell it ${spelling}.`,
    mapRemedy: 'Tell those who made the app.'
  }),
  'not-text-or-bytes': error<{value: string}>('not-kof', {
    cause: ({value}) => `Not a KOF file: the input is ${value}.`,
    remedy: 'Give a string, an ArrayBuffer or a Uint8Array.',
    mapRemedy: 'Open the file again.'
  }),
  'file-too-large': error<{bytes: number; limit: number}>('too-large', {
    cause: ({bytes, limit}, audience) =>
      `File too large: ${bytes} bytes is over ${audience === 'map' ? 'the limit' : 'kof.maxBytes'} (${limit}).`,
    remedy: 'Read it with parseInBatches, or raise the limit.',
    mapRemedy: SPLIT_THE_FILE
  }),
  'table-too-large': error<{line: number}>('too-large', {
    cause: ({line}) => `Too many positions for one table, from line ${line}.`,
    remedy: 'Read the file with parseInBatches, or split it.',
    mapRemedy: SPLIT_THE_FILE
  }),
  'no-positions': warning('no-features', {
    cause: 'The file has no positions to draw.',
    remedy: 'Export it with coordinates (05 rows).'
  }),
  'all-switched-off': warning('no-features', {
    cause: 'All positions are switched off with "-".',
    remedy: 'Remove it from the start of the rows to draw.'
  }),
  'mixed-encoding': warning('mixed-encoding', {
    cause: 'From this row, some letters are in another encoding than the rest.',
    remedy: 'Check æ, ø and å, and save the file in one encoding.'
  }),
  'damaged-text': warning('damaged-text', {
    cause: 'A letter was lost to a wrong encoding.',
    remedy: 'Pass the original bytes, and leave kof.encoding unset.',
    mapRemedy: 'Use the original file.'
  })
};

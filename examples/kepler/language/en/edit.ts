import {formatCount} from '../../ui/format.js';

export const edit = {
  hint: 'Choose a row or a warning to mend it.',
  text: (line: number) => `Text of row ${line}`,
  apply: 'Apply',
  switchOff: 'Switch off',
  switchOn: 'Switch on',
  empty: 'Empty the row',
  takesTurn:
    'This point is in a saw or a wave. Switching it off or on moves the points after it to other lines.',
  changed: 'changed',
  changes: (count: number) => `${formatCount(count, 'row')} changed`,
  undo: (line: number) => `Undo in row ${line}`,
  download: 'Download the file',
  discard: {
    title: 'Remove, and lose your changes?',
    reason: 'The rows that you changed are kept only in this browser. Download them to keep them.',
    download: (label: string) => `Download ${label}`,
    remove: 'Remove anyway'
  },
  cannotHold: (letters: string[], encoding: string) =>
    `The file’s encoding (${encoding}) cannot hold ${letters.map(letter => `“${letter}”`).join(', ')}. Nothing was changed. Write it another way.`,
  notChanged: 'Nothing was changed, since the file could not be opened with that change.'
};

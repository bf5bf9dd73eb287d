import {formatCount, formatInteger} from '../../ui/format.js';

export const setUps = {
  explanation: 'Residuals in millimetres: measured minus known.',
  methods: {
    'known-station': 'Known station',
    'free-station': 'Free station',
    unsolved: 'Not solved'
  },
  sights: (count: number) => formatCount(count, 'sight'),
  tooManySights: (drawn: number, all: number) =>
    `The map shows the first ${formatInteger(drawn)} of ${formatInteger(all)} sights.`,
  knownFrom: (label: string, names: string) => `Known points from ${label}: ${names}.`,
  headings: ['Target', 'Sight', 'Along', 'Across', 'Height'],
  kinds: {orientation: 'orientation', check: 'check', repeat: 'repeat'}
};

import {formatCount, formatInteger} from '../../ui/format.js';
import type {setUps as english} from '../en/set-ups.js';

export const setUps: typeof english = {
  explanation: 'Avvik i millimeter: målt minus kjent.',
  methods: {
    'known-station': 'Kjent stasjon',
    'free-station': 'Fri oppstilling',
    unsolved: 'Ikke beregnet'
  },
  sights: count => formatCount(count, 'sikt', 'sikt'),
  tooManySights: (drawn, all) =>
    `Kartet viser de første ${formatInteger(drawn)} av ${formatInteger(all)} sikt.`,
  knownFrom: (label, names) => `Kjentpunkter fra ${label}: ${names}.`,
  headings: ['Sikt til', 'Type', 'Langs', 'Tvers', 'Høyde'],
  kinds: {orientation: 'orientering', check: 'kontroll', repeat: 'gjentak'}
};

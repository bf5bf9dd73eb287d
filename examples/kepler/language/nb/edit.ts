import {formatCount} from '../../ui/format.js';
import type {edit as english} from '../en/edit.js';

export const edit: typeof english = {
  hint: 'Velg en rad eller en advarsel for å rette den.',
  text: line => `Teksten i rad ${line}`,
  apply: 'Bruk',
  switchOff: 'Slå av',
  switchOn: 'Slå på',
  empty: 'Tøm raden',
  takesTurn:
    'Punktet er målt med sag- eller bølgemetoden. Slår du det av eller på, havner punktene etter det på andre linjer.',
  changed: 'endret',
  changes: count => `${formatCount(count, 'rad', 'rader')} endret`,
  undo: line => `Angre i rad ${line}`,
  download: 'Last ned filen',
  discard: {
    title: 'Vil du fjerne og miste endringene?',
    reason: 'Radene du har endret, finnes bare i denne nettleseren. Last ned for å beholde dem.',
    download: label => `Last ned ${label}`,
    remove: 'Fjern likevel'
  },
  cannotHold: (letters, encoding) =>
    `Filens tegnsett (${encoding}) har ikke ${letters.map(letter => `«${letter}»`).join(', ')}. Ingenting er endret. Skriv det på en annen måte.`,
  notChanged: 'Ingenting er endret, for filen kunne ikke åpnes med den endringen.'
};

import {formatCount} from '../../ui/format.js';
import type {edit as english} from '../en/edit.js';

export const edit: typeof english = {
  hint: 'Velg en rad eller en advarsel for å redigere den.',
  text: line => `Teksten i rad ${line}`,
  fields: {name: 'Navn', fcode: 'Kode', northing: 'Nord', easting: 'Øst', height: 'Høyde'},
  asText: 'Rediger tekst',
  inFields: 'Rediger felt',
  apply: 'Bruk',
  applyAnyway: 'Bruk likevel',
  switchOff: 'Slå av',
  switchOffAnyway: 'Slå av likevel',
  switchOn: 'Slå på',
  empty: 'Tøm raden',
  changed: 'endret',
  changes: count => `${formatCount(count, 'rad', 'rader')} endret`,
  undo: line => `Angre i rad ${line}`,
  download: 'Last ned filen',
  applyAndDownload: 'Bruk og last ned',

  typed: 'Det du skrev her, er ikke tatt i bruk.',
  typedElsewhere: count => `Endring i ${formatCount(count, 'rad', 'rader')} er ikke tatt i bruk.`,
  goTo: line => `Gå til rad ${line}`,
  leftOut: lines =>
    `Endringen i rad ${new Intl.ListFormat('nb').format(lines.map(String))} er ikke tatt i bruk. Den er derfor ikke med i kart, eksport eller sammenligning.`,
  applyTyping: 'Bruk den',
  discardTyping: 'Forkast den',
  discard: {
    remove: {title: 'Vil du fjerne og miste endringene?', confirm: 'Fjern likevel'},
    undo: {title: 'Vil du angre erstatningen og miste endringene?', confirm: 'Angre likevel'},
    reason:
      'Det du har endret eller skrevet, finnes bare i denne nettleseren. Last ned for å beholde det.',
    download: label => `Last ned ${label}`
  },

  notApplied: line => `Rad ${line} er ikke endret.`,
  notNumber: field => `${field} må være et tall, for eksempel 14,5.`,
  isTooLong: {
    name: 'Navnet er for langt',
    fcode: 'Koden er for lang',
    northing: 'Nordkoordinaten er for lang',
    easting: 'Østkoordinaten er for lang',
    height: 'Høyden har for mange sifre'
  },
  tooLong: (cause, text, length, width) =>
    `${cause}: ${length} tegn i «${text}», og kolonnen har plass til ${width}. Bruk færre tegn.`,
  cannotBeBlank: (field, value) =>
    `${field} må fylles ut i denne raden. Ellers blir «${value}» lest som ${field.toLowerCase()}.`,
  noRoom: 'Verdien får ikke plass i raden. Kort den ned, eller rediger raden som tekst.',
  noColumn: field => `${field} har ingen kolonne i denne filen. La feltet stå tomt.`,
  hasBlank: field =>
    `${field} kan ikke ha mellomrom, siden mellomrom skiller feltene i denne filen. Bruk «_».`,
  cannotHold: (letters, encoding) =>
    `Filens tegnsett (${encoding}) har ikke ${letters.map(letter => `«${letter}»`).join(', ')}. Skriv det på en annen måte.`,
  misread: (field, value) =>
    `${field} ville blitt lest som ${value ? `«${value}»` : 'tomt'}, og det er ikke det som står i feltet. Skriv det på en annen måte.`,
  unreadable: 'Raden ville ikke lenger gitt et punkt. Kontroller koordinatene.',
  changesOther: line =>
    `Rad ${line} ville blitt lest annerledes etter endringen. Skriv det på en annen måte.`,
  noPoint: 'Raden har ikke lenger et punkt. Avbryt, og rediger den som tekst.',
  noRow: 'Filen har ikke lenger den raden. Avbryt det du skrev.',
  notChanged: 'Filen kunne ikke åpnes med den endringen.',

  rounded: (field, text) =>
    `${field} blir avrundet til ${text}, siden filen ikke har flere desimaler.`,
  nameInUse: (name, line) =>
    `Rad ${line} har allerede et punkt som heter «${name}». Et instrument kan forveksle de to.`,
  losesField:
    'Raden får ett felt mindre, siden bare mellomrom skiller feltene. Et instrument som teller felt, vil lese den feil.',
  becomesUtf8:
    'Filen må bli UTF-8 for å få med det tegnet. Et instrument kan vise det feil, eller telle kolonnene feil.',
  leavesColumns:
    'Teksten følger ikke filens kolonner, så et instrument kan lese den feil. Still den på linje med de andre radene.',
  leavesCells:
    'Teksten har flere eller færre celler enn de andre radene. Kontroller skilletegnene.',
  otherMark: usual =>
    `Filens desimaltegn er «${usual}», og teksten har et annet. Et instrument kan lese den feil.`,
  movesInSaw:
    'Punktet er målt med sag- eller bølgemetoden, så punktene etter det vil havne på andre linjer.',
  rowChanged: 'Raden er endret siden du skrev i den. Kontroller at endringen fortsatt er riktig.'
};

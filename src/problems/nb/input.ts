import type {INPUT_PROBLEMS} from '../en/input.js';
import type {Translation} from '../wording.js';

const TELL_THE_MAKERS = 'Si fra til dem som har laget appen.';

export const INPUT: Translation<typeof INPUT_PROBLEMS> = {
  'bad-option': ({option}) => `Appen har en ugyldig innstilling (${option}). ${TELL_THE_MAKERS}`,
  'misspelled-option': ({option}) =>
    `Appen har en feilstavet innstilling (${option}). ${TELL_THE_MAKERS}`,
  'not-text-or-bytes': 'Ikke en KOF-fil: innholdet er verken tekst eller data. Åpne filen på nytt.',
  'file-too-large': ({bytes, limit}) =>
    `Filen er for stor: ${bytes} byte er over grensen (${limit}). Del opp filen.`,
  'table-too-large': ({line}) =>
    `For mange posisjoner til én tabell, fra rad ${line}. Del opp filen.`,
  'no-positions': 'Filen har ingen posisjoner å tegne. Eksporter den med koordinater (05-rader).',
  'all-switched-off':
    'Alle posisjoner er slått av med «-». Fjern tegnet foran radene som skal tegnes.',
  'mixed-encoding':
    'Fra denne raden har noen bokstaver et annet tegnsett enn resten. Kontroller æ, ø og å, og lagre filen med ett tegnsett.',
  'damaged-text': 'En bokstav har gått tapt på grunn av feil tegnsett. Bruk originalfilen.'
};

import type {placement as english} from '../en/placement.js';

export const placement: typeof english = {
  label: 'Sted',
  reasons: {
    option: 'Valgt av deg.',
    default: 'Valgt av deg.',
    header: 'Oppgitt i filhodet.',
    comment: 'Oppgitt i en kommentar eller overskrift i filen.',
    'file-name': 'Oppgitt i filnavnet.',
    inferred: 'Gjettet ut fra koordinatene. Kontroller stedet.',
    gnss: 'Slik GNSS-rader alltid er.'
  },
  fromControl: 'Samme som kjentpunktene.',
  laterRows: systems => `Senere rader er i ${systems}.`,
  notPlaced: 'Ikke stedfestet.',
  plan: 'Koordinatsystemet er lokalt, eller ukjent for appen. Filen tegnes uten bakgrunnskart, og måles og eksporteres med sine egne koordinater.',
  surroundings: 'Vis omgivelsene',
  locator: 'Måleområdet på et norgeskart',
  confirm: 'Bekreft dette systemet',
  candidates: 'Andre muligheter',
  couldBe: 'Det kan også være',
  dropAgain: 'Åpne filen på nytt for å lese den i et annet system.',
  otherSystem: 'Et annet system',
  readAgain: 'Les på nytt'
};

import type {open as english} from '../en/open.js';

export const open: typeof english = {
  openFiles: 'Åpne filer',
  openUrl: 'Åpne URL',
  hint: 'Slipp KOF-filer eller en zip hvor som helst.',
  alsoLists: 'Du kan også åpne CSV og GeoJSON, eller lime inn celler fra et regneark.',
  privacy: 'Ingenting lastes opp.',
  dropHint: 'Slipp KOF-, zip-, CSV- eller GeoJSON-filer',
  reading: 'Leser filer',
  dismiss: 'Lukk',
  unreadable:
    'Filen kunne ikke leses. Appen åpner KOF-, CSV- og GeoJSON-filer, og zip-filer med slike.',
  nothingFits: 'Ingen av punktene passer i det koordinatsystemet. Velg et annet.',
  fileGone: 'Filen er endret eller flyttet. Åpne den på nytt.',
  recomputed: dependsOn =>
    dependsOn.length > 0
      ? `Beregnet på nytt, ved hjelp av ${dependsOn.join(' og ')}.`
      : 'Beregnet på nytt, fordi de andre åpne filene er endret.',
  system: {
    title: fileName => `Hvor ligger ${fileName}?`,
    reason:
      'Filen sier ikke sikkert hvilket koordinatsystem den har. Hvert av disse legger måleområdet på et annet sted.',
    likely: 'Sannsynlige systemer',
    all: 'Alle systemer',
    sameForRest: 'Bruk samme svar for resten av filene',
    use: 'Bruk dette systemet',
    asPlan: 'Åpne i lokalt system',
    skip: 'Hopp over filen'
  },
  sameName: {
    title: label => `En annen ${label} er åpen`,
    reasons: {
      otherJob: 'Den nye filen har samme navn, men ser ut til å være et annet oppdrag.',
      changed: 'Du har endret rader i den åpne filen. Erstatter du den, mister du endringene.',
      kept: 'Filen på adressen er ikke lik den som er tatt vare på fra sist.'
    },
    open: 'Åpen',
    new: 'Ny',
    keepBoth: 'Behold begge',
    replace: 'Erstatt',
    skip: 'Hopp over den nye'
  },
  replaced: (label, difference) =>
    `${label} har erstattet den åpne filen med samme navn. ${difference}`,
  replacedSaved: (label, difference) =>
    `${label} har erstattet filen fra et lagret kart. ${difference} Åpne kartet på nytt for å gå tilbake.`,
  nowAndBefore: (now, before) => `Nå: ${now}. Før: ${before}.`,
  dated: (points, date) => `${points}, datert ${date}`,
  undoReplace: 'Angre',
  url: {
    title: 'Åpne en fil fra nettet',
    address: 'Adresse',
    open: 'Åpne',
    unreachable: url =>
      `Kunne ikke hente ${url}. Kontroller adressen og nettet, og at serveren lar andre nettsteder lese filen (CORS). Eller last den ned og slipp den her.`,
    refused: (url, answer) => `Kunne ikke hente ${url}: serveren svarte ${answer}.`
  },
  zip: {
    damaged: 'Zip-filen er skadet. Be om å få den på nytt, eller pakk den ut og åpne filene.',
    password: 'Zip-filen har passord. Pakk den ut, og åpne filene.',
    compression: method =>
      `Komprimeringen i zip-filen støttes ikke: ${method}. Pakk den ut, og åpne filene.`,
    empty: 'Zip-filen har ingen KOF-, CSV- eller GeoJSON-filer.',
    tooMany: (count, limit) =>
      `Zip-filen har ${count} filer, og grensen er ${limit}. Pakk den ut, og åpne dem du trenger.`,
    tooLarge: (megabytes, limit) =>
      `Zip-filen er ${megabytes} MB utpakket, og grensen er ${limit} MB. Pakk den ut, og åpne filene du trenger.`,
    leftOut: (names, more) =>
      `Utelatt, siden det ikke er KOF, CSV eller GeoJSON: ${names.join(', ')}${more > 0 ? ` og ${more} til` : ''}.`
  }
};

import type {NOTIFICATION_WORDS, SURVEY_PROBLEMS} from '../en/surveys.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';

export const SURVEYS: Translation<typeof SURVEY_PROBLEMS> = {
  'waits-for-points': ({names, hasMore}) =>
    `Venter på kjentpunktene ${names.map(quote).join(', ')}${hasMore ? ' med flere' : ''}. Åpne en fil som har dem, i samme koordinatsystem.`,
  'rival-surveys': ({first, second, isHeightOnly}) =>
    `To filer stemmer ikke overens: ${first} og ${second} har ${isHeightOnly ? 'ulike høyder på kjentpunktene' : 'kjentpunktene på ulike steder'}, så ingen av dem er brukt. Fjern en av de to filene.`,
  'known-point-differs': ({name, plan, height, used, other}) => {
    const amounts = [
      plan > 0 && `${formatNumber(plan, 3)} m i grunnriss`,
      height > 0 && `${formatNumber(height, 3)} m i høyde`
    ];
    return `Kjentpunktet ${quote(name)} avviker ${amounts.filter(Boolean).join(' og ')} mellom ${used} og ${other}. Punktet i ${used} er brukt. Fjern filen som er feil.`;
  },
  'lender-closed': ({survey}) =>
    `Kjentpunktene er fra ${survey}, som er fjernet. Det som er beregnet fra dem, forsvinner når denne filen leses på nytt, som når siden lastes på nytt. Åpne den fjernede filen igjen, eller eksporter punktene.`,
  'namesake-points': ({survey, metres}) =>
    `${survey} har punkter med disse navnene, men siktene avviker mer enn ${formatNumber(metres)} m fra dem.`
};

export const NORWEGIAN_NOTIFICATION_WORDS: typeof NOTIFICATION_WORDS = {
  line: line => `Rad ${line}:`,
  warnings: count => `${count} advarsler.`,
  rowsLeftOut: count => `${count} ${count === 1 ? 'rad' : 'rader'} er utelatt.`,
  noPositions: 'Ingen posisjoner å tegne.',
  near: town => `Ved ${town}?`,
  computedWith: surveys => `Beregnet på nytt, med kjentpunktene i ${surveys.join(' og ')}.`,
  placedBeside: survey => `Plassert på nytt, ved ${survey}.`,
  mayBeOutdated: survey =>
    `Kan være utdatert: kjentpunktene er fra en tidligere ${survey}. Åpne målefilen på nytt.`,
  computedAlone: 'Beregnet på nytt, fordi de andre åpne filene er endret.'
};

import type {NOTIFICATION_WORDS, SURVEY_PROBLEMS} from '../en/surveys.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';

export const SURVEYS: Translation<typeof SURVEY_PROBLEMS> = {
  'waits-for-points': ({names, hasMore}) =>
    `Venter på kjentpunktene ${names.map(quote).join(', ')}${hasMore ? ' med flere' : ''}. Åpne en fil som har dem, i samme koordinatsystem.`,
  'rival-surveys': ({first, second}) =>
    `${first} og ${second} har kjentpunktene på ulike steder. Fjern en av filene.`,
  'namesake-points': ({survey, metres}) =>
    `${survey} har punkter med disse navnene, men siktene avviker mer enn ${formatNumber(metres)} m fra dem.`
};

export const NORWEGIAN_NOTIFICATION_WORDS: typeof NOTIFICATION_WORDS = {
  line: line => `Rad ${line}:`,
  warnings: count => `${count} advarsler.`,
  rowsLeftOut: count => `${count} ${count === 1 ? 'rad' : 'rader'} er utelatt.`,
  noPositions: 'Ingen posisjoner å tegne.',
  unreadColumns: columns =>
    `Utelatte kolonner: ${columns.map(each => (typeof each === 'string' ? quote(each) : `nummer ${each + 1}`)).join(', ')}.`,
  near: town => `Ved ${town}?`,
  computedWith: surveys => `Beregnet på nytt, med kjentpunktene i ${surveys.join(' og ')}.`,
  placedBeside: survey => `Plassert på nytt, ved ${survey}.`,
  mayBeOutdated: survey =>
    `Kan være utdatert: kjentpunktene er fra en tidligere ${survey}. Åpne målefilen på nytt.`,
  computedAlone: 'Beregnet på nytt, fordi de andre åpne filene er endret.'
};

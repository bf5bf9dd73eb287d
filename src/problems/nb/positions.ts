import type {MissingPoint, POSITION_PROBLEMS} from '../en/positions.js';
import type {Translation} from '../wording.js';
import {CORRECT_THE_ROW, formatNumber, quote} from './format.js';
import {describeSystem} from './systems.js';

export function describeMissing(point: MissingPoint): string {
  const name = quote(point.name);
  switch (point.reason) {
    case 'outside-system':
      return `${name} (kjentpunktet passer ikke i filens koordinatsystem)`;
    case 'switched-off':
      return `${name} (slått av på rad ${point.line})`;
    case 'lost-helper':
      return `${name} (siktet på rad ${point.line} ga ikke noe punkt)`;
    case 'forgotten':
      return `${name} (bare de siste ${point.limit} punktene huskes)`;
    default:
      return name;
  }
}

function describeVector(name: string): string {
  return `vektoren til ${quote(name)} har ingen basestasjon`;
}

export const POSITIONS: Translation<typeof POSITION_PROBLEMS> = {
  'grid-position-zero': `både nord og øst er 0. ${CORRECT_THE_ROW}`,
  'grid-coordinate-zero': `en koordinat ser ut til å mangle. ${CORRECT_THE_ROW}`,
  'impossible-position': ({first, second, system}) =>
    `${formatNumber(first)} og ${formatNumber(second)} er ingen mulig posisjon i ${system ? describeSystem(system) : 'koordinatsystemet'}. ${CORRECT_THE_ROW}`,
  'row-axes-swapped': ({firstAxis}) =>
    `${firstAxis === 'north' ? 'Nord står foran øst' : 'Øst står foran nord'} fra denne raden, og de to er byttet om. Kontroller punktet. Er alle radene slik, retter du akserekkefølgen i 01-raden eller i overskriftene.`,
  'gnss-position-zero': `koordinatene er 0. ${CORRECT_THE_ROW}`,
  'not-on-earth': `posisjonen finnes ikke på jorden. ${CORRECT_THE_ROW}`,
  'gnss-beside-unknown-grid':
    'GNSS-posisjoner og plane koordinater kan bare brukes sammen når koordinatsystemet er kjent. Velg koordinatsystem, eller slå av raden med «-» foran.',
  'vector-without-base': ({name}) => `${describeVector(name)} over seg. ${CORRECT_THE_ROW}`,
  'vector-from-bad-row': ({name, baseLine}) =>
    `${describeVector(name)}, fordi rad ${baseLine} er utelatt. Rett den raden.`,
  'vector-from-unknown-base': ({name, baseLine, base}) =>
    `${describeVector(name)}, fordi ${describeMissing(base)} på rad ${baseLine} ikke har koordinater lenger opp. ${CORRECT_THE_ROW}`,
  'vector-from-unknown-grid': `vektoren går fra en basestasjon uten kjent posisjon. ${CORRECT_THE_ROW}`,
  outlier: ({name, kilometres}) =>
    `Langt fra resten: punkt ${quote(name)} ligger ${kilometres} km unna, og er tatt med. Se etter et feiltastet siffer.`,
  'suspect-height': ({name, height}) =>
    `Mistenkelig høyde ${formatNumber(height)} i punkt ${quote(name)}, som er tatt med. Hvis den betyr at høyden mangler, la feltet stå tomt.`
};

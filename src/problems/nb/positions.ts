import type {MissingPoint, POSITION_PROBLEMS} from '../en/positions.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';
import {adviseCorrection} from './rows.js';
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
  'grid-position-zero': ({isInSaw}) => `både nord og øst er 0. ${adviseCorrection(isInSaw)}`,
  'grid-coordinate-zero': ({isInSaw}) =>
    `en koordinat ser ut til å mangle. ${adviseCorrection(isInSaw)}`,
  'impossible-position': ({first, second, system, isInSaw}) =>
    `${formatNumber(first)} og ${formatNumber(second)} er ingen mulig posisjon i ${system ? describeSystem(system) : 'koordinatsystemet'}. ${adviseCorrection(isInSaw)}`,
  'row-axes-swapped': ({firstAxis}) =>
    `${firstAxis === 'north' ? 'Nord står foran øst' : 'Øst står foran nord'} fra denne raden, og de to er byttet om. Kontroller punktet. Er alle radene slik, retter du akserekkefølgen i 01-raden eller i overskriftene.`,
  'gnss-position-zero': ({isInSaw}) => `koordinatene er 0. ${adviseCorrection(isInSaw)}`,
  'not-on-earth': ({isInSaw}) => `posisjonen finnes ikke på jorden. ${adviseCorrection(isInSaw)}`,
  'gnss-beside-unknown-grid': ({isInSaw}) =>
    `GNSS-posisjoner og plane koordinater kan bare brukes sammen når koordinatsystemet er kjent. Velg koordinatsystem${isInSaw ? '' : ', eller slå av raden med «-» foran'}.`,
  'vector-without-base': ({name, isInSaw}) =>
    `${describeVector(name)} over seg. ${adviseCorrection(isInSaw)}`,
  'vector-from-bad-row': ({name, baseLine}) =>
    `${describeVector(name)}, fordi rad ${baseLine} er utelatt. Rett den raden.`,
  'vector-from-unknown-base': ({name, baseLine, base, isInSaw}) =>
    `${describeVector(name)}, fordi ${describeMissing(base)} på rad ${baseLine} ikke har koordinater lenger opp. ${adviseCorrection(isInSaw)}`,
  'vector-from-unknown-grid': ({isInSaw}) =>
    `vektoren går fra en basestasjon uten kjent posisjon. ${adviseCorrection(isInSaw)}`,
  outlier: ({name, kilometres}) =>
    `Langt fra resten: punkt ${quote(name)} ligger ${kilometres} km unna, og er tatt med. Se etter et feiltastet siffer.`,
  'suspect-height': ({name, height}) =>
    `Mistenkelig høyde ${formatNumber(height)} i punkt ${quote(name)}, som er tatt med. Hvis den betyr at høyden mangler, la feltet stå tomt.`
};

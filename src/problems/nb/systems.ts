import type {SYSTEM_PROBLEMS} from '../en/systems.js';
import type {Placement, SystemLabel, Whereabouts} from '../system-facts.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';

export function describeSystem({id, name}: SystemLabel): string {
  if (!id.startsWith('EPSG:')) return quote(name);
  return name === id ? id : `${translateName(name)} (${id})`;
}

/** The names of the built-in systems have these few English words. */
function translateName(name: string): string {
  return name.replace(' axis ', ' akse ').replace(' degrees', ' grader').replace(' from ', ' fra ');
}

function describeWhere({town, kilometres, longitude, latitude, isAbroad}: Whereabouts): string {
  const abroad = isAbroad ? 'utenfor Norge, ' : '';
  if (town) return abroad + (kilometres === null ? `ved ${town}` : `${kilometres} km fra ${town}`);
  const north = `${formatNumber(Math.abs(latitude), 1)}° ${latitude < 0 ? 'S' : 'N'}`;
  return `${abroad}på ${north} ${formatNumber(Math.abs(longitude), 1)}° ${longitude < 0 ? 'V' : 'Ø'}`;
}

function describePlacement({system, where}: Placement): string {
  return describeSystem(system) + (where ? ` ${describeWhere(where)}` : '');
}

const CHECK_AND_NAME = 'Kontroller stedet på kartet, og oppgi systemet i 01-raden.';

export const SYSTEMS: Translation<typeof SYSTEM_PROBLEMS> = {
  'system-from-sentence': ({chosen, other}) =>
    `Systemet er hentet fra en setning: lest som ${describePlacement(chosen)}. Uten den kommentaren ville det vært ${describePlacement(other)}. ${CHECK_AND_NAME}`,
  'only-source-named': ({chosen, source}) =>
    `Filen sier bare hva den kommer fra, ${translateName(source)}. Den er lest som ${describePlacement(chosen)}. ${CHECK_AND_NAME}`,
  'ksys-like-zone': ({zone, euref89Code}) =>
    `K.sys ${zone} er ED50, ikke EUREF89 UTM ${zone}, og filen er lest slik. Det er sjelden i nyere målinger, og de to ligger om lag 200 m fra hverandre. Er det EUREF89, endrer du K.sys til ${euref89Code}. Er det ED50, legger du til raden «00 Datum: ED50».`
};

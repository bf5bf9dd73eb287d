// Coordinate systems, and the choice of one.
import {quote} from '../quote.js';
import type {Placement, SystemLabel, Whereabouts} from '../system-facts.js';
import {warning} from './entries.js';

export function describeSystem({id, name}: SystemLabel): string {
  if (!id.startsWith('EPSG:')) return quote(name);
  return name === id ? id : `${name} (${id})`;
}

/** Such as "near Oslo", or "outside Norway, at 59.9° N 16.8° E". */
export function describeWhere(where: Whereabouts): string {
  const {town, kilometres, longitude, latitude} = where;
  const abroad = where.isAbroad ? 'outside Norway, ' : '';
  if (town)
    return abroad + (kilometres === null ? `near ${town}` : `${kilometres} km from ${town}`);
  const north = `${Math.abs(latitude).toFixed(1)}° ${latitude < 0 ? 'S' : 'N'}`;
  return `${abroad}at ${north} ${Math.abs(longitude).toFixed(1)}° ${longitude < 0 ? 'W' : 'E'}`;
}

function describePlacement({system, where}: Placement): string {
  return describeSystem(system) + (where ? ` ${describeWhere(where)}` : '');
}

const CHECK_AND_NAME = 'Check the place on the map, and name the system in the 01 row.';

export const SYSTEM_PROBLEMS = {
  'system-from-sentence': warning<{chosen: Placement; other: Placement}>('crs-conflict', {
    cause: ({chosen, other}) =>
      `The system is taken from a sentence: read as ${describePlacement(chosen)}. Without that comment it would be ${describePlacement(other)}.`,
    remedy: CHECK_AND_NAME
  }),
  'only-source-named': warning<{chosen: Placement; source: string}>('crs-conflict', {
    cause: ({chosen, source}) =>
      `The file only says what it came from, ${source}. It is read as ${describePlacement(chosen)}.`,
    remedy: CHECK_AND_NAME
  }),
  'ksys-like-zone': warning<{zone: number; euref89Code: number}>('crs-conflict', {
    cause: ({zone}) =>
      `K.sys ${zone} is ED50, not EUREF89 UTM ${zone}, and the file is read so. That is rare in a recent survey, and the two are about 200 m apart.`,
    remedy: ({euref89Code}) =>
      `If it is EUREF89, change K.sys to ${euref89Code}. If it is ED50, add the row "00 Datum: ED50".`
  })
};

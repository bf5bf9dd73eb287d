import {getEpsgSystem, type CoordinateSystem} from '../systems/coordinate-system.js';
import {getOfficialZone, isInNorway} from './norway.js';

/** The UTM zone to use at a place: the official one in Norway, elsewhere the one it lies in. */
export function findUtmSystem(longitude: number, latitude: number): CoordinateSystem {
  if (isInNorway(longitude, latitude) && longitude > 0) {
    return getEpsgSystem(25800 + getOfficialZone(longitude, latitude));
  }
  const zone = Math.min(60, Math.floor((longitude + 180) / 6) + 1);
  if (zone >= 29 && zone <= 36 && latitude > 35) return getEpsgSystem(25800 + zone);
  return getEpsgSystem((latitude < 0 ? 32700 : 32600) + zone);
}

import {listCrs, type CrsListing} from 'loaders.gl-kof';
import proj4 from 'proj4';

/** A coordinate system, and the way to it from the map. */
export interface Grid {
  /** `null` for a local grid. */
  id: string | null;
  name: string;
  isDegrees: boolean;
  /** Longitude and latitude to east and north. NaN for a place that the system cannot hold. */
  fromMap(position: number[]): number[];
}

const SYSTEMS = new Map(listCrs().map(system => [system.id, system]));
const isDegrees = ({definition}: CrsListing): boolean => definition.includes('+proj=longlat');

export function createGrid(id: string): Grid {
  const system = SYSTEMS.get(id) as CrsListing;
  const {forward, inverse} = proj4('WGS84', system.definition);
  return {
    id,
    name: system.name,
    isDegrees: isDegrees(system),
    fromMap([longitude, latitude]) {
      try {
        // A datum shift without heights is millimetres from its own inverse. This closes the gap.
        const first = forward([longitude, latitude]);
        const second = forward(inverse(first));
        return [2 * first[0] - second[0], 2 * first[1] - second[1]];
      } catch {
        return [NaN, NaN];
      }
    }
  };
}

/** The file's own system if it is in metres, else the site's UTM zone. */
export function findWorkingSystem(id: string, [longitude, latitude]: number[]): string {
  const own = SYSTEMS.get(id);
  if (own && !isDegrees(own)) return id;
  const isInNorway = longitude > 4 && longitude < 32 && latitude > 57;
  const norwegianZone = latitude < 65 ? 32 : longitude < 22 ? 33 : 35;
  const utm = `EPSG:${25800 + (isInNorway ? norwegianZone : Math.floor(longitude / 6) + 31)}`;
  return SYSTEMS.has(utm) ? utm : 'EPSG:3857';
}

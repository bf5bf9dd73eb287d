import {parseKOF} from 'loaders.gl-kof';
import proj4 from 'proj4';
import {lines, row} from './kof.js';
import {findCrossings} from './natural-earth.js';

/** Places on the mainland and its islands, `step` degrees of latitude and twice that of longitude apart. */
export function listPlacesInNorway(step) {
  const places = [];
  for (let latitude = 58.01; latitude < 71.3; latitude += step) {
    const crossings = findCrossings(latitude);
    for (let longitude = 4.01; longitude < 31.5; longitude += 2 * step) {
      const isOnLand = crossings.filter(crossing => crossing < longitude).length % 2 === 1;
      if (isOnLand) places.push([longitude, latitude]);
    }
  }
  return places;
}

/** By rough county borders: Nordland starts at 65.1° N, and Finnmark at 22° E. */
export function getOfficialZone([longitude, latitude]) {
  if (latitude < 65.1) return 32;
  return longitude < 22 ? 33 : 35;
}

/** Reads each place from a file that names no system, and counts how the guess went. */
export function measureInference(places, getZone) {
  const tally = {places: places.length, right: 0, amongCandidates: 0, missed: 0};
  for (const place of places) {
    const zone = getZone(place);
    const [east, north] = proj4(`+proj=utm +zone=${zone} +ellps=GRS80`).forward(place);
    const {id, candidates} = parseKOF(lines(row({north, east}))).metadata.crs;
    const truth = `EPSG:258${zone}`;
    if (id === truth) tally.right++;
    else tally[candidates.includes(truth) ? 'amongCandidates' : 'missed']++;
  }
  return tally;
}

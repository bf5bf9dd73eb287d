import {readFileSync} from 'node:fs';
import {feature} from 'topojson-client';

const world = JSON.parse(readFileSync('node_modules/world-atlas/countries-10m.json', 'utf8'));

export function listRings(...countries) {
  return world.objects.countries.geometries
    .filter(({properties}) => countries.includes(properties.name))
    .flatMap(country => feature(world, country).geometry.coordinates.flat());
}

/** The longitudes at which a parallel enters and leaves the rings, from the west. */
export function findCrossings(rings, latitude) {
  const crossings = [];
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index++) {
      const [[x0, y0], [x1, y1]] = [ring[index - 1], ring[index]];
      // Russia has edges that wrap around the globe.
      if (y0 > latitude !== y1 > latitude && x0 > -30 && x1 > -30) {
        crossings.push(x0 + ((latitude - y0) / (y1 - y0)) * (x1 - x0));
      }
    }
  }
  return crossings.sort((a, b) => a - b);
}

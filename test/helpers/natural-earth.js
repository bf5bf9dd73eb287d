import {readFileSync} from 'node:fs';
import {feature} from 'topojson-client';

const world = JSON.parse(readFileSync('node_modules/world-atlas/countries-10m.json', 'utf8'));
const norway = world.objects.countries.geometries.find(
  ({properties}) => properties.name === 'Norway'
);
const rings = feature(world, norway).geometry.coordinates.flat();

/** The longitudes at which a parallel enters and leaves Norway, from the west. */
export function findCrossings(latitude) {
  const crossings = [];
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index++) {
      const [[x0, y0], [x1, y1]] = [ring[index - 1], ring[index]];
      if (y0 > latitude !== y1 > latitude) {
        crossings.push(x0 + ((latitude - y0) / (y1 - y0)) * (x1 - x0));
      }
    }
  }
  return crossings.sort((a, b) => a - b);
}

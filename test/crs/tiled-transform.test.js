import fc from 'fast-check';
import {getEpsgSystem} from '../../src/crs/systems/coordinate-system.ts';
import {createTiledTransform} from '../../src/crs/systems/tiled-transform.ts';
import {getTransform, WGS84} from '../../src/crs/systems/transform.ts';
import {measureGap} from '../helpers/kof.js';

test.each([25832, 25833, 25835, 5110, 27393, 23032, 3035, 3034])(
  'tiles stay within 0.05 mm of proj4 all over EPSG:%d',
  epsg => {
    const system = getEpsgSystem(epsg);
    const [tiled, exact] = [createTiledTransform(system, WGS84), getTransform(system, WGS84)];
    const [west, south, east, north] = system.limits;
    const between = (min, max) => fc.noBias(fc.integer({min, max}));
    fc.assert(
      fc.property(between(west, east), between(south, north), (x, y) => {
        expect(measureGap(tiled(x, y), exact(x, y))).toBeLessThan(0.00005);
      }),
      {seed: 1, numRuns: 300}
    );
  }
);

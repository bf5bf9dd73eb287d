import {getIssues} from '@placemarkio/check-geojson';
import {parseKOF} from 'loaders.gl-kof';
import {FIXTURES, listPositions, readFixture} from '../helpers/kof.js';

/** Twice the area, positive when counter-clockwise. */
const measureWinding = ring =>
  ring
    .slice(1)
    .reduce(
      (sum, [x, y], index) => sum + (ring[index][0] - x) * (ring[index][1] + y - 2 * ring[0][1]),
      0
    );

test.each(FIXTURES)('%s gives valid RFC 7946 GeoJSON within its bbox', name => {
  const table = parseKOF(readFixture(name));
  expect(table.features.length).toBeGreaterThan(0);
  expect(getIssues(JSON.stringify(table))).toEqual([]);
  const polygons = table.features.filter(({geometry}) => geometry.type === 'Polygon');
  expect(polygons.filter(polygon => measureWinding(listPositions(polygon)) <= 0)).toEqual([]);
  const [xs, ys] = [0, 1].map(axis =>
    table.features.flatMap(listPositions).map(position => position[axis])
  );
  expect(table.bbox).toEqual([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
});

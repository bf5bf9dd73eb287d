// A simulated total station. It measures between places in space that come from PROJ.
import {readFileSync} from 'node:fs';
import {header, lines, measureGap, row} from '../helpers/kof.js';

export const TRUTH = JSON.parse(readFileSync('test/data/sight-truth.json', 'utf8'));

const INSTRUMENT_HEIGHT = 1.55;
const GON = 200 / Math.PI;
const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);
const cell = (value, width, digits) =>
  (value === null ? '' : value.toFixed(digits)).padStart(width);

function getAxes({place}) {
  const [lon, lat] = place.map(degrees => (degrees * Math.PI) / 180);
  return [
    [-Math.sin(lon), Math.cos(lon), 0],
    [-Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat)],
    [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)]
  ];
}

const lift = (point, height) =>
  point.space.map((value, i) => value + height * getAxes(point)[2][i]);

export function setUpRow(name, height = null, tail = '') {
  return ` 02 ${name.padEnd(10)} ${' '.repeat(35)} ${cell(height, 6, 3)} ${tail}`.trimEnd();
}

export function sightRow(name, [direction, vertical, distance, height], more = {}) {
  const {block = '03', tail = '', fcode = '7001'} = more;
  const numbers = [
    cell(direction, 8, 4),
    cell(vertical ?? null, 8, block === '03' ? 4 : 3),
    cell(distance ?? null, 8, 3),
    cell(height ?? null, 6, 3)
  ];
  return ` ${block} ${name.padEnd(10)} ${fcode.padEnd(8)} ${numbers.join(' ')} ${tail}`.trimEnd();
}

/** Writes rows for a site. Angles that are passed in are gon, and lengths metres. */
export function openSite(name, {isDegrees = false, isFeet = false} = {}) {
  const {code, points} = TRUTH[name];
  const unit = isFeet ? 0.3048 : 1;
  const toAngle = gon => ((gon + 800) % 400) * (isDegrees ? 0.9 : 1);
  const site = {
    points,
    header: header(code, `$1${isDegrees ? 2 : 1}${isFeet ? 2 : 1}00000000`),
    file: (...rows) => lines(site.header, ...rows.flat()),

    given(point, fields = {}) {
      const {grid, place} = points[point];
      const [east, north] = grid.map(value => (value / unit).toFixed(code === 84 ? 9 : 3));
      return row({name: point, east, north, height: place[2] / unit, ...fields});
    },

    control(point) {
      const {grid, place} = points[point];
      return {name: point, easting: grid[0], northing: grid[1], height: place[2]};
    },

    /** Returns the 02 row, and a function that gives the row of a sight. */
    setUp(station, tail = '') {
      const from = lift(points[station], INSTRUMENT_HEIGHT);
      function sight(target, options = {}) {
        const {height = 1.6, zero = 61.2345, face = 1, index = 0, collimation = 0} = options;
        const {turn = 0, longer = 0, only = 'all', block = '03', name = target} = options;
        const ray = lift(points[target], height).map((value, i) => value - from[i]);
        const [east, north, up] = getAxes(points[station]).map(axis => dot(axis, ray));
        const [slope, level] = [Math.hypot(...ray), Math.hypot(east, north)];
        const zenith = (Math.atan2(level, up) - (0.13 * level) / (2 * 6_390_000)) * GON;
        const direction = Math.atan2(east, north) * GON - zero + turn;
        const rise =
          points[target].place[2] + height - points[station].place[2] - INSTRUMENT_HEIGHT;
        const numbers = [
          toAngle(face === 1 ? direction + collimation : direction + 200 - collimation),
          block === '03' ? toAngle((face === 1 ? zenith : 400 - zenith) + index) : rise / unit,
          ((block === '03' ? slope : level) + longer) / unit,
          options.isHeightBlank ? null : height / unit
        ];
        if (only !== 'all') numbers[2] = null;
        if (only === 'direction') numbers[1] = numbers[3] = null;
        return sightRow(name, numbers, options);
      }
      return [setUpRow(station, INSTRUMENT_HEIGHT / unit, tail), sight];
    },

    /** Asserts that a position is within 3 mm of the truth, in plan and in height. */
    expectAt(position, point, heightOffset = 0) {
      const {place} = points[point];
      expect(measureGap(position, place)).toBeLessThan(0.003);
      expect(Math.abs(position[2] - heightOffset - place[2])).toBeLessThan(0.003);
    },

    /** Asserts that the table's computed points are these, each in its true place. */
    expectComputed(table, ...names) {
      const computed = table.features.filter(({properties}) => properties.method);
      expect(computed.map(({properties}) => properties.name)).toEqual(names);
      for (const {geometry, properties} of computed) {
        site.expectAt(geometry.coordinates, properties.name);
      }
    }
  };
  return site;
}

export const findFeature = (table, name) =>
  table.features.findLast(({properties}) => properties.name === name);
export const listMessages = table => table.metadata.warnings.map(({message}) => message);
export const listVertexNames = table =>
  table.features
    .filter(({measuredPoints}) => measuredPoints)
    .map(({measuredPoints}) => measuredPoints.map(({name}) => name).join(' '));

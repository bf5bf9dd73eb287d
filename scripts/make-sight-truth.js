// Writes test/data/sight-truth.json: where PROJ puts the points of a few sites, in space and on the
// map. The tests take their angles and distances from the places in space. Needs `cs2cs`.
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';

const GEOID_HEIGHT = 35;
const GEODETIC = '+proj=longlat +ellps=GRS80';
const NGO_III =
  '+proj=tmerc +lat_0=58 +lon_0=0 +k=1 +a=6377492.018 +rf=299.1528128 +pm=oslo +towgs84=278.3,93,474.5,7.889,0.05,-6.61,6.21';
const utm = zone => `+proj=utm +zone=${zone} +ellps=GRS80`;

/** K.sys, its definition, and the station's longitude, latitude and height. */
const SITES = {
  stavanger: [22, utm(32), 5.73, 58.97, 14.5],
  bergenInZone33: [23, utm(33), 5.32, 60.39, 40],
  mountain: [22, utm(32), 8.31, 61.63, 2300],
  ntm: [
    210,
    '+proj=tmerc +lat_0=58 +lon_0=10.5 +x_0=100000 +y_0=1000000 +ellps=GRS80',
    10.75,
    59.91,
    120
  ],
  ngo: [3, NGO_III, 10.5, 59.95, 300],
  equalArea: [
    73,
    '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80',
    18.96,
    69.65,
    20
  ],
  degrees: [84, GEODETIC, 10.4, 63.43, 60]
};

/** Roughly metres east, north and up from the station. */
const POINTS = {
  S: [0, 0, 0],
  T: [40, 280, 6],
  U: [250, -60, -3],
  V: [-220, -190, 12],
  P1: [35, 20, 1],
  P2: [200, -220, 22],
  STEEP: [-180, 200, 130],
  FAR: [-1500, 900, -10],
  A: [20, 10, 3],
  B: [20.6, 10.3, 2.4],
  C: [21.2, 10.6, 1.8]
};

function convert(from, to, positions) {
  const input = positions.map(position => position.join(' ')).join('\n');
  const options = ['-f', '%.12f', ...from.split(' '), '+to', ...to.split(' ')];
  const output = execFileSync('cs2cs', options, {input, encoding: 'utf8'});
  return output
    .trim()
    .split('\n')
    .map(row => row.split(/\s+/).map(Number));
}

const truth = {};
for (const [site, [code, definition, longitude, latitude, height]] of Object.entries(SITES)) {
  const places = Object.values(POINTS).map(([east, north, up]) => [
    longitude + east / (111_600 * Math.cos((latitude * Math.PI) / 180)),
    latitude + north / 111_400,
    height + up
  ]);
  const lifted = places.map(([x, y, z]) => [x, y, z + GEOID_HEIGHT]);
  const spaces = convert(GEODETIC, '+proj=geocent +ellps=GRS80', lifted);
  const grids = convert(`${GEODETIC} +towgs84=0,0,0`, definition, lifted);
  const round = (values, digits) => values.map(value => Number(value.toFixed(digits)));
  const points = Object.keys(POINTS).map((name, index) => [
    name,
    {
      place: round(places[index], 11),
      grid: round(grids[index].slice(0, 2), definition === GEODETIC ? 11 : 5),
      space: round(spaces[index], 5)
    }
  ]);
  truth[site] = {code, points: Object.fromEntries(points)};
}
writeFileSync('test/data/sight-truth.json', `${JSON.stringify(truth)}\n`);

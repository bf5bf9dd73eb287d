// One small site in several systems. The numbers are from `cs2cs EPSG:25832 EPSG:n`.
import {parseKOF} from 'loaders.gl-kof';
import {writeSurvey} from 'loaders.gl-kof/convert';
import {at, EAST, header, lines, NORTH, row, survey} from '../helpers/kof.js';

export const NAMES = ['HJØRNE', 'B', 'C', 'æøå ÆØÅ'];
export const HEIGHTS = [10, 11, -2.5, 9];

/** A polygon of three corners, and a point. */
export const SITE = survey(
  ' 09 91',
  at(0, 0, {name: NAMES[0], fcode: 'GÅRD', height: HEIGHTS[0]}),
  at(30, 0, {name: NAMES[1], fcode: 'GÅRD', height: HEIGHTS[1]}),
  at(30, 40, {name: NAMES[2], fcode: 'GÅRD', height: HEIGHTS[2]}),
  ' 09 96',
  at(15, 20, {name: NAMES[3], fcode: 'TRÆ', height: HEIGHTS[3]})
);

/** East and north of the four points, by EPSG code. */
export const PLACES = {
  25832: [
    [EAST, NORTH],
    [EAST + 30, NORTH],
    [EAST + 30, NORTH + 40],
    [EAST + 15, NORTH + 20]
  ],
  4326: [
    [5.730006454, 58.970000158],
    [5.730527323, 58.970013326],
    [5.730493327, 58.970371968],
    [5.730249889, 58.970186063]
  ],
  5105: [
    [113231.1706, 1108067.3418],
    [113261.1285, 1108068.9118],
    [113259.0352, 1108108.8558],
    [113245.1029, 1108088.0988]
  ],
  3857: [
    [637861.4007, 8173905.5922],
    [637919.3836, 8173908.4358],
    [637915.5992, 8173985.8851],
    [637888.4998, 8173945.7386]
  ],
  3035: [
    [4075052.6789, 3992833.0909],
    [4075082.7302, 3992832.7526],
    [4075083.2811, 3992872.6754],
    [4075067.98, 3992852.8831]
  ]
};

/** The first point in ED50 UTM 32, with `+towgs84=-87,-95,-120`. */
export const ED50_PLACE = [312095.0831, 6541517.1217];

export const closeTo = (position, digits) => position.map(number => expect.closeTo(number, digits));

/** A table of loose points at these places, named as those of the site. */
export function readPlaces(epsg, places = PLACES[epsg], options = {}) {
  const decimals = epsg === 4326 ? 9 : 4;
  const rows = places.map(([east, north], index) =>
    row({name: NAMES[index], north: north.toFixed(decimals), east: east.toFixed(decimals)})
  );
  return parseKOF(lines(header(epsg), rows), options);
}

export function write(tables, options) {
  const warnings = [];
  const onWarning = warning => warnings.push(warning);
  const bytes = Buffer.from(writeSurvey(tables, {onWarning, ...options}));
  return {bytes, text: String(bytes), warnings, codes: warnings.map(({code}) => code)};
}

/** The properties of each feature, without its row. */
export const listValues = ({features}) =>
  features.map(({properties: {lineNumber, ...values}}) => values);

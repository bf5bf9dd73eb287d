// The benchmark's files: a terrain scan near Stavanger, written in several ways.

const HEADER = ' 01 BENCH        03112025   2      22 1103 $11100000000 NN';
const CODES = ['2200', '7002', '8751', '4611'];
const VERTICES_PER_LINE = 20;
/** About the 64 kB that a file or a network stream gives at a time. */
const ROWS_PER_CHUNK = 1000;

function getPoint(index, prefix = 'P') {
  return {
    name: `${prefix}${index}`,
    fcode: CODES[index % CODES.length],
    north: (6541000 + Math.floor(index / 1000) * 1.013 + (index % 7) * 0.031).toFixed(3),
    east: (312000 + (index % 1000) * 1.007 + (index % 11) * 0.017).toFixed(3),
    height: (20 + (index % 977) * 0.113).toFixed(3)
  };
}

function formatColumns({name, fcode, north, east, height}) {
  return ` 05 ${name.padEnd(10)} ${fcode.padEnd(8)} ${north.padStart(12)} ${east.padStart(11)} ${height.padStart(8)}`;
}

function formatLineRow(index) {
  const place = index % (VERTICES_PER_LINE + 2);
  if (place === 0) return ' 09 91';
  return place > VERTICES_PER_LINE ? ' 09 99' : formatColumns(getPoint(index));
}

function join(header, count, formatRow, lineEnd = '\n') {
  const rows = Array.from({length: count}, (_, index) => formatRow(index));
  return [header, ...rows, ''].join(lineEnd);
}

export const KOF_INPUTS = {
  'clean points': count =>
    Buffer.from(join(HEADER, count, index => formatColumns(getPoint(index)))),
  lines: count => Buffer.from(join(HEADER, count, formatLineRow)),
  'free-spaced rows': count =>
    Buffer.from(join(HEADER, count, index => `05 ${Object.values(getPoint(index)).join(' ')}`)),
  'an 01 row for every point': count =>
    Buffer.from(join(HEADER, count, index => `${HEADER}\n${formatColumns(getPoint(index))}`)),
  'Windows-1252, CRLF': count =>
    Buffer.from(
      join(HEADER, count, index => formatColumns(getPoint(index, 'Ø')), '\r\n'),
      'latin1'
    )
};

/** The scan as a wrong datum would place it, about 215 m off. */
export function createShifted(count) {
  const shift = ({north, east, ...rest}) => ({
    ...rest,
    north: (Number(north) + 199).toFixed(3),
    east: (Number(east) + 81).toFixed(3)
  });
  return Buffer.from(join(HEADER, count, index => formatColumns(shift(getPoint(index)))));
}

/** Points that differ only in name, code and height. */
export function createOneSpot(count) {
  const {north, east} = getPoint(0);
  return Buffer.from(
    join(HEADER, count, index => formatColumns({...getPoint(index), north, east}))
  );
}

/** The same points for a CSV reader, which has no reprojection to do. */
export function createCsv(count) {
  return Buffer.from(
    join('name,fcode,north,east,height', count, index => Object.values(getPoint(index)).join())
  );
}

/** The same features as our loader gives, with only their name and code. */
export async function createGeoJson(count) {
  const {parseKOF} = await import('loaders.gl-kof');
  const features = parseKOF(KOF_INPUTS['clean points'](count)).features.map(
    ({type, geometry, properties: {name, fcode}}) => ({type, geometry, properties: {name, fcode}})
  );
  return Buffer.from(JSON.stringify({type: 'FeatureCollection', features}));
}

/** Yields a file of any size without holding it. */
export function* streamPoints(count) {
  yield Buffer.from(`${HEADER}\n`);
  for (let start = 0; start < count; start += ROWS_PER_CHUNK) {
    const rows = Array.from({length: Math.min(ROWS_PER_CHUNK, count - start)}, (_, offset) =>
      formatColumns(getPoint(start + offset))
    );
    yield Buffer.from(`${rows.join('\n')}\n`);
  }
}

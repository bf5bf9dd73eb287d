// Surveys in UTM 32, given in metres east and north of a spot on its central meridian, where grid north is north.

export function point(name, code, east, north, height) {
  const number = (value, width) => (value?.toFixed(3) ?? '').padStart(width);
  const position = `${number(6_700_000 + north, 12)} ${number(500_000 + east, 11)}`;
  return ` 05 ${name.padEnd(10)} ${code.padEnd(8)} ${position} ${number(height, 8)}`;
}

/** Of the origin, from `cs2cs EPSG:25832 EPSG:4258`. Its longitude is 9. */
export const ORIGIN_LATITUDE = 60.4362771958;

/** Longitude and latitude, right to a few centimetres within 100 m of the origin. */
export const toDegrees = (east, north) => [9 + east / 55_040, ORIGIN_LATITUDE + north / 111_375];

export const line = points => [' 09 91', ...points, ' 09 99'];
export const ring = points => [' 09 91', ...points, ' 09 96'];

export const survey = (...rows) => [' 00 EPSG:25832', ...rows.flat(), ''].join('\n');

const repeat = (count, create) => Array.from({length: count}, (_, index) => create(index));

/** 5 km of bends and hills, with three points across it every 7.5 m. */
export const createRoad = () =>
  survey(
    repeat(2001, index => {
      const [along, across] = [Math.floor(index / 3) * 7.5, (index % 3) - 1];
      const north = 400 * Math.sin(along / 700) + 3.5 * across;
      const height = 150 + 40 * Math.sin(along / 500);
      return point(`V${index}`, across ? 'KANT' : 'SENTER', along, north, height);
    })
  );

/** Points about 2 m apart, on a hill with codes in bands: 200,000 at full scale, fewer on a smaller hill. */
export function createTerrain(scale = 1) {
  const [columns, rows] = [500 * scale, 400 * scale];
  return survey(
    repeat(columns * rows, index => {
      const east = 2 * (index % columns) + Math.sin(index * 12.9898) * 0.7;
      const north = 2 * Math.floor(index / columns) + Math.sin(index * 78.233) * 0.7;
      const fromTop = Math.hypot(east - columns, north - rows) / scale;
      const height = 300 + 120 * scale * Math.exp(-(fromTop ** 2) / 60_000);
      return point(`T${index}`, String(7000 + Math.floor((east + 1) / 33.4)), east, north, height);
    })
  );
}

import {parseKOF} from 'loaders.gl-kof';
import {header, lines, listWarnings, row} from '../../helpers/kof.js';

describe('a coordinate of 0', () => {
  const ngo = east => row({north: 213000, east});
  const read = (...rows) => parseKOF(lines(header(3), rows));

  test('is believed beside the other positions', () => {
    const table = read(ngo(0), ngo(25), ngo(0));
    expect([table.features.length, listWarnings(table)]).toEqual([3, []]);
  });

  test('is a missing one far from them, first or later', () => {
    const table = read(ngo(0), ngo(25_000), ngo(25_010), ngo(25_020), ngo(0));
    expect(listWarnings(table)).toEqual(['bad-row 2', 'bad-row 6']);
  });
});

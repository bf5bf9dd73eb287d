// The fast lane reads bytes only, so the same file as a string shows what the other stages give.
import fc from 'fast-check';
import {parseKOF} from 'loaders.gl-kof';
import {CleanRowReader} from '../../src/records/clean-rows.ts';
import {anyPoint, plainPoint, PROPERTY_RUN} from '../helpers/arbitraries.js';
import {at, EAST, header, NORTH, row} from '../helpers/kof.js';

/** Enough rows to settle the dialect, and then the system. */
const listOpening = count =>
  Array.from({length: count}, (_, index) => at(index % 9, index / 9, {name: `K${index}`}));

const OTHER_ROWS = [
  ...[91, 92, 72, 96, 99, 39, 40, 62, 63, 64].map(code => ` 09 ${code}`),
  ...[' 08 140 0.3', ' 08 130 1.0 0.5', ' 12 tekst', ' 51   0.0080   0.0060   0.0140', ''],
  ...[' 00 UTM 33', ' 00 NN2000', header(), header(23), header('', '$21200000000')],
  ...[
    ' 02 K1',
    ' 03 K20                 0.0000 100.0000',
    ' 03 NY                 50.0000 100.0000   20.000'
  ],
  ...[
    ' 32 S 1 58.97 5.73 60.0',
    ' 33 V 1 0.001 0.001 1.0',
    ' 41 K3',
    `-${row().slice(1)}`,
    ' 05 P1 8751 6541310'
  ],
  ...[row(), row({tail: '38'}), row({north: EAST, east: NORTH}), row({north: 0}), row({east: 9e6})],
  ...[row({height: -999}), row({height: '-0.000'}), row({north: NORTH + 5e4}), row({name: ' ;A'})]
];

const damagedRow = fc
  .tuple(plainPoint, fc.nat(58), fc.constantFrom(...' \t;,.-+!"09xø\r\n\0\x1a\xa0', '', '  '))
  .map(([point, index, character]) => {
    const text = row(point).padEnd(index);
    return text.slice(0, index) + character + text.slice(index + 1);
  });

const anyRow = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(plainPoint, fc.constantFrom(0, 0, 80))
      .map(([point, width]) => row(point).padEnd(width))
  },
  {weight: 1, arbitrary: anyPoint.map(row)},
  {weight: 2, arbitrary: damagedRow},
  {weight: 2, arbitrary: fc.constantFrom(...OTHER_ROWS)}
);

function read(input, options) {
  try {
    const table = parseKOF(input, options);
    return JSON.stringify({...table, metadata: {...table.metadata, encoding: null}}, (_, value) =>
      Object.is(value, -0) ? '-0' : value
    );
  } catch (error) {
    if (!error.code) throw error;
    return `${error.code} ${error.message}`;
  }
}

test('the fast lane changes no result', () => {
  const {read: readRow} = CleanRowReader.prototype;
  let taken = 0;
  CleanRowReader.prototype.read = function (...parameters) {
    const end = readRow.apply(this, parameters);
    if (end >= 0) taken++;
    return end;
  };
  fc.assert(
    fc.property(
      fc.constantFrom(33, 995, 1001),
      fc.array(anyRow, {minLength: 10, maxLength: 80, size: 'max'}),
      fc.constantFrom('\n', '\r\n'),
      fc.record(
        {
          targetCrs: fc.constant('source'),
          vertices: fc.boolean(),
          observations: fc.boolean(),
          strict: fc.boolean()
        },
        {requiredKeys: []}
      ),
      (count, rows, lineEnd, options) => {
        const text = [header(), ...listOpening(count), ...rows].join(lineEnd);
        const bytes = new Uint8Array(Buffer.from(text, 'latin1'));
        const fast = read(bytes, {...options, encoding: 'windows-1252'});
        const takenFromBytes = taken;
        expect(fast === read(text, options)).toBe(true);
        expect(taken).toBe(takenFromBytes);
      }
    ),
    PROPERTY_RUN
  );
  CleanRowReader.prototype.read = readRow;
  expect(taken).toBeGreaterThan(100 * PROPERTY_RUN.numRuns);
});

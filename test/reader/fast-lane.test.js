// The fast lane reads bytes only, so the same file as a string shows what the other stages give.
import {parseInBatches} from '@loaders.gl/core';
import {tableToIPC} from 'apache-arrow';
import fc from 'fast-check';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {KOFArrowLoader} from 'loaders.gl-kof/arrow';
import {FastLane} from '../../src/reader/lane/fast-lane.ts';
import {anyPoint, plainPoint, PROPERTY_RUN} from '../helpers/arbitraries.js';
import {at, collect, EAST, header, NORTH, row} from '../helpers/kof.js';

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
    ' 41 P1',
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

const anyFile = fc
  .tuple(
    fc.constantFrom(33, 995, 1001, 1001),
    fc.array(anyRow, {minLength: 10, maxLength: 80, size: 'max'}),
    fc.constantFrom('\n', '\r\n')
  )
  .map(([count, rows, lineEnd]) => [header(), ...listOpening(count), ...rows].join(lineEnd));
const anyOptions = fc
  .record(
    {
      targetCrs: fc.constant('source'),
      missingHeight: fc.constant(-500),
      vertices: fc.boolean(),
      observations: fc.boolean()
    },
    {requiredKeys: []}
  )
  .map(options => ({...options, encoding: 'windows-1252'}));
const toLatin1 = text => new Uint8Array(Buffer.from(text, 'latin1'));

/** Counts the rows that the lane reads, to show that the test reaches it. */
let taken;
const {read: readInLane} = FastLane.prototype;
beforeEach(() => {
  taken = 0;
  FastLane.prototype.read = function (text, bytes, start, line) {
    const firstLine = line.number;
    const end = readInLane.call(this, text, bytes, start, line);
    taken += line.number - firstLine;
    return end;
  };
});
afterEach(() => (FastLane.prototype.read = readInLane));

test('the fast lane changes no result', () => {
  fc.assert(
    fc.property(anyFile, anyOptions, fc.nat(9), (text, given, chance) => {
      const options = {...given, strict: chance === 9};
      const fast = read(toLatin1(text), options);
      const takenFromBytes = taken;
      expect(fast === read(text, options)).toBe(true);
      expect(taken).toBe(takenFromBytes);
    }),
    PROPERTY_RUN
  );
  expect(taken).toBeGreaterThan(PROPERTY_RUN.numRuns);
});

test.each([
  ['GeoJSON', KOFLoader, ({features}) => JSON.stringify(features)],
  ['Arrow', KOFArrowLoader, ({data}) => Buffer.from(tableToIPC(data)).toString('hex')]
])('the fast lane changes no batch of %s', async (_, loader, describeBatch) => {
  const numRuns = PROPERTY_RUN.numRuns / 5;
  await fc.assert(
    fc.asyncProperty(
      anyFile,
      anyOptions,
      fc.integer({min: 1000, max: 1060}),
      async (text, kof, size) => {
        const [fast, slow] = await Promise.all(
          [toLatin1(text), text].map(input =>
            collect(parseInBatches([input], loader, {kof, batchSize: size, limit: size + 20})).then(
              batches =>
                batches
                  .filter(({length}) => length > 0)
                  .map(describeBatch)
                  .join(),
              ({code}) => code
            )
          )
        );
        expect(fast === slow).toBe(true);
      }
    ),
    {...PROPERTY_RUN, numRuns}
  );
  expect(taken).toBeGreaterThan(numRuns);
});

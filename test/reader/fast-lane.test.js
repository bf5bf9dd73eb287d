// The fast lane reads bytes only, so the same file as a string shows what the other stages give.
import {parseInBatches} from '@loaders.gl/core';
import {tableToIPC} from 'apache-arrow';
import fc from 'fast-check';
import {KOFLoader, parseKOF} from 'loaders.gl-kof';
import {KOFArrowLoader} from 'loaders.gl-kof/arrow';
import {FastLane} from '../../src/reader/lane/fast-lane.ts';
import {AttributeJoiner} from '../../src/reader/records/attribute-joiner.ts';
import {anyPoint, plainPoint, PROPERTY_RUN} from '../helpers/arbitraries.js';
import {at, collect, EAST, header, lines, listNames, NORTH, row, survey} from '../helpers/kof.js';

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

const run = prefix => [1, 2, 3, 4, 5].map(step => at(step, step * step, {name: prefix + step}));

test('only the first and the last of a run of plain rows wait in the stages', () => {
  const push = jest.spyOn(AttributeJoiner.prototype, 'push');
  const {features} = parseKOF(toLatin1(survey(listOpening(1001), '', run('A'), ' 00 slutt')));
  const names = push.mock.calls.map(([{name}]) => name).filter(name => /^A/.test(name));
  push.mockRestore();
  expect(names).toEqual(['A1', 'A5']);
  expect(listNames({features}).slice(-5)).toEqual(['A1', 'A2', 'A3', 'A4', 'A5']);
});

test.each([
  ['attributes above it', [' 08 140 0.3', ' 12 tekst', run('A')]],
  ['a quality row below it', [run('A'), ' 51   0.0080   0.0060   0.0140']],
  ['a mean with its last row', [run('A'), at(5.01, 25, {name: 'A5', tail: '38'})]],
  ['pairs of prisms', [' 08 130 1.0 0.5', ' 09 62', run('A'), run('B'), ' 09 63', run('C')]],
  ['one pair of prisms', [' 08 130 1.0 0.5', ' 09 64', run('A')]],
  [
    'a row without a position, in a saw',
    [' 09 72', run('A'), row({east: 9e6}), run('B'), ' 09 99']
  ],
  ['swapped rows', [run('A'), row({north: EAST, east: NORTH}), run('B')]],
  ['an outlier and a suspect height', [run('A'), at(0, 5e4), row({height: -999}), run('B')]],
  ['another system', [run('A'), header(23), listOpening(40), run('B')]],
  ['a GNSS base in it', [run('A'), ' 41 A3', ' 43 V 1 1.0 2.0 3.0']],
  [
    'an open set-up',
    [
      ' 02 K1',
      ' 03 K20                 0.0000 100.0000',
      run('A'),
      ' 03 NY                 50.0000 100.0000   20.000'
    ]
  ],
  [
    'a far site, and a row there without its block number',
    [at(0, 9e5), at(1, 9e5), at(2, 9e5).slice(3)]
  ]
])('a run of plain rows with %s is read as the stages read it', (_, rows) => {
  const text = survey(listOpening(1001), '', rows.flat(), ' 00 slutt');
  const options = {encoding: 'windows-1252'};
  expect(JSON.parse(read(toLatin1(text), options))).toEqual(JSON.parse(read(text, options)));
});

const SIGHTS = Array(33).fill(' 03 K20        7001     352.9457  99.8995   31.622  1.600');

test('below many sights, plain rows show that a comment holds no row of theirs', () => {
  const comment = ` 00 flyttet 05 P10 KUM ${NORTH} ${EAST}0 14.500`;
  const text = survey(SIGHTS, run('A'), `05 P9 KUM ${NORTH} ${EAST}0 14.500`, comment);
  expect(listNames(parseKOF(toLatin1(text)))).toEqual(['A1', 'A2', 'A3', 'A4', 'A5', 'P9']);
});

test('plain rows show that a file is KOF, when its first rows leave that open', () => {
  const text = lines(SIGHTS, ' 05 ukjent', Array(40).fill('tekst'), run('A'));
  expect(parseKOF(toLatin1(text), {sourceCrs: 'EPSG:25832'}).features).toHaveLength(5);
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

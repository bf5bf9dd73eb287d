import {readFileSync} from 'node:fs';
import {encodeTextSync} from '@loaders.gl/core';
import {KOFWriter, parseKOF} from 'loaders.gl-kof';
import {at, listPositions, measureGap, survey} from '../helpers/kof.js';

function write(data, kof) {
  const warnings = [];
  const onWarning = ({code}) => warnings.push(code);
  const text = encodeTextSync(data, KOFWriter, {kof: {onWarning, lineEnd: '\n', ...kof}});
  return {text, warnings, table: parseKOF(text)};
}

const listLabels = ({features}) =>
  features.map(({properties, measuredPoints = [properties]}) =>
    measuredPoints.map(({name, fcode}) => `${name}/${fcode}`).join(' ')
  );
const FENCE = [
  at(0, 0, {name: 'A', fcode: '1'}),
  at(10, 10, {name: 'B', fcode: '2'}),
  at(20, 0, {name: 'C', fcode: '1'})
];
const readFence = (start = 91, options) =>
  parseKOF(survey(` 09 ${start}`, FENCE, ' 09 99'), options);

test('the sample comes back with the rows that it had', () => {
  const bytes = readFileSync('examples/kepler/sample.kof');
  const listRows = text => text.split(/\r?\n/).filter(row => /^ (00|05|08) /.test(row));
  const {text, warnings} = write(parseKOF(bytes, {vertices: true}));
  expect(listRows(text).sort()).toEqual(listRows(bytes.toString('latin1')).sort());
  expect(listRows(text).filter(row => row.startsWith(' 05'))).toHaveLength(55);
  expect(warnings).toEqual([]);
});

test('a baseline is a plain line between its two named ends', () => {
  const {table} = write(
    parseKOF(
      [
        ' 42 S1                  3172250.1234  603370.5678 5482040.9012',
        ' 12 ved veien',
        ' 43 S2                     -106.8000    -333.1000      75.0700',
        ' 45 S3                  3172251.1234  603370.5678 5482040.9012'
      ].join('\n')
    )
  );
  expect(listLabels(table)).toEqual(['S1/', 'S2/', 'S1/ S2/', 'S3/']);
  expect(table.features[2].geometry.coordinates[0]).toEqual(table.features[0].geometry.coordinates);
  expect(table.features.map(({properties}) => properties.attributeText)).toEqual([
    ...[undefined, 'ved veien'],
    ...[undefined, undefined]
  ]);
});

test.each(['EPSG:5105', 'EPSG:25833', 'EPSG:4258'])(
  'a half circle keeps its place in %s',
  targetCrs => {
    const before = parseKOF(survey(' 09 91', at(0, 0), ' 08 141 50', at(100, 0), ' 09 99'));
    const {table} = write(before, {targetCrs});
    const top = parseKOF(survey(at(50, 50))).features[0].geometry.coordinates;
    const northmost = listPositions(table.features[0]).reduce((a, b) =>
      measureGap(a, top) < measureGap(b, top) ? a : b
    );
    const centre = parseKOF(survey(at(50, 0))).features[0].geometry.coordinates;
    expect(Math.abs(measureGap(northmost, centre) - measureGap(top, centre))).toBeLessThan(0.02);
    expect(table.metadata.warnings).toEqual([]);
  }
);

describe('the Points of `vertices: true`', () => {
  const change = edit => {
    const table = readFence(91, {vertices: true});
    const {table: again, warnings} = write({
      ...table,
      features: edit(table.features) ?? table.features
    });
    return [listLabels(again), warnings];
  };

  test('are written in their line, wherever they stand', () => {
    expect(change(features => features.reverse())).toEqual([['A/1 B/2 C/1'], []]);
  });

  test('are written as points when the line is filtered out', () => {
    expect(change(features => features.slice(2))).toEqual([['B/2', 'C/1'], []]);
  });

  test('are not taken for those of another file with the same line numbers', () => {
    const other = parseKOF(
      survey(' 09 91', at(5, 5, {name: 'X'}), at(6, 6, {name: 'Y'}), ' 09 99')
    );
    expect(change(features => [...other.features, features[1]])[0]).toEqual([
      'X/8751 Y/8751',
      'A/1'
    ]);
  });

  test('bring a new name into the line', () => {
    expect(change(features => void (features[2].properties.name = 'NY'))).toEqual([
      ['A/1 NY/2 C/1'],
      []
    ]);
  });

  test('are written apart when moved alone', () => {
    expect(change(features => void (features[2].geometry.coordinates[0] += 0.001))).toEqual([
      ['A/1 B/2 C/1', 'B/2'],
      ['geometry-edited']
    ]);
  });
});

test("a line's new name and code reach the points that had the old ones", () => {
  const table = readFence();
  Object.assign(table.features[0].properties, {name: 'NY', fcode: '9'});
  expect(listLabels(write(table).table)).toEqual(['NY/9 B/2 C/9']);
});

describe.each([
  ['moved vertex', line => void (line[1][0] += 1e-6), 'A/1 B/2 C/1'],
  ['new height', line => void (line[2][2] += 0.01), 'A/1 B/2 C/1'],
  ['lost height', line => line.forEach(position => position.pop()), 'A/1 B/2 C/1'],
  ['reversed order', line => line.reverse(), 'C/1 B/2 A/1'],
  ['removed vertex', line => line.splice(1, 1), 'A/1 C/1'],
  ['added vertex', line => line.splice(1, 0, [5.7301, 58.97, 1]), 'A/1 /1 B/2 C/1'],
  ['new start', line => line.unshift([5.7301, 58.97, 1]), '/1 A/1 B/2 C/1']
])('a line with a %s', (_, edit, labels) => {
  test.each([
    ['its table', table => table],
    ['no metadata', table => table.features]
  ])('is written as drawn, given with %s', (_, pick) => {
    const before = readFence();
    edit(before.features[0].geometry.coordinates);
    const {table, warnings} = write(pick(before));
    expect([listLabels(table), warnings]).toEqual([[labels], ['geometry-edited']]);
    listPositions(before.features[0]).forEach((position, index) => {
      const written = listPositions(table.features[0])[index];
      expect(measureGap(position, written)).toBeLessThan(0.001);
      expect(written[2]?.toFixed(3)).toBe(position[2]?.toFixed(3));
    });
  });
});

test.each([92, 93])('a curve of code %i with a drawn vertex moved is written as drawn', code => {
  const before = readFence(code);
  const positions = listPositions(before.features[0]);
  positions[3][1] += 1e-6;
  const {table, warnings} = write(before);
  expect(warnings).toEqual(['geometry-edited']);
  expect(table.metadata.counts.positions).toBe(positions.length);
  expect(table.features[0].measuredPoints.map(({name}) => name).join('')).toBe('ABC');
});

test.each([
  ['moved', (ring, {index}) => (ring[index][0] += 1e-5), 'ABCD'],
  ['removed', (ring, {index}) => ring.splice(index, 1), 'ABC']
])('a ring with its last corner %s keeps the right names, and no radius', (_, edit, names) => {
  const corners = [
    [0, 0],
    [0, 10],
    [10, 10],
    [10, 0]
  ].map(([east, north], turn) => at(east, north, {name: 'ABCD'[turn]}));
  const mirrored = [
    [0, 0],
    [10, 0],
    [10, 10],
    [0, 10]
  ].map(([east, north], turn) => at(east, north, {name: 'ABCD'[turn]}));
  for (const rows of [corners.toSpliced(1, 0, ' 08 141 8'), mirrored]) {
    const before = parseKOF(survey(' 09 91', rows, ' 09 96'));
    edit(listPositions(before.features[0]), before.features[0].measuredPoints[3]);
    const {text, table} = write(before);
    expect(
      table.features[0].measuredPoints
        .map(({name}) => name)
        .sort()
        .join('')
    ).toBe(names);
    expect(text).not.toContain(' 08 141');
  }
});

test('a moved GNSS vertex is noticed, though it has no grid numbers', () => {
  const table = parseKOF(
    ' 09 91\n 35 A 1 60.1894 11.1003 202.5\n 35 B 1 60.1905 11.1016 202.5\n 09 99'
  );
  expect(write(table).warnings).toEqual([]);
  table.features[0].geometry.coordinates[1][1] += 1e-5;
  expect(write(table).warnings).toEqual(['geometry-edited']);
});

describe.each([
  [
    'a long name on a later vertex',
    [' 09 91', FENCE[0], ' 05 GRENSEMERKE12 1 6541320.125 312015.750 1.000', ' 09 99'],
    'text-too-long'
  ],
  ['a long comment', [` 00 ${'ord '.repeat(25)}`, FENCE[0]], 'row-too-long'],
  ['a long remark', [`${FENCE[0]} !${'merknad '.repeat(4)}`], 'row-too-long'],
  ['a letter outside the encoding in a comment', [' 00 Kárášjohka Čáhci', FENCE[0]], 'text-changed']
])('%s', (_, rows, code) => {
  afterEach(() => jest.restoreAllMocks());

  test('goes to onWarning', () => {
    expect(write(parseKOF(survey(rows))).warnings).toEqual([code]);
  });

  test('goes to the console without it, and does not throw', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    expect(encodeTextSync(parseKOF(survey(rows)), KOFWriter)).toContain(' 05 A ');
    expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('kof.onWarning')]]);
  });
});

test('small and large numbers are written without exponents', () => {
  const table = parseKOF(survey(FENCE[0]));
  Object.assign(table.features[0].properties, {
    varianceX: 1.2e-7,
    dimension: 2e-7,
    trenchWidth: 1e21
  });
  const {text, table: again, warnings} = write(table);
  expect(text).not.toMatch(/\de[-+]/);
  expect(again.features[0].properties).toMatchObject({varianceX: 1.2e-7, dimension: 2e-7});
  expect(warnings).toEqual([]);
});

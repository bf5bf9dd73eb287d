import fc from 'fast-check';
import {parseKOF} from 'loaders.gl-kof';
import {
  at,
  catchError,
  EAST,
  lines,
  listPositions,
  listWarnings,
  NORTH,
  survey
} from '../../helpers/kof.js';

function draw(start, rows, {end = 99, ...options} = {}) {
  const text = survey(
    `09 ${start}`,
    rows.map(item => (Array.isArray(item) ? at(item[0], item[1], {height: item[2] ?? 0}) : item)),
    `09 ${end}`
  );
  const table = parseKOF(text, {targetCrs: 'source', ...options});
  const points = listPositions(table.features[0]).map(([east, north, height]) => [
    east - EAST,
    north - NORTH,
    height
  ]);
  return {points, properties: table.features[0].properties, warnings: listWarnings(table)};
}

/** The furthest that a vertex, or the middle of a segment, is from a circle. */
function measureDeviation(points, [x, y], radius) {
  const middles = points
    .slice(1)
    .map((point, index) => point.map((value, axis) => (value + points[index][axis]) / 2));
  return Math.max(
    ...[...points, ...middles].map(point =>
      Math.abs(Math.hypot(point[0] - x, point[1] - y) - radius)
    )
  );
}

test.each([0.5, 10, 2000])('an arc of radius %d m is within 1 cm of its circle', radius => {
  const {points, properties} = draw(93, [
    [-radius, 0],
    [0, radius],
    [radius, 0]
  ]);
  expect(measureDeviation(points, [0, 0], radius)).toBeLessThanOrEqual(0.01);
  expect(points.every(([, north]) => north >= 0)).toBe(true);
  expect(properties.kind).toBe('arc');
  expect(Math.abs(properties.length - Math.PI * radius)).toBeLessThan(0.015);
});

test('an arc through more points of one circle stays on it', () => {
  const {points} = draw(93, [
    [50, 0],
    [30, 40],
    [0, 50],
    [-40, 30],
    [-30, -40]
  ]);
  expect(measureDeviation(points, [0, 0], 50)).toBeLessThanOrEqual(0.01);
});

test('a closed arc is the whole circle', () => {
  const {points, properties} = draw(
    93,
    [
      [10, 0],
      [0, 10],
      [-10, 0]
    ],
    {end: 96}
  );
  expect(measureDeviation(points, [0, 0], 10)).toBeLessThanOrEqual(0.01);
  expect(Math.abs(properties.area - Math.PI * 100)).toBeLessThan(0.5);
});

test('heights are interpolated along a curve', () => {
  const {points} = draw(93, [
    [-10, 0, 0],
    [0, 10, 9],
    [10, 0, 18]
  ]);
  for (const [east, north, height] of points)
    expect(height).toBeCloseTo((Math.atan2(north, -east) * 18) / Math.PI, 3);
});

test.each([
  ['right', 10, [10, 0]],
  ['left', -10, [0, 10]]
])('a radius turns %s by its sign', (_, radius, centre) => {
  const {points} = draw(91, [[0, 0], `08 141 ${radius}`, [10, 10]]);
  expect(measureDeviation(points, centre, 10)).toBeLessThanOrEqual(0.01);
});

test('a radius too small for its chord leaves the segment straight', () => {
  const {points, warnings} = draw(91, [[0, 0], '08 141 3', [10, 10]]);
  expect(points).toHaveLength(2);
  expect(warnings).toEqual(['radius-too-small 5']);
});

test('a spline has no corners', () => {
  const {points} = draw(92, [
    [0, 0],
    [30, 15],
    [60, -5],
    [90, 20]
  ]);
  const headings = points
    .slice(1)
    .map(([x, y], index) => Math.atan2(y - points[index][1], x - points[index][0]));
  const turns = headings.slice(1).map((heading, index) => Math.abs(heading - headings[index]));
  expect(Math.max(...turns)).toBeLessThan(0.15);
});

test('curves: false keeps the measured vertices only', () => {
  expect(
    draw(
      93,
      [
        [-10, 0],
        [0, 10],
        [10, 0]
      ],
      {curves: false}
    ).points
  ).toHaveLength(3);
});

test.each([
  [
    'straight',
    [
      [0, 0],
      [10, 0],
      [20, 0]
    ]
  ],
  [
    'nearly straight',
    [
      [0, 0],
      [10, 0.001],
      [20, 0]
    ]
  ],
  [
    'nearly straight and doubling back',
    [
      [0, 0],
      [20, 0.001],
      [10, 0]
    ]
  ],
  [
    'repeated',
    [
      [0, 0],
      [0, 0],
      [10, 0],
      [10, 0]
    ]
  ]
])('%s points give curves that stay near them', (_, vertices) => {
  for (const code of [92, 93]) {
    expect(Math.max(...draw(code, vertices).points.map(([x, y]) => Math.hypot(x, y)))).toBeLessThan(
      25
    );
  }
});

test('any curve is finite, bounded, and passes through every measured vertex in order', () => {
  const vertex = fc.tuple(fc.integer({min: -40, max: 40}), fc.integer({min: -40, max: 40}));
  fc.assert(
    fc.property(
      fc.constantFrom(92, 93),
      fc.array(vertex, {minLength: 2, maxLength: 8}),
      (code, vertices) => {
        const {points} = draw(code, vertices);
        expect(points.flat().every(Number.isFinite)).toBe(true);
        expect(points.length).toBeLessThanOrEqual(vertices.length * 1001);
        const found = points.reduce(
          (count, [x, y]) =>
            count + Number(x === vertices[count]?.[0] && y === vertices[count]?.[1]),
          0
        );
        expect(found).toBe(vertices.length);
      }
    ),
    {seed: 1, numRuns: 200}
  );
});

describe('limits', () => {
  test('curves that ask for too much are coarsened, through every measured point', () => {
    const corners = [at(0, 0), at(90_000, 0), at(90_000, 90_000), at(0, 90_000)];
    const rows = [' 09 92', ...Array(250).fill(corners).flat(), ' 09 99'];
    const table = parseKOF(survey(rows, ' 09 93', at(0, 0), at(5, 5), at(10, 0), ' 09 99'), {
      targetCrs: 'source'
    });
    const [spline, arc] = table.features.map(({geometry}) => geometry.coordinates);
    expect(listWarnings(table)).toEqual(['curves-coarsened 3']);
    expect(spline.length).toBeGreaterThan(100_000);
    expect(spline.length).toBeLessThan(500_000);
    const {measuredPoints} = table.features[0];
    expect(measuredPoints.map(({index}) => spline[index])).toEqual(
      measuredPoints.map(({easting, northing, height}) => [easting, northing, height])
    );
    expect(arc.length).toBeGreaterThan(20);
  });

  test('a line of over 200,000 vertices is refused, at its start', () => {
    const text = survey(' 09 91') + lines(at(0, 0), at(1, 1)).repeat(100_001);
    expect(catchError(() => parseKOF(text))).toMatchObject({code: 'too-large', line: 3});
  });
});

import {parseKOF} from 'loaders.gl-kof';
import {at, lines, listNames, listWarnings, survey} from '../../helpers/kof.js';
import {
  findFeature,
  listMessages,
  listVertexNames,
  openSite,
  setUpRow,
  sightRow
} from '../../generators/field.js';

const site = openSite('stavanger');
const [setUp, sight] = site.setUp('S');
const [S, T, U, V] = ['S', 'T', 'U', 'V'].map(name => site.given(name));
const read = (...rows) => parseKOF(site.file(...rows));

describe('a known station', () => {
  test('is reported with its residuals, and its points with their method', () => {
    const table = read(
      S,
      T,
      U,
      setUp,
      sight('T', {longer: 0.02}),
      sight('U', {only: 'direction'}),
      sight('P1')
    );
    expect(listNames(table)).toEqual(['S', 'T', 'U', 'P1']);
    expect(table.features[3].properties).toMatchObject({
      method: 'polar',
      station: 'S',
      lineNumber: 8
    });
    const [zero, along] = [expect.closeTo(0, 2), expect.closeTo(0.02, 2)];
    expect(table.metadata.stations).toMatchObject([
      {
        name: 'S',
        line: 5,
        method: 'known-station',
        missing: [],
        lostSights: 0,
        residuals: [
          {name: 'T', line: 6, kind: 'orientation', along, across: zero, height: zero},
          {name: 'U', line: 7, kind: 'orientation', along: null, across: zero, height: null}
        ]
      }
    ]);
    expect(listWarnings(table)).toEqual([]);
  });

  test.each([
    ['09 39', ['09 39'], ['T']],
    ['a sight to a new point', [sight('P1')], ['P1', 'T']],
    ['09 94', ['09 94'], ['T']]
  ])('is oriented up to %s, after which a known name is measured anew', (_, end, names) => {
    site.expectComputed(read(S, T, setUp, sight('T'), end, sight('T')), ...names);
  });

  test('stands on the latest position of its name', () => {
    site.expectComputed(read(at(9, 9, {name: 'S'}), S, T, setUp, sight('T'), sight('P2')), 'P2');
  });

  test('takes positions that are written among its rows', () => {
    site.expectComputed(read(setUp, S, T, sight('T'), U, sight('U'), sight('P2')), 'P2');
  });

  test('is oriented by directions in both faces', () => {
    const faces = [1, 2].map(face => sight('T', {face, only: 'direction', collimation: 0.003}));
    site.expectComputed(read(S, T, setUp, faces, sight('P2')), 'P2');
  });

  test('can be a helper point', () => {
    const [next, sightFromNext] = site.setUp('P1');
    const first = [S, T, setUp, sight('T'), sight('P2'), sight('P1', {tail: '34'})];
    site.expectComputed(
      read(first, next, sightFromNext('P2'), sightFromNext('U')),
      'P2',
      'P1',
      'U'
    );
  });

  test('counts blank heights of instrument and target as 0', () => {
    const table = read(S, T, setUpRow('S'), sightRow('T', [0]), sightRow('P', [0, 100, 10]));
    expect(findFeature(table, 'P').properties.height).toBe(14.5);
  });

  test('warns of a residual over 3 cm, with its size', () => {
    const table = read(S, T, setUp, sight('T', {longer: 0.1}), sight('P1'));
    expect(listWarnings(table)).toEqual(['observation-misfit 5']);
    expect(listMessages(table)[0]).toMatch(/"T" is missed by (10\.0|9\.9|10\.1) cm in plan/);
  });
});

describe('a free station', () => {
  test('is found from three directions, with its height from the zenith angles', () => {
    const sights = ['T', 'U', 'V'].map(name => sight(name, {only: 'angles'}));
    const table = read(T, U, V, setUp, sights, sight('P1'));
    site.expectComputed(table, 'S', 'P1');
    expect(findFeature(table, 'S').properties).toMatchObject({
      method: 'free-station',
      lineNumber: 5
    });
  });

  test('is asked for by code 31, though its name is known', () => {
    const rows = [at(5, 5, {name: 'S'}), T, U, site.setUp('S', '31')[0], sight('T'), sight('U')];
    site.expectComputed(read(rows), 'S');
  });

  test('holds the scale, and shares a misfit among its sights', () => {
    const known = [at(0, 100, {name: 'N'}), at(0, -100, {name: 'M'})];
    const sights = [
      sightRow('N', [0, 0, 100.02], {block: '04'}),
      sightRow('M', [200, 0, 100], {block: '04'})
    ];
    const {features, metadata} = parseKOF(lines(known, setUpRow('F'), sights), {
      targetCrs: 'source'
    });
    expect(features[2].properties.northing).toBeCloseTo(
      features[0].properties.northing - 100.01,
      4
    );
    expect(metadata.stations[0].residuals.map(({along}) => along)).toEqual([0.01, 0.01]);
  });

  test('is no vertex of an open line, and its orientation takes no turn', () => {
    const rows = [T, U, '09 72', at(0, 0, {name: 'a'}), setUp, sight('T'), sight('U'), sight('P1')];
    const table = read(rows, at(1, 1, {name: 'b'}), sight('P2'), '09 99');
    expect(listVertexNames(table)).toEqual(['a b', 'P1 P2']);
    expect(findFeature(table, 'S').geometry.type).toBe('Point');
  });

  test.each([0, 0.5])('is not solved %s m from the danger circle', offset => {
    const corners = {N: [0, 100], E: [100, 0], W: [-100, 0]};
    const known = Object.entries(corners).map(([name, place]) => at(...place, {name}));
    const sights = Object.entries(corners).map(([name, [east, north]]) =>
      sightRow(name, [((Math.atan2(east, north + 100 + offset) * 200) / Math.PI + 400) % 400])
    );
    const table = parseKOF(survey(known, setUpRow('F'), sights, sightRow('P', [1, 100, 5])));
    expect(listNames(table)).toEqual(['N', 'E', 'W']);
    expect(listWarnings(table)).toEqual(['station-unsolved 5']);
    expect(listMessages(table)[0]).toMatch(/^Weak geometry.*1 sight gives no point/);
  });

  test.each([
    ['one point in both faces', [sight('T'), sight('T', {face: 2})]],
    ['two points with one distance', [sight('T'), sight('U', {only: 'angles'})]]
  ])('is not solved from %s', (_, sights) => {
    const table = read(T, U, setUp, sights, '09 39', sight('P1'), sight('P2'));
    expect(listNames(table)).toEqual(['T', 'U']);
    expect(listMessages(table)).toEqual([expect.stringMatching(/"S".*two known points.*2 sights/)]);
  });
});

describe('a set-up that lacks something', () => {
  test('names the point, and the row that switches it off', () => {
    const table = read(
      S,
      `-${T.trim()}`,
      setUp,
      sight('T', {only: 'direction'}),
      '09 39',
      sight('P1')
    );
    expect(listWarnings(table)).toEqual(['station-unsolved 4']);
    expect(listMessages(table)[0]).toMatch(/^No position for "T" \(switched off on line 3\)/);
    expect(table.metadata.stations).toMatchObject([
      {method: 'unsolved', missing: ['T'], lostSights: 1}
    ]);
  });

  test('is solved without a backsight that it can spare, and says so', () => {
    const table = read(S, T, setUp, sight('U', {only: 'direction'}), sight('T'), sight('P1'));
    site.expectComputed(table, 'P1');
    expect(listWarnings(table)).toEqual(['station-unsolved 5']);
    expect(table.metadata.stations[0].missing).toEqual(['U']);
  });

  test('reports a sight without a distance, which keeps its turn and attributes', () => {
    const rows = [
      S,
      T,
      setUp,
      sight('T'),
      '09 72',
      sight('P1'),
      '08 140 5',
      sight('U', {only: 'angles'})
    ];
    const text = site.file(rows, sight('P2'), sight('V'), sight('A'), sight('B'), '09 99');
    const table = parseKOF(text, {strict: true});
    expect(listVertexNames(table)).toEqual(['P1 P2 A', 'V B']);
    expect(JSON.stringify(table.features)).not.toContain('dimension');
    expect(listMessages(table)).toEqual([expect.stringMatching(/^Sight to "U" has no distance/)]);
  });

  test.each([
    ['an 01 row', site.header],
    ['a switched-off 02 row', `-${setUpRow('Q', 1.5).trim()}`]
  ])('is not stood in for by the one before %s', (_, end) => {
    const table = read(S, T, setUp, sight('T'), sight('P1'), end, sight('P2'), sight('V'));
    site.expectComputed(table, 'P1');
    expect(listMessages(table).at(-1)).toMatch(/^No readable 02 row, so 2 sights give no point/);
  });
});

describe('a check', () => {
  const start = [S, T, U, setUp, sight('T')];

  test('gives a residual, and neither a feature nor a turn', () => {
    const rows = [
      '09 72',
      sight('P1'),
      sight('U', {tail: '35'}),
      sight('P2'),
      sight('A'),
      sight('B')
    ];
    const table = read(start, rows, '09 99');
    expect(listVertexNames(table)).toEqual(['P1 A', 'P2 B']);
    expect(table.metadata.stations[0].residuals[1]).toMatchObject({name: 'U', kind: 'check'});
    expect(listWarnings(table)).toEqual([]);
  });

  test('does not orient, and is positive to the right', () => {
    const table = read(start, sight('U', {tail: '35', turn: 0.05}), sight('P2'));
    site.expectComputed(table, 'P2');
    expect(table.metadata.stations[0].residuals[1].across).toBeCloseTo(0.202, 2);
    expect(listWarnings(table)).toEqual(['observation-misfit 7']);
  });

  test('can be of the point just computed, and warns of an unknown one', () => {
    const table = read(start, sight('P1'), sight('P1', {tail: '35'}), sight('V', {tail: '35'}));
    site.expectComputed(table, 'P1');
    expect(listWarnings(table)).toEqual(['station-unsolved 9']);
  });
});

test('08 160 above an 02 row goes to its points, unless they have their own', () => {
  const rows = [
    T,
    U,
    '08 160 10 5 1',
    setUp,
    sight('T'),
    sight('U'),
    sight('P1'),
    '08 160 11',
    sight('P2')
  ];
  const {features} = read(rows, V, setUp, sight('T'), sight('A'));
  const qualities = features.map(({properties: p}) => [p.name, p.qualityMethod, p.qualityAccuracy]);
  expect(qualities.slice(2).map(quality => quality.join(' ').trim())).toEqual([
    'S 10 5',
    'P1 10 5',
    'P2 11',
    'V',
    'A'
  ]);
});

test('a 12 row goes to the point below it, past a free station', () => {
  const table = read(T, U, setUp, sight('T'), sight('U'), '12 kum', sight('P1'));
  expect(findFeature(table, 'P1').properties.attributeText).toBe('kum');
});

describe('controlPoints', () => {
  const rows = [setUp, sight('T'), sight('P2')];

  test('are known points, but no features', () => {
    const controlPoints = [
      site.control('S'),
      {name: 'T', northing: null, easting: null},
      site.control('T')
    ];
    const table = parseKOF(site.file(rows), {controlPoints});
    expect(listNames(table)).toEqual(['P2']);
    site.expectComputed(table, 'P2');
  });

  test("give way to the file's own rows", () => {
    const controlPoints = [{...site.control('U'), name: 'S'}, site.control('T')];
    site.expectComputed(parseKOF(site.file(S, rows), {controlPoints}), 'P2');
  });

  test('are asked for by name, in a file of sights alone', () => {
    const {features, metadata} = parseKOF(lines(setUp, sight('T'), '09 39', sight('P2')));
    expect(features).toEqual([]);
    expect(metadata.stations).toMatchObject([{method: 'unsolved', missing: ['S', 'T']}]);
  });
});

test('with observations: false, sights keep their turns and attributes', () => {
  const [next, sightFromNext] = site.setUp('P1');
  const given = name => at(name.charCodeAt(0), 0, {name});
  const first = [S, T, setUp, sight('T'), '09 72', given('a'), given('b'), '08 140 5', sight('P1')];
  const second = [
    given('c'),
    next,
    sightFromNext('T'),
    sightFromNext('P2'),
    given('d'),
    given('e')
  ];
  const table = parseKOF(site.file(first, second, '09 99'), {observations: false});
  expect(listVertexNames(table)).toEqual(['a e', 'b c d']);
  expect(JSON.stringify(table.features)).not.toContain('dimension');
  expect(Object.keys(table.metadata.counts.warnings)).toEqual(['unsupported-block']);
  expect(table.metadata.stations).toEqual([]);
});

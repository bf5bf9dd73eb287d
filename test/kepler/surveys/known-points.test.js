import {describeKofProblem} from '../../../src/problems/describe.ts';
import {at, EAST, lines, NORTH, row, survey} from '../../helpers/kof.js';
import {CONTROL, DAY_TWO, known, measure, setUp, sight, SIGHTS} from './files.js';
import {openAll} from './open-files.js';

const findPoint = ({tables}, label = 'sights.kof', name = 'NEW') =>
  tables.get(label).features.find(({properties}) => properties.name === name)?.properties;

function expectPoint(files, [east, north], label, name) {
  const {easting, northing} = findPoint(files, label, name);
  // The projection's scale is worth 2 mm here.
  expect(Math.hypot(easting - EAST - east, northing - NORTH - north)).toBeLessThan(0.01);
}

const describeWarnings = ({tables}, language) =>
  tables.get('sights.kof').metadata.warnings.map(each => describeKofProblem(each, {language}));

describe('a total station file', () => {
  test('takes points from two files, and from one that is computed itself', async () => {
    const files = [CONTROL, SIGHTS, DAY_TWO];
    for (const start of [0, 1, 2]) {
      const order = [...files.slice(start), ...files.slice(0, start)];
      for (const group of [order, [...order].reverse()])
        expectPoint(await openAll(group), [40, 30], 'day2.kof', 'LAST');
    }
  });

  test('stays a guess when its neighbour is one', async () => {
    const files = await openAll([SIGHTS, ['control.kof', lines(known())]]);
    expectPoint(files, [40, 0]);
    expect(files.tables.get('sights.kof').metadata.crs).toMatchObject({
      id: 'EPSG:25832',
      source: 'inferred'
    });
  });

  test('that is solved alone takes only what a check lacks', async () => {
    const own = [...known(), setUp('S'), sight('T', 0, 50), sight('NEW', 100, 40)];
    const sameName = ['same-name.kof', survey(at(40.5, 0, {name: 'NEW'}))];
    expectPoint(await openAll([sameName, ['sights.kof', survey(own)]]), [40, 0]);
    const files = await openAll([
      ['sights.kof', survey(own, `${sight('BOLT', 200, 20)} 35`)],
      ['bolt.kof', survey(at(0, -20, {name: 'BOLT'}))],
      sameName
    ]);
    expect(files.tables.get('sights.kof').metadata.stations[0].residuals).toContainEqual(
      expect.objectContaining({name: 'BOLT', kind: 'check'})
    );
    expectPoint(files, [40, 0]);
  });

  test('picks the survey that its sights fit', async () => {
    const other = ['another.kof', survey(at(0, 0, {name: 'S'}), at(70, 0, {name: 'T'}))];
    expectPoint(await openAll([other, CONTROL, SIGHTS]), [40, 0]);
  });

  test('keeps a new point that an earlier version, a copy or another job also has', async () => {
    const text = lines(measure('S', 'T', 'NEW').filter(line => line !== ' 09 39'));
    for (const earlier of [
      ['sights.kof', text],
      ['copy.kof', text],
      ['export.kof', survey(at(40, 0, {name: 'NEW'}))],
      ['older-job.kof', survey(at(-300, 20, {name: 'NEW'}))]
    ]) {
      expectPoint(await openAll([CONTROL], [earlier], [['sights.kof', text]]), [40, 0]);
    }
  });

  test("stands on its own new point, and not on another job's point of that name", async () => {
    const control = ['control.kof', survey(known(), at(-300, 20, {name: 'NEW'}))];
    const files = await openAll([control, ['sights.kof', SIGHTS[1] + DAY_TWO[1]]]);
    expectPoint(files, [40, 30], 'sights.kof', 'LAST');
    expect(describeWarnings(files)).toEqual([]);
  });

  test('finds known points that come after many new ones in a set', async () => {
    const details = Array.from({length: 12}, (_, index) => sight(`D${index}`, 100, 20 + index));
    const text = lines(setUp('S'), ' 09 41', details, sight('T', 0, 50));
    expectPoint(await openAll([CONTROL, ['sights.kof', text]]), [20, 0], 'sights.kof', 'D0');
  });
});

describe('a file that depends on another', () => {
  test('waits for its known points, and says which', async () => {
    const files = await openAll([SIGHTS]);
    expect(describeWarnings(files)).toContain(
      'Waits for its known points: "S", "T". Open a file that has them, in the same coordinate system.'
    );
    expect(describeWarnings(files, 'nb').join()).toContain('Venter på kjentpunktene «S», «T».');
    expect(await files.open(CONTROL)).toEqual(['sights.kof']);
    expectPoint(files, [40, 0]);
    expect(describeWarnings(files)).toEqual([]);
  });

  test('follows a corrected height, and so does one that depends on it', async () => {
    const files = await openAll([CONTROL, SIGHTS, DAY_TWO]);
    const changed = await files.open(['control.kof', survey(known(0, 0, 11))]);
    expect(changed).toEqual(['day2.kof', 'sights.kof']);
    expect(findPoint(files).height).toBeCloseTo(11, 2);
    expect(findPoint(files, 'day2.kof', 'LAST').height).toBeCloseTo(11, 2);
  });

  test('is left alone by a change that does not concern it', async () => {
    const files = await openAll([CONTROL, SIGHTS]);
    expect(await files.open(['control.kof', survey(known(), at(5, 5, {name: 'U'}))])).toEqual([]);
    expect(await files.open(['other.kof', survey(at(9, 9, {name: 'V'}))])).toEqual([]);
  });

  test('keeps its points when the control file is removed, until an open file has them', async () => {
    const files = await openAll([CONTROL, SIGHTS]);
    expect(await files.remove('control.kof')).toEqual(['sights.kof']);
    expect(describeWarnings(files)).toEqual([
      expect.stringMatching(/^Its known points have been removed, with control\.kof\./)
    ]);
    expect(await files.open(['other.kof', survey(at(9, 9, {name: 'V'}))])).toEqual([]);
    expectPoint(files, [40, 0]);
    await files.open(['corrected.kof', survey(known(2, 0))]);
    expect(describeWarnings(files)).toEqual([]);
    expectPoint(files, [42, 0]);
  });

  test('follows the control file that is still open', async () => {
    const [station, backsight] = known();
    const files = await openAll([['s.kof', survey(station)], ['t.kof', survey(backsight)], SIGHTS]);
    await files.remove('t.kof');
    await files.open(['s.kof', survey(at(0, 0, {name: 'S', height: 12}))]);
    expect(findPoint(files).height).toBeCloseTo(12, 2);
  });

  test('loses its points when the control file no longer has them, and so does one that depends on it', async () => {
    const files = await openAll([CONTROL, SIGHTS, DAY_TWO]);
    await files.open(['control.kof', survey(known()[0])]);
    expect([findPoint(files), findPoint(files, 'day2.kof', 'LAST')]).toEqual([
      undefined,
      undefined
    ]);
  });

  test('names a known point that two files give differently, and the one that is used', async () => {
    const other = ['a.kof', survey(at(0, 0, {name: 'S', height: 10.25}), known()[1])];
    const files = await openAll([CONTROL, SIGHTS], [other]);
    expect(findPoint(files).height).toBeCloseTo(10, 2);
    expect(describeWarnings(files)).toEqual([
      'The known point "S" differs by 0.250 m in height between control.kof and a.kof. The one in control.kof is used. Remove the file that is wrong.'
    ]);
    expect(describeWarnings(files, 'nb')[0]).toContain('«S» avviker 0,250 m i høyde');
    expect(files.tables.get('sights.kof').metadata.counts.warnings).toEqual({
      'observation-misfit': 1
    });
    await files.open(['a.kof', CONTROL[1]]);
    expect(describeWarnings(files)).toEqual([]);
  });

  test('gives only the real cause when two files differ in all heights', async () => {
    const files = await openAll([CONTROL, SIGHTS], [['raised.kof', survey(known(0, 0, 10.1))]]);
    expect(describeWarnings(files)).toEqual([
      'Two files disagree: control.kof and raised.kof have its known points at different heights, so neither is used. Remove one of the two files.'
    ]);
  });

  test('takes neither of two that disagree, until one is removed', async () => {
    const files = await openAll([CONTROL, SIGHTS], [['moved.kof', survey(known(2, 0))]]);
    expect(findPoint(files)).toBeUndefined();
    expect(describeWarnings(files).join()).toContain(
      'control.kof and moved.kof have its known points in different places, so neither is used. Remove one of the two files.'
    );
    await files.remove('control.kof');
    expectPoint(files, [42, 0]);
  });
});

test('only a file that can depend on others is kept, and a guessed one is read again only to move', async () => {
  const noSystem = ['no-system.kof', lines(row({north: 6900000, east: 330000}))];
  const solved = ['solved.kof', survey(known(), measure('S', 'T', 'OWN'))];
  const files = await openAll([noSystem, SIGHTS], [CONTROL], [solved]);
  expect([...files.dependents.keys()].sort()).toEqual(['no-system.kof', 'sights.kof']);
  expect(files.reads.filter(name => name !== 'sights.kof')).toEqual([
    'no-system.kof',
    'control.kof',
    'solved.kof'
  ]);
});

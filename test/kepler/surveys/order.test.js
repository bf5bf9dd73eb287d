import fc from 'fast-check';
import {PROPERTY_RUN} from '../../helpers/arbitraries.js';
import {at, header, lines, row, survey} from '../../helpers/kof.js';
import {CONTROL, DAY_TWO, known, measure, SIGHTS} from './files.js';
import {openAll} from './open-files.js';

const FILES = [
  CONTROL,
  SIGHTS,
  DAY_TWO,
  ['copy.kof', SIGHTS[1]],
  ['moved.kof', survey(known(2, 0))],
  ['guessed.kof', lines(known())],
  ['other-job.kof', survey(at(0, 0, {name: 'S'}), at(0, 90, {name: 'T'}))],
  ['export.kof', survey(at(40, 0, {name: 'NEW'}))],
  ['half.kof', survey(at(0, 0, {name: 'S'}), measure('S', 'T', 'OWN'))],
  // Inland Norway in both UTM 32 and UTM 33.
  ['no-system.kof', lines(row({north: 6900000, east: 330000}))],
  ['west.kof', lines(header(22), row({north: 6903000, east: 333000}))],
  ['east.kof', lines(header(23), row({north: 6900500, east: 330500}))],
  ['ntm.kof', lines(row({north: 1212000, east: 114000}))],
  ['oslo.kof', survey(row({north: 6641892, east: 597898}))]
];

const listTables = ({tables}) => Object.fromEntries(tables);

test('the tables do not depend on the order of the files, or on which came together', async () => {
  const files = fc.shuffledSubarray(FILES, {minLength: 2, maxLength: 8});
  const startsGroup = fc.array(fc.boolean(), {minLength: 8, maxLength: 8});
  await fc.assert(
    fc.asyncProperty(files, startsGroup, async (shuffled, starts) => {
      const groups = [];
      shuffled.forEach((file, index) =>
        index === 0 || starts[index] ? groups.push([file]) : groups.at(-1).push(file)
      );
      const atOnce = await openAll(FILES.filter(file => shuffled.includes(file)));
      expect(listTables(await openAll(...groups))).toEqual(listTables(atOnce));
    }),
    {...PROPERTY_RUN, numRuns: 60}
  );
});

test('nor on an earlier version of a file', async () => {
  const corrected = ['control.kof', survey(known(0.1, 0, 11))];
  expect(listTables(await openAll([CONTROL], [SIGHTS], [DAY_TWO], [corrected]))).toEqual(
    listTables(await openAll([corrected, SIGHTS, DAY_TWO]))
  );
});

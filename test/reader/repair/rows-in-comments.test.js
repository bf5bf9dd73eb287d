import {at, header, lines, listNames, listWarnings, survey} from '../../helpers/kof.js';
import {LANE_OPENING, readAllWays} from '../read-all-ways.js';

const [A, B, C] = ['A', 'B', 'C'].map((name, index) => at(index, index, {name}));
const IN_WORDS = '05 B 8751 6541311.125 312016.750 14.500';

test.each([
  ` 00 Slettet:${B}`,
  ` 00 Slettet: ${IN_WORDS}`,
  ` 00 slutt${B.trim()}`,
  ` 00${B}`,
  '00;Slettet;05;B;8751;6541311,125;312016,75;14,5',
  ` 09 Slettet:${B}`,
  ` 11 Slettet:${B}`,
  ` 12 Flyttet fra${B}`,
  `! Slettet:${B}`,
  `- Slettet:${B}`,
  ' 00 Slettet: 35 B 8751 58.970000158 5.730006454 57.500'
])('%j gives a warning, and no point', async comment => {
  const table = await readAllWays(survey(A, comment, C));
  expect([listNames(table), listWarnings(table)]).toEqual([['A', 'C'], ['doubtful-row 3']]);
});

test('a comment is kept whole, also between rows of the fast lane', async () => {
  const table = await readAllWays(survey(LANE_OPENING, ` 00 Slettet:${B}`, C, C, C));
  expect(listNames(table)).not.toContain('B');
  expect(table.metadata.comments).toEqual([`Slettet:${B}`]);
  expect(table.metadata.warnings).toMatchObject([{line: 1012, details: {text: B.trim()}}]);
});

test('a remark behind "!" gives no point', async () => {
  const table = await readAllWays(survey(`${A} ! var${B}`, C));
  expect([listNames(table), listWarnings(table)]).toEqual([['A', 'C'], ['doubtful-row 2']]);
  expect(table.features[0].properties.height).toBe(14.5);
});

test.each([' 00 Målt 05 juni fra 6541310.125 312015.750', `-${B.slice(1)}`, `-${B}`])(
  '%j gives neither a point nor a warning',
  async text => {
    const table = await readAllWays(survey(A, text, C));
    expect([listNames(table), listWarnings(table)]).toEqual([['A', 'C'], []]);
  }
);

test('the 01 row of a joined file is still read behind a comment', async () => {
  const table = await readAllWays(lines(header(), A, ` 00 slutt${header(23)}`, C));
  expect(table.metadata.parts.map(({crs}) => crs)).toEqual(['EPSG:25832', 'EPSG:25833']);
});

import {at, row, survey} from '../../helpers/kof.js';
import {LANE_OPENING, readAllWays} from '../read-all-ways.js';

const [A, B, C, D, E] = [...'ABCDE'].map((name, index) => at(index, index * index, {name}));
const listTexts = ({features}) =>
  features
    .flatMap(({measuredPoints, properties}) => measuredPoints ?? [properties])
    .filter(({attributeText}) => attributeText)
    .map(({name, attributeText}) => `${name} ${attributeText}`);

test.each([
  ['a line', [' 09 91', A, ' 12 Muffe', B, C, D, ' 09 99', E], ['B Muffe']],
  ['a polygon', [' 09 91', A, B, ' 12 Bolt', ' 12 Ny', C, ' 09 96', E], ['C Bolt; Ny']],
  ['a saw', [' 09 72', A, B, ' 12 Muffe', C, D, ' 09 99', E], ['C Muffe']],
  ['a line with no later vertex', [' 09 91', A, B, ' 12 Kum', ' 09 99', E], []],
  ['a line, above a bad row', [' 09 91', A, ' 12 Muffe', row({east: null}), C, ' 09 99', E], []]
])('a 12 row in %s', async (_, rows, texts) => {
  expect(listTexts(await readAllWays(survey(rows)))).toEqual(texts);
  expect(listTexts(await readAllWays(survey(LANE_OPENING, rows)))).toEqual(texts);
});

test('the line has only the text above its first vertex', async () => {
  const text = survey(' 12 Kabel', ' 09 91', A, ' 12 Muffe', B, ' 09 99');
  const {features} = await readAllWays(text, {vertices: true});
  expect(features.map(({properties}) => properties.attributeText)).toEqual([
    'Kabel',
    'Kabel',
    'Muffe'
  ]);
});

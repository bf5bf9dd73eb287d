import {parseKOF} from 'loaders.gl-kof';
import {lines, listWarnings} from '../../helpers/kof.js';
import {openSite} from '../../generators/field.js';

const site = openSite('stavanger');
const [setUp, sight] = site.setUp('S', '32');
const ROWS = [
  site.given('S'),
  site.given('T'),
  setUp,
  sight('T', {only: 'direction', fcode: ''}),
  ' 09 39',
  sight('P1', {name: '1'}),
  sight('P2', {face: 2, tail: '34'}),
  sight('V', {block: '04', fcode: ''}),
  sight('T', {tail: '35', fcode: ''})
];
const WIDTHS = {
  '05': [10, 8, 12, 11, 8],
  '02': [10, 8, 8, 8, 8, 6, 2],
  '03': [10, 8, 8, 8, 8, 6, 2],
  '04': [10, 8, 8, 8, 8, 6, 2],
  '09': [2]
};

function toCells(row) {
  let end = 3;
  const block = row.slice(1, 3);
  return [block, ...WIDTHS[block].map(width => row.slice(end + 1, (end += width + 1)).trim())];
}

test.each([
  ['no leading blank', row => row.trim()],
  ['mail quoting', row => `> ${row}`],
  ['single blanks', row => row.trim().replace(/ +/g, ' ')],
  ['tabs', row => toCells(row).join('\t')],
  ['semicolons and decimal commas', row => toCells(row).join(';').replaceAll('.', ',')],
  ['commas and quotes', row => `"${toCells(row).join('","')}"`]
])('sights with %s give the same points', (_, restyle) => {
  const table = parseKOF(lines(site.header, ROWS.map(restyle)));
  const computed = table.features.slice(2);
  expect(computed.map(({properties: {name, fcode}}) => `${name}/${fcode}`)).toEqual([
    '1/7001',
    'P2/7001',
    'V/'
  ]);
  ['P1', 'P2', 'V'].forEach((name, i) => site.expectAt(computed[i].geometry.coordinates, name));
  expect(listWarnings(table)).toEqual([]);
});

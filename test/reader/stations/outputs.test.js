import {encodeText, parse} from '@loaders.gl/core';
import {KOFWriter, parseKOF} from 'loaders.gl-kof';
import {KOFArrowLoader} from 'loaders.gl-kof/arrow';
import {listNames, listWarnings} from '../../helpers/kof.js';
import {findFeature, listVertexNames, openSite} from '../../generators/field.js';

const site = openSite('bergenInZone33');
const [setUp, sight] = site.setUp('S');
const line = ['09 91', sight('P1'), sight('V'), '09 99'];
const text = site.file(
  site.given('T'),
  site.given('U'),
  setUp,
  sight('T'),
  sight('U'),
  sight('P2'),
  line
);

test('computed points are written as 05 rows', async () => {
  const written = await encodeText(parseKOF(text), KOFWriter);
  expect(written).not.toMatch(/^ 0[234] /m);
  const table = parseKOF(written);
  expect(listNames(table)).toEqual(['T', 'U', 'S', 'P2', 'P1']);
  expect(listVertexNames(table)).toEqual(['P1 V']);
  site.expectAt(findFeature(table, 'P2').geometry.coordinates, 'P2');
  expect(listWarnings(table)).toEqual([]);
});

test('they reach Arrow with their method and station', async () => {
  const {data} = await parse(text, KOFArrowLoader);
  expect([...data.getChild('method')].slice(0, 4)).toEqual([null, null, 'free-station', 'polar']);
  expect(data.getChild('station').get(3)).toBe('S');
});

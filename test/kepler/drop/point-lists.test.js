import {openKofFiles} from 'loaders.gl-kof/kepler';
import {lines} from '../../helpers/kof.js';
import {SIGHTS} from '../surveys/files.js';
import {createMaps} from '../store.js';

const LIST = lines(
  'Punkt;Nord;Øst;Høyde;Kode',
  'S;6541310,125;312015,750;10,125;0042',
  'T;6541360,125;312015,750;10,250;0042'
);
const DEGREES = lines('navn;lat;lon', 'A;59,98;10,64', 'B;59,99;10,65');
const CSV = lines('name,lat,lng', 'A,59.9,10.7');
const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: [
    {type: 'Feature', properties: {name: '007'}, geometry: {type: 'Point', coordinates: [10, 60]}}
  ]
});

const listSurveys = map =>
  map.listLabels().filter(label => map.findDataset(label).metadata.kof !== undefined);

test('lists that kepler.gl cannot place become surveys, and it keeps the rest', async () => {
  const [map] = createMaps({pointLists: true});
  await map.drop({'grid.csv': LIST, 'degrees.txt': DEGREES, 'a.csv': CSV, 'b.geojson': GEOJSON});
  expect(map.listLabels()).toEqual(['a.csv', 'b.geojson', 'degrees.txt', 'grid.csv']);
  expect(listSurveys(map)).toEqual(['degrees.txt', 'grid.csv']);
  expect(map.readColumn('grid.csv', 'height')).toEqual([10.125, 10.25]);
  expect(map.readColumn('grid.csv', 'fcode')).toEqual(['0042', '0042']);
  expect(map.readColumn('degrees.txt', 'lat')[0]).toBeCloseTo(59.98, 6);
  expect(map.listMessages()).toEqual([expect.stringMatching(/^grid\.csv: .*Guessed/)]);
});

test('without the option a list is left to kepler.gl', async () => {
  const [map] = createMaps();
  await map.drop({'grid.csv': LIST});
  expect([map.listLabels(), listSurveys(map)]).toEqual([['grid.csv'], []]);
});

test('a list that is dropped alone gives waiting sights their known points', async () => {
  const [map] = createMaps({pointLists: true});
  await map.drop([SIGHTS]);
  await map.drop({'control.csv': LIST});
  expect(map.readColumn('sights.kof', 'name')).toEqual(['NEW']);
});

test('a list is asked about like a KOF file, and keeps another column with no warning', async () => {
  const [map] = createMaps({pointLists: true, resolveCrs: () => 'EPSG:5110'});
  await map.drop({'ntm.csv': lines('Punkt;Nord;Øst;Farge', 'A;1212000;114000;rød')});
  // 14 km east of the meridian of zone 10, at 59.9° N.
  expect(map.readColumn('ntm.csv', 'lng')[0]).toBeCloseTo(10.75, 2);
  expect(map.readColumn('ntm.csv', 'Farge')).toEqual(['rød']);
  expect(map.listMessages()).toEqual([]);
});

test('a function can take any file, and one that is no survey is reported to onFileError', async () => {
  const onFileError = jest.fn();
  const [map] = createMaps({pointLists: async ({name}) => name !== 'a.csv', onFileError});
  await map.drop({
    'a.csv': CSV,
    'b.csv': CSV,
    'c.geojson': GEOJSON,
    'd.csv': 'navn,farge\nKum,rød\n'
  });
  expect(map.listLabels()).toEqual(['a.csv', 'b.csv', 'c.geojson']);
  expect(listSurveys(map)).toEqual(['b.csv', 'c.geojson']);
  expect(map.readColumn('c.geojson', 'name')).toEqual(['007']);
  expect(onFileError.mock.calls).toMatchObject([
    [{file: {name: 'd.csv'}, error: {name: 'KOFError'}}]
  ]);
});

test('a list is read again with the columns that the user chose', async () => {
  const [map] = createMaps({pointLists: true});
  await map.drop({'grid.csv': LIST});
  const choices = {columns: {name: 'Kode', fcode: 'Punkt'}};
  await map.send(openKofFiles([{file: new File([LIST], 'grid.csv'), choices}]));
  expect(map.listLabels()).toEqual(['grid.csv']);
  expect(map.readColumn('grid.csv', 'fcode')).toEqual(['S', 'T']);
});

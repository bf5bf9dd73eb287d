import {strToU8, zipSync} from 'fflate';
import {parseKOF} from 'loaders.gl-kof';
import {eventually} from '../helpers/browser.js';
import {EAST, LATITUDE, lines, LONGITUDE, NORTH} from '../helpers/kof.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const getProblems = () => app.panel.locator('.problems');
const expectColumn = (label, name, values) =>
  eventually(async () => expect(await app.readColumn(label, name)).toEqual(values));

async function expectUsualPoint(label) {
  await expectColumn(label, 'lat', [expect.closeTo(LATITUDE, 7)]);
  await expectColumn(label, 'lng', [expect.closeTo(LONGITUDE, 7)]);
}

async function chooseColumns(columns) {
  for (const [name, label] of Object.entries(columns))
    await app.dialog.getByRole('combobox', {name}).selectOption({label});
}

test('a list shows its columns, takes others, and keeps them when it is dropped again', async () => {
  const list = bottom =>
    lines('Punkt;Nord;Øst;Høyde;Bunn;Eier', `0042;6541310,125;312015,750;14,5;${bottom};VA`);
  await app.drop({'kum_utm32.csv': list('12,25')});
  await expectText(app.tab, /Name Punkt North Nord East Øst Height Høyde .* Also kept Bunn, Eier/);
  await expectUsualPoint('kum_utm32.csv');

  await app.press('Change');
  await chooseColumns({Height: '5: Bunn', Code: '6: Eier'});
  await expectText(app.dialog.locator('tbody'), '0042 6541310.125 312015.75 12.25 VA');
  await app.press('Read like this');
  await expectText(app.tab, 'Height Bunn Code Eier Also kept Høyde');
  await expectColumn('kum_utm32.csv', 'height', [12.25]);

  await app.drop({'kum_utm32.csv': list('12,75')});
  await expectColumn('kum_utm32.csv', 'height', [12.75]);
});

test('the column of remarks is listed, until it is chosen for something else', async () => {
  await app.drop({'pel_utm32.csv': lines('Punkt;Nord;Øst;Merknad', 'P1;6541310;312015;Skrå')});
  await expectText(app.tab, 'Code None Remark Merknad');
  await app.press('Change');
  await chooseColumns({Code: '4: Merknad'});
  await app.press('Read like this');
  await expectText(app.tab.locator('.columns'), /Code Merknad$/);
});

test('a list in which no coordinates are found opens once its columns are chosen', async () => {
  await app.drop({'hall.csv': lines('Nr;Langs;Tvers', 'S1;10,5;20,25', 'S2;16,5;20,25')});
  await expectText(getProblems(), 'hall.csv: No columns of north and east');
  await app.press('Choose the columns');
  await chooseColumns({Name: '2: Langs', North: '1: Nr', East: '3: Tvers'});
  await expectText(app.dialog, 'These columns give no points');
  await chooseColumns({North: '2: Langs'});
  await app.press('Read like this');
  await expectColumn('hall.csv', 'name', ['S1', 'S2']);
  await expectColumn('hall.csv', 'northing', [10.5, 16.5]);
  expect(await getProblems().count()).toBe(0);
});

test('cells that are pasted open as a survey, and the picture that Excel adds does not', async () => {
  await app.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      'text/plain',
      'Punkt\tNord UTM32\tØst\r\n007\t6541310,125\t312015,75\r\n'
    );
    clipboardData.items.add(new File(['x'], 'image.png', {type: 'image/png'}));
    document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
  });
  await expectText(app.panel.locator('.files'), /^Pasted [\d.]+txt/);
  const [label] = await app.listLabels();
  await expectUsualPoint(label);
  await expectColumn(label, 'name', ['007']);
});

test('GeoJSON is listed, and is exported as KOF in the zone of its site', async () => {
  const geometry = {type: 'Point', coordinates: [LONGITUDE, LATITUDE, 14.5]};
  const features = [{type: 'Feature', properties: {navn: 'BOLT', eier: 'VA'}, geometry}];
  await app.drop({'bolt.json': JSON.stringify({type: 'FeatureCollection', features})});
  await expectText(app.tab, /Name navn .* Also kept eier .* Assumed, since it has degrees/);
  await app.openTab('Export');
  await app.press('Export KOF');
  await expectText(app.tab.getByRole('alert'), 'KOF has no place for them: "eier"');
  const table = parseKOF((await app.download('Download anyway')).bytes);
  expect(table.metadata.crs.id).toBe('EPSG:25832');
  expect(table.features.map(({properties}) => properties)).toMatchObject([
    {name: 'BOLT', northing: NORTH, easting: EAST, height: 14.5}
  ]);
});

test('every file that is no survey gets a message', async () => {
  await app.drop({
    'book.xlsx': zipSync({'xl/workbook.xml': strToU8('<workbook/>')}),
    'empty.csv': '',
    'photo.png': Buffer.from('89504e470d0a1a0a0000000d494844520000000100000001080600', 'hex'),
    'prices.csv': lines('vare,pris', 'rør,12'),
    'rows.json': '[{"vare": "rør", "pris": 12}]',
    'shapes.csv': lines(
      'navn,geometry',
      'tomt,"POLYGON ((10.1 59.1, 10.2 59.1, 10.2 59.2, 10.1 59.1))"'
    )
  });
  await expectText(
    getProblems(),
    /book\.xlsx: A workbook.*empty\.csv: .*empty.*photo\.png: A binary file.*prices\.csv: No columns/
  );
  await expectText(
    app.panel.locator('.other-data'),
    /rows\.json: not drawn.*shapes\.csv: drawn by kepler\.gl/
  );
});

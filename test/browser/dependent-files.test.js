// What the app shows and exports follows the files that a survey depends on.
import {parseKOF} from 'loaders.gl-kof';
import {survey} from '../helpers/kof.js';
import {CONTROL, known, SIGHTS} from '../kepler/surveys/files.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

/** Runs in the page. */
const hasHeight = ({visState}, expected) =>
  Object.values(visState.datasets).some(({label, fields, dataContainer}) => {
    const column = fields.findIndex(({name}) => name === 'height');
    return label === 'sights.kof' && Math.abs(dataContainer.valueAt(0, column) - expected) < 0.005;
  });

test('sights wait for their control points, and follow a correction into the export', async () => {
  await app.drop(Object.fromEntries([SIGHTS]));
  await expectText(app.tab, 'Waits for its known points: "S", "T".');

  await app.drop(Object.fromEntries([CONTROL]));
  await app.waitFor(hasHeight, 10);

  await app.drop({'control.kof': survey(known(0, 0, 11))});
  await app.waitFor(hasHeight, 11);
  await expectText(
    app.page.locator('.problems'),
    'sights.kof: Computed again, with the help of control.kof.'
  );
  await app.panel.getByText('sights.kof', {exact: true}).click();
  await app.openTab('Export');
  const {name, bytes} = await app.download('Export KOF');
  expect(name).toMatch(/^sights/);
  expect(parseKOF(bytes).features.map(({properties}) => properties)).toMatchObject([
    {name: 'NEW', height: 11}
  ]);
});

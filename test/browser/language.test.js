import {header, lines, row} from '../helpers/kof.js';
import {openApp} from './app.js';
import {CORNER, NTM, TOTAL_STATION} from './sites.js';
import {expectText, useApp} from './use-app.js';

const app = useApp({}, {locale: 'nn-NO'});

const readLanguage = ({page}) => page.locator('html').getAttribute('lang');

test('a Norwegian browser gets Norwegian words, plurals and decimal commas', async () => {
  expect(await readLanguage(app)).toBe('nb');
  await expectText(
    app.tab,
    /Innhold 55 punkter, 6 linjer, 4 flater Høyder 799,934 til 805,640 m .*Ved Geilo 60,\d+° N, 8,\d+° Ø/
  );
  await app.show({'site.kof': CORNER});
  await app.find('B', 'Søk etter punktnavn');
  await expectText(app.page.locator('.marked'), 'N 6541310,125 Ø 312045,750 H 11,000');
  await app.drop({'ntm.kof': NTM});
  await expectText(app.dialog, /Hvor ligger ntm\.kof\?.*Ved Oslo/);
  await app.press('Hopp over filen');
});

test('systems have Norwegian names', async () => {
  await app.show({'ngo.kof': lines(header(3), row({north: 213000, east: 1500}))});
  await expectText(app.tab, 'NGO1948 akse III EPSG:27393');
  await app.find('P1', 'Søk etter punktnavn');
  await expectText(app.page.locator('.marked'), 'NGO1948 akse III');
  expect(await app.tab.textContent()).not.toMatch(/axis|degrees|from/);
});

test('the switch rewords the warnings and errors that are shown', async () => {
  await app.drop({
    'site.kof': `${TOTAL_STATION} 09 99\n`,
    'page.kof': lines('<html>'),
    'plan.pdf': '%PDF-1.4'
  });
  await app.waitForDatasets(1);
  await app.openTab('Rader');
  const readMessages = () => app.panel.locator('.problems li, .warnings li').allInnerTexts();
  await expectText(app.panel.locator('.problems'), 'plan.pdf: En PDF kan ikke leses');
  const norwegian = await readMessages();

  await app.press('Switch to English');
  await expectText(
    app.panel.locator('.problems'),
    /page\.kof: Not a KOF file.*plan\.pdf: A PDF cannot be read/
  );
  const english = await readMessages();
  await app.press('Bytt til norsk');
  expect(english.length).toBeGreaterThan(3);
  expect(english.filter(message => norwegian.includes(message))).toEqual([]);
  expect(await readMessages()).toEqual(norwegian);
});

test('the choice is remembered', async () => {
  const other = await openApp(app.browser, app.server.url, {locale: 'nb-NO'});
  await other.press('Switch to English');
  await other.page.reload();
  await expectText(other.panel, 'Open files');
  expect(await readLanguage(other)).toBe('en');
  await other.page.close();
});

// The names and compression methods of a zip's entries. Limits and damage are in open.test.js.
import {crc32} from 'node:zlib';
import {strToU8, Zip, ZipPassThrough} from 'fflate';
import {eventually} from '../helpers/browser.js';
import {at, survey} from '../helpers/kof.js';
import {expectText, useApp} from './use-app.js';

const app = useApp();

const UNICODE_PATH = 0x7075;
/** Where a field is in an entry's local header, and in its header in the central directory. */
const OFFSETS = {flags: [6, 8], method: [8, 10]};

const expectLabels = labels =>
  eventually(async () => expect(await app.listLabels()).toEqual(labels));

/** Entry `n` holds the point Pn. fflate flags a name as UTF-8 unless it is ASCII. */
function createZip(...entries) {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  entries.forEach(({path, extra}, index) => {
    const entry = Object.assign(new ZipPassThrough(path), {extra});
    zip.add(entry);
    entry.push(strToU8(survey(at(index, 0, {name: `P${index}`}))), true);
  });
  zip.end();
  return Buffer.concat(pieces);
}

/** A zip whose one name is these bytes, without the UTF-8 flag. */
function createUnflaggedZip(name, extra) {
  const placeholder = '#'.repeat(name.length);
  const zip = createZip({path: placeholder, extra}).toString('latin1');
  return Buffer.from(zip.replaceAll(placeholder, name.toString('latin1')), 'latin1');
}

function createZipWith(field, value) {
  const zip = createZip({path: 'a.kof'});
  const [local, central] = OFFSETS[field];
  zip[local] |= value;
  zip[zip.indexOf('PK\x01\x02') + central] |= value;
  return zip;
}

function createUnicodePath(legacyName, name) {
  const start = Buffer.from([1, 0, 0, 0, 0]);
  start.writeUInt32LE(crc32(legacyName), 1);
  return {[UNICODE_PATH]: Buffer.concat([start, Buffer.from(name)])};
}

test('two entries with one path both open', async () => {
  await app.drop({'job.zip': createZip({path: 'felt/site.kof'}, {path: 'felt/site.kof'})});
  await expectLabels(['site (2).kof', 'site.kof']);
  expect(await app.readColumn('site.kof', 'name')).toEqual(['P0']);
  expect(await app.readColumn('site (2).kof', 'name')).toEqual(['P1']);
});

test('a name that is flagged as UTF-8 is decoded once', async () => {
  // In Latin-1, "Ã¥" is the UTF-8 of "å".
  await app.drop({'job.zip': createZip({path: 'Ã¥.kof'}, {path: 'Kárášjohka.kof'})});
  await expectLabels(['Kárášjohka.kof', 'Ã¥.kof']);
});

test('a name without the flag is read as Nordic DOS, Windows-1252 or UTF-8', async () => {
  await app.drop({
    'dos.zip': createUnflaggedZip(Buffer.from('br\x9bnn.kof', 'latin1')),
    'windows.zip': createUnflaggedZip(Buffer.from('sæter.kof', 'latin1')),
    'mac.zip': createUnflaggedZip(Buffer.from('vår.kof'.normalize('NFD')))
  });
  await expectLabels(['brønn.kof', 'sæter.kof', 'vår.kof']);
});

test('the Unicode Path field gives the name, unless the entry was renamed later', async () => {
  const [legacy, renamed] = ['_ahca.kof', 'renamed.kof'].map(name => Buffer.from(name));
  await app.drop({
    'a.zip': createUnflaggedZip(legacy, createUnicodePath(legacy, 'čáhca.kof')),
    'b.zip': createUnflaggedZip(renamed, createUnicodePath(legacy, 'old.kof'))
  });
  await expectLabels(['renamed.kof', 'čáhca.kof']);
});

test('an unsupported compression and a password are named as such', async () => {
  await app.drop({'a.zip': createZipWith('method', 14), 'b.zip': createZipWith('flags', 1)});
  await expectText(
    app.panel.locator('.problems'),
    /a\.zip: The zip’s compression is not supported: LZMA.*b\.zip: The zip has a password/
  );
});

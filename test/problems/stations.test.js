import {parseKOF} from 'loaders.gl-kof';
import {describeKofProblem} from '../../src/problems/describe.ts';
import {openSite, sightRow} from '../generators/field.js';
import {at, row} from '../helpers/kof.js';

const site = openSite('stavanger');
const [setUp, sight] = site.setUp('S');
const [S, T, U] = ['S', 'T', 'U'].map(name => site.given(name));
const start = [S, T, setUp, sight('T'), '09 39'];
const vector = ' 33 V          1          0.000100000   0.000100000      1.000';

/** The file's one warning, as a saved map gives it back. */
function findWarning(rows) {
  const {warnings} = parseKOF(site.file(...rows)).metadata;
  expect(warnings).toHaveLength(1);
  return JSON.parse(JSON.stringify(warnings[0]));
}

test('an unsolved set-up tells what it lacks as data, and the map has a remedy of its own', () => {
  const warning = findWarning([S, `-${T.trim()}`, setUp, sight('T'), '09 39', sight('P1')]);
  expect(warning.details).toMatchObject({
    kind: 'set-up-unsolved',
    name: 'S',
    missing: [{name: 'T', reason: 'switched-off', line: 3}],
    lostSights: 2
  });
  expect(warning.message).toMatch(/or supply the control points\.$/);
  expect(describeKofProblem(warning)).toMatch(/or open the file that has its known points\.$/);
});

test.each([
  ['Mangler koordinater for «T» (slått av på rad 3)', [S, `-${T.trim()}`, setUp, sight('T')]],
  ['Ingen lesbar 02-rad, så 2 sikt gir', [S, sight('T'), sight('U')]],
  ['Siktet til «P1» mangler avstand', [start, sight('P1', {only: 'angles'})]],
  ['Umulig retning 425,5 i raden for «P»', [start, sightRow('P', [425.5, 100, 10])]],
  ['«T» har et avvik på 2,00 m i grunnriss', [S, T, setUp, sight('T', {longer: 2})]],
  [
    'Gitt punkt «U» er målt med et avvik på 10,0 cm i høyde',
    [site.given('U', {height: site.control('U').height + 0.1}), start, sight('U')]
  ],
  [
    'Målingene av «G» spriker med 5,0 cm',
    [at(0, 0, {name: 'G'}), at(0.03, 0.04, {name: 'G', tail: '38'})]
  ],
  ['for «U»: den andre raden mangler', ['08 130 0 1', '09 64', U]],
  [
    'beholder temakode «7001», ikke «KUM»',
    [start, sight('P1'), sight('P1', {tail: '38', fcode: 'KUM'})]
  ],
  ['Rad utelatt: både nord og øst er 0.', [S, row({north: 0, east: 0})]],
  ['vektoren til «V» har ingen basestasjon, fordi «B» på rad 3', [S, ' 31 B', vector]],
  ['Mistenkelig høyde -999,999 i punkt «P1»', [S, row({height: -999.999})]]
])('in Norwegian: %s', (words, rows) => {
  expect(describeKofProblem(findWarning(rows), {language: 'nb'})).toContain(words);
});

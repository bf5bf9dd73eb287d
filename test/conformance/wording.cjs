// Ordinary file names and comments: a system that they state is either used or reported.
// After a build: node test/conformance/wording.cjs [LIST.json]
const path = require('node:path');
const {parseKOF} = require('loaders.gl-kof');
const lists = require(path.resolve(process.argv[2] ?? path.join(__dirname, 'wording.json')));

const row = (north, east) =>
  ` 05 P1         8751     ${north.toFixed(3).padStart(12)} ${east.toFixed(3).padStart(11)}  120.000\n`;
/** Skarnes in zone 33. Its numbers also fit western Norway in zone 32, which is the guess. */
const TWO_ZONES = row(6680000, 320000);
/** Oslo in zone 32. Zone 33 would put it in Sweden. */
const ONE_ZONE = row(6642681, 597868);
const NTM = row(1212000, 114000);
const HEADER = ' 01 PROVEFELT    03112025   2      22 1103 $11100000000\n';
const WRONG_DEFAULT = {defaultCrs: 'EPSG:25832'};
const STATED = [
  ['UTM33', TWO_ZONES, {}, 'EPSG:25833'],
  ['EPSG 25833', TWO_ZONES, WRONG_DEFAULT, 'EPSG:25833'],
  ['NTM10', NTM, {}, 'EPSG:5110']
];

const comments = text =>
  text
    .split('\n')
    .map(each => ` 00 ${each}\n`)
    .join('');
function read(text, options) {
  try {
    const {crs, warnings, heightDatum} = parseKOF(text, options).metadata;
    return {id: crs.id, warnings: warnings.map(({code}) => code).join(), heightDatum};
  } catch (error) {
    return {id: error.code, warnings: ''};
  }
}

let passed = 0;
let failed = 0;
function expect(kind, text, result, holds) {
  if (holds) return passed++;
  failed++;
  console.log(`FAIL ${kind} ${JSON.stringify(text)}: ${JSON.stringify(result)}`);
}

for (const [name, site, options, id] of STATED) {
  for (const pattern of lists.statedInFileName) {
    const fileName = `${pattern.replace('%', name.replace(' ', ''))}.kof`;
    const result = read(site, {...options, fileName});
    expect('file name', fileName, result, result.id === id && !result.warnings);
  }
  for (const kind of ['statedInComment', 'toldInSentence']) {
    for (const text of lists[kind].map(pattern => pattern.replace('%', name))) {
      const result = read(comments(text) + site, options);
      expect(
        kind,
        text,
        result,
        result.id === id && (kind === 'toldInSentence' || !result.warnings)
      );
    }
  }
}
for (const text of lists.aside.map(pattern => pattern.replace('%', 'UTM33'))) {
  const settled = read(comments(text) + ONE_ZONE);
  expect('aside, where the place settles it', text, settled, settled.id === 'EPSG:25832');
  // Nothing but the words can settle this one, so the other zone passes too, with a warning.
  const open = read(comments(text) + TWO_ZONES, WRONG_DEFAULT);
  expect(
    'aside, where it does not',
    text,
    open,
    open.id === 'EPSG:25832' || (open.id === 'EPSG:25833' && open.warnings)
  );
}
for (const text of lists.harmless) {
  for (const header of ['', HEADER]) {
    const result = read(header + comments(text) + ONE_ZONE);
    expect(
      'harmless',
      text,
      result,
      JSON.stringify(result) === JSON.stringify(read(header + ONE_ZONE))
    );
  }
}
console.log(`wording: ${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;

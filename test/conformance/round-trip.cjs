// Reads each case, writes it, and reads it again: what was measured must come back.
// After a build: node test/conformance/round-trip.cjs [--cases DIR] [GROUP ...]
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const {parseArgs} = require('node:util');
const {parseKOF, KOFWriter} = require('loaders.gl-kof');

const MAX_COLUMNS = 80;
/** Degrees: 2 mm. */
const TOLERANCE = 4e-8;
/** After one of these, the file is known not to hold everything. */
const LOSSES = ['text-too-long', 'text-changed'];

/** Each measured point of a feature, as [name, code, position]. */
function listMeasured({geometry: {type, coordinates}, properties, measuredPoints}) {
  if (type === 'Point') return [[properties.name, properties.fcode, coordinates]];
  assert.ok(measuredPoints, `the line ${properties.name} has no measuredPoints`);
  const positions = type === 'Polygon' ? coordinates[0] : coordinates;
  return measuredPoints.map(({name, fcode, index}) => [name, fcode, positions[index]]);
}

function check(file, options) {
  const before = parseKOF(fs.readFileSync(file), {...options, fileName: path.basename(file)});
  const warnings = [];
  // As from an app that has stored the table, or sent it over a network.
  const stored = JSON.parse(JSON.stringify(before));
  const bytes = KOFWriter.encodeSync(stored, {kof: {onWarning: ({code}) => warnings.push(code)}});
  if (warnings.some(code => LOSSES.includes(code))) return;
  const after = parseKOF(bytes);
  const rows = Buffer.from(bytes).toString('latin1').split('\r\n');

  if (!warnings.includes('row-too-long'))
    assert.ok(
      rows.every(row => row.length <= MAX_COLUMNS),
      'a row is over 80 columns'
    );
  if (before.metadata.crs.source === 'inferred')
    assert.equal(after.metadata.crs.source, 'inferred', 'a guess came back as a fact');
  assert.equal(
    after.metadata.heightDatum,
    before.metadata.heightDatum,
    'the height system changed'
  );
  const [a, b] = [after.features, before.features];
  // A baseline is written as a plain line between its two named ends.
  const describe = ({geometry, properties: {kind}}) => [
    geometry.type,
    kind === 'baseline' ? undefined : kind
  ];
  assert.deepEqual(a.map(describe), b.map(describe), 'the features changed');
  const [got, wanted] = [a, b].map(features => features.flatMap(listMeasured));
  assert.deepEqual(
    got.map(point => point.slice(0, 2)),
    wanted.map(point => point.slice(0, 2)),
    'names or codes changed'
  );
  assert.equal(after.metadata.counts.positions, wanted.length, 'rows were added or lost');
  wanted.forEach(([name, , [x, y, z]], i) => {
    const [gotX, gotY, gotZ] = got[i][2];
    assert.ok(
      Math.hypot(gotX - x, gotY - y) < TOLERANCE && (gotZ === z || Math.abs(gotZ - z) < 0.001),
      `${name} moved`
    );
  });
}

const {values, positionals: groups} = parseArgs({
  options: {cases: {type: 'string'}},
  allowPositionals: true
});
const folder = values.cases ?? __dirname;
const isPlain = ({options = {}}) =>
  Object.keys(options).every(key =>
    ['sourceCrs', 'defaultCrs', 'near', 'controlPoints'].includes(key)
  );
const tests = JSON.parse(fs.readFileSync(path.join(folder, 'cases.json'), 'utf8')).filter(
  test =>
    !test.reader &&
    test.features?.length > 0 &&
    isPlain(test) &&
    (groups.length === 0 || groups.includes(test.group))
);
let failed = 0;
for (const test of tests) {
  try {
    check(path.join(folder, test.file), test.options);
  } catch (error) {
    failed++;
    console.log(`FAIL ${test.file}: ${error.message.split('\n')[0]}`);
  }
}
console.log(`round-trip: ${tests.length - failed} passed, ${failed} failed`);
process.exitCode = failed || tests.length === 0 ? 1 : 0;

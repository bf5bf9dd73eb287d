// Runs the conformance cases against the built package, whole and in batches.
// After a build: node test/conformance/check.cjs [--cases DIR] [GROUP ...]
const fs = require('node:fs');
const path = require('node:path');
const {parseArgs} = require('node:util');
const {parse, parseInBatches} = require('@loaders.gl/core');
const {KOFLoader} = require('loaders.gl-kof');

const POSITION_TOLERANCE_M = 0.001;
const CURVE_TOLERANCE_M = 0.015;
const MAX_CURVE_VERTICES = 250;
const CHUNK_BYTES = 7;
const ROW_WARNINGS = ['bad-row', 'doubtful-row'];

const readers = {
  whole: (bytes, kof, url) => parse(new Uint8Array(bytes).buffer, KOFLoader, {kof}, {url}),
  async batches(bytes, kof, url) {
    const chunks = [];
    for (let i = 0; i < bytes.length; i += CHUNK_BYTES) {
      chunks.push(new Uint8Array(bytes.subarray(i, i + CHUNK_BYTES)).buffer);
    }
    const table = {shape: 'geojson-table', features: []};
    const options = {kof, metadata: true, batchSize: 2};
    for await (const batch of await parseInBatches(chunks, KOFLoader, options, {url})) {
      if (batch.batchType === 'data') table.features.push(...batch.features);
      if (batch.batchType === 'final-result') table.metadata = batch.container.metadata;
    }
    return table;
  }
};

const surveyReaders = {
  readSurvey: async (bytes, options, fileName) =>
    require('loaders.gl-kof/convert').readSurvey(bytes, {...options, fileName})
};

/** Metres east and north of `origin`; grid coordinates are metres already. */
function offset(position, origin, isGrid) {
  const [x, y] = isGrid ? [1, 1] : [111600 * Math.cos((origin[1] * Math.PI) / 180), 111400];
  return [(position[0] - origin[0]) * x, (position[1] - origin[1]) * y];
}

function samePosition(got, want, {options, tolerance = POSITION_TOLERANCE_M} = {}) {
  return (
    got?.length === want.length &&
    Math.hypot(...offset(got, want, options?.targetCrs === 'source')) <= tolerance &&
    (want.length === 2 || Math.abs(got[2] - want[2]) <= tolerance)
  );
}

function counterClockwiseRing(positions) {
  const ring = samePosition(positions[0], positions.at(-1))
    ? [...positions]
    : [...positions, positions[0]];
  const xy = ring.map(position => offset(position, ring[0]));
  const area = xy.slice(1).reduce((sum, [x, y], i) => sum + xy[i][0] * y - x * xy[i][1], 0);
  return area < 0 ? ring.reverse() : ring;
}

function distanceToLine(position, line) {
  const xy = line.map(vertex => offset(vertex, position));
  return Math.min(
    ...xy.slice(1).map(([bx, by], i) => {
      const [ax, ay] = xy[i];
      const [dx, dy] = [bx - ax, by - ay];
      const t = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
      return Math.hypot(ax + t * dx, ay + t * dy);
    })
  );
}

const lengthOf = line =>
  line.slice(1).reduce((sum, p, i) => sum + Math.hypot(...offset(p, line[i])), 0);

function followsCurve(line, want) {
  return (
    line.length <= MAX_CURVE_VERTICES &&
    want.positions.every(measured => line.some(vertex => samePosition(vertex, measured))) &&
    want.curve.every(sample => distanceToLine(sample, line) <= CURVE_TOLERANCE_M) &&
    Math.abs(lengthOf(line) / lengthOf(want.curve) - 1) < 0.01
  );
}

/** Whether `got` has everything in `want`, at any depth. */
const includes = (got, want) =>
  want && typeof want === 'object'
    ? Object.keys(want).every(key => includes(got?.[key], want[key]))
    : got === want;

function matches({geometry, properties, measuredPoints}, want, test) {
  if (geometry.type !== want.type || !includes(properties, want.properties)) return false;
  if (want.has?.some(key => !(key in properties)) || want.lacks?.some(key => key in properties))
    return false;
  const {coordinates} = geometry;
  const got = {Point: [coordinates], LineString: coordinates, Polygon: coordinates[0]}[want.type];
  if (want.measured) {
    if (measuredPoints?.length !== want.measured.length || !includes(measuredPoints, want.measured))
      return false;
    if (!measuredPoints.every(({index}, i) => samePosition(got[index], want.positions[i], test)))
      return false;
  }
  if (want.curve) return followsCurve(coordinates, want);
  const positions = want.type === 'Polygon' ? counterClockwiseRing(want.positions) : want.positions;
  return (
    got.length === positions.length && got.every((p, i) => samePosition(p, positions[i], test))
  );
}

const isWorded = ({message}, {says, saysNot}) =>
  (!says || RegExp(says).test(message)) && !(saysNot && RegExp(saysNot).test(message));
const brief = value => JSON.stringify(value)?.slice(0, 400);

function tableFault(table, test) {
  if (test.error) return `no error; expected ${test.error}`;
  if (table.shape !== 'geojson-table') return `shape is ${table.shape}`;
  const {crs, warnings} = table.metadata;
  // A file that cannot be read with certainty passes when it is read right, or has such a warning.
  if (warnings.some(({code}) => test.orWarns?.includes(code))) return undefined;
  if (test.crs && crs?.id !== test.crs) return `crs is ${brief(crs)}; expected ${test.crs}`;
  if (test.metadata && !includes(table.metadata, test.metadata))
    return `metadata lacks ${brief(test.metadata)}`;

  // A row that can be read in two ways passes when it is read right, or is reported on its line.
  const excuses = warnings.filter(
    w => ROW_WARNINGS.includes(w.code) && test.features.some(f => f.orWarnsAt === w.line)
  );
  const isExcused = line => excuses.some(warning => warning.line === line);
  const wanted = test.features.filter(want => !isExcused(want.orWarnsAt));
  const left = table.features.filter(feature => !isExcused(feature.properties.lineNumber));
  if (left.length !== wanted.length)
    return `${left.length} features; expected ${wanted.length}; warnings ${brief(warnings)}`;
  for (const want of wanted) {
    const index = left.findIndex(feature => matches(feature, want, test));
    if (index < 0) return `no feature like ${brief(want)}; next unmatched is ${brief(left[0])}`;
    left.splice(index, 1);
  }
  const missing = test.warnings.find(
    w =>
      !warnings.some(
        got => got.code === w.code && (!w.line || got.line === w.line) && isWorded(got, w)
      )
  );
  if (missing) return `no warning ${brief(missing)} among ${brief(warnings)}`;
  const allowed = [...test.warnings.map(w => w.code), ...(test.mayWarn ?? [])];
  const extra = warnings.find(
    warning => !allowed.includes(warning.code) && !excuses.includes(warning)
  );
  return extra && `unexpected warning ${brief(extra)}`;
}

function errorFault(error, test) {
  if (!test.error || error.code !== test.error)
    return `threw ${error.code ?? error.name}: ${error.message}`;
  if (!isWorded(error, test)) return `misleading message: ${error.message}`;
  const missing = test.candidates?.find(id => !error.candidates?.includes(id));
  return missing && `${missing} is not among the candidates ${brief(error.candidates)}`;
}

async function caseFault(folder, test) {
  const bytes = fs.readFileSync(path.join(folder, test.file));
  for (const [way, read] of Object.entries(test.reader ? surveyReaders : readers)) {
    const fault = await read(bytes, {...test.options}, path.basename(test.file)).then(
      table => tableFault(table, test),
      error => errorFault(error, test)
    );
    if (fault) return `${way}: ${fault}`;
  }
}

async function main() {
  const {values, positionals: groups} = parseArgs({
    options: {cases: {type: 'string'}},
    allowPositionals: true
  });
  const folder = values.cases ?? __dirname;
  const all = JSON.parse(fs.readFileSync(path.join(folder, 'cases.json'), 'utf8'));
  const tests = all.filter(test => groups.length === 0 || groups.includes(test.group));
  let failed = 0;
  for (const test of tests) {
    const fault = await caseFault(folder, test).catch(
      error => `unreadable result: ${error.message}`
    );
    if (fault) {
      failed++;
      console.log(`FAIL ${test.file} (${test.why})\n  ${fault}`);
    }
  }
  console.log(`conformance: ${tests.length - failed} passed, ${failed} failed`);
  process.exitCode = failed || tests.length === 0 ? 1 : 0;
}

main();

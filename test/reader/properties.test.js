import {parseInBatches} from '@loaders.gl/core';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import {KOFError, KOFLoader, parseKOF} from 'loaders.gl-kof';
import {anyPoint, plainPoint, PROPERTY_RUN, surveyOf} from '../helpers/arbitraries.js';
import {
  collect,
  cutIntoChunks,
  FIXTURES,
  listPositions,
  readFixture,
  row,
  survey
} from '../helpers/kof.js';

const ROW_KINDS =
  'positions observations lineCodes attributes stations headers comments disabled blank unsupported bad'.split(
    ' '
  );

const saving = fc.record({
  encoding: fc.constantFrom('utf-8', 'windows-1252', 'cp865', 'utf-16le', 'utf-16be'),
  addBOM: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r')
});
const spelling = fc.record({
  indent: fc.constantFrom('', ' ', '    '),
  separator: fc.constantFrom(' ', '  ', '\t', '\xa0', '      '),
  mark: fc.constantFrom('.', ','),
  decimals: fc.constantFrom(3, 4, 6, 'as needed'),
  trailer: fc.constantFrom('', '   ')
});
const mutation = fc
  .tuple(
    fc.constantFrom(...FIXTURES, ...Array(10).fill('every-block.kof')),
    fc.array(
      fc.tuple(
        fc.noBias(fc.nat()),
        fc.nat(3),
        fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0159 .-\n\t!e'))), {
          maxLength: 3
        })
      ),
      {maxLength: 8}
    )
  )
  .map(([name, edits]) => {
    const bytes = [...readFixture(name)];
    const touched = edits.flatMap(([place, length, inserted]) => [
      ...bytes.splice(place % bytes.length, length, ...inserted),
      ...inserted
    ]);
    const lineEndsTouched = touched.filter(byte => byte === 10 || byte === 13).length;
    return {bytes: Uint8Array.from(bytes), lineEndsTouched};
  });
const mutatedFixture = mutation.map(({bytes}) => bytes);

function spell({name, fcode, north, east, height}, {indent, separator, mark, decimals, trailer}) {
  const numbers = [north, east, height]
    .filter(value => value !== null)
    .map(value =>
      (decimals === 'as needed' ? String(value) : value.toFixed(decimals)).replace('.', mark)
    );
  return indent + ['05', name, fcode, ...numbers].join(separator) + trailer;
}

const toText = (items, formatRow = row) =>
  survey(items.map(item => (typeof item === 'string' ? item : formatRow(item))));
const save = (text, {encoding, addBOM, lineEnd}) =>
  new Uint8Array(iconv.encode(text.replaceAll('\n', lineEnd), encoding, {addBOM}));

function tryParse(bytes) {
  try {
    return parseKOF(bytes);
  } catch (error) {
    if (error instanceof KOFError) return {code: error.code};
    throw error;
  }
}

test('any spelling of a survey reads the same as the clean one', () => {
  fc.assert(
    fc.property(surveyOf(plainPoint), spelling, saving, (items, style, format) => {
      const clean = parseKOF(toText(items));
      const spelled = parseKOF(
        save(
          toText(items, point => spell(point, style)),
          format
        )
      );
      expect(spelled.features).toEqual(clean.features);
      expect(spelled.metadata.warnings).toEqual(clean.metadata.warnings);
    }),
    PROPERTY_RUN
  );
});

test('any chunking reads the same as the whole', async () => {
  const file = fc.oneof(
    mutatedFixture,
    fc.tuple(surveyOf(anyPoint), saving).map(([items, format]) => save(toText(items), format))
  );
  await fc.assert(
    fc.asyncProperty(
      file,
      fc.array(fc.integer({min: 1, max: 90}), {minLength: 1}),
      async (bytes, sizes) => {
        const chunked = await collect(
          parseInBatches(cutIntoChunks(bytes, sizes), KOFLoader, {metadata: true})
        ).then(
          batches => ({
            ...batches.at(-1).container,
            features: batches.flatMap(({features}) => features ?? [])
          }),
          ({code}) => ({code})
        );
        expect(chunked).toEqual(tryParse(bytes));
      }
    ),
    PROPERTY_RUN
  );
});

test('mutated bytes give a KOFError, or finite positions and counts that account for every row', () => {
  fc.assert(
    fc.property(mutation, ({bytes, lineEndsTouched}) => {
      const {features, metadata} = tryParse(bytes);
      fc.pre(Boolean(features));
      for (const position of features.flatMap(listPositions)) {
        expect(
          position.every(Number.isFinite) &&
            Math.abs(position[0]) <= 180 &&
            Math.abs(position[1]) <= 90
        ).toBe(true);
      }
      const text = new TextDecoder(
        metadata.encoding.startsWith('utf') ? metadata.encoding : 'latin1'
      ).decode(bytes);
      const rows = text
        .replace(/[\x1a\ufeff]/g, '')
        .replace(/(\r\n|\r|\n)$/, '')
        .split(/\r\n|\r|\n/);
      expect(ROW_KINDS.reduce((sum, kind) => sum + metadata.counts[kind], 0)).toBe(
        metadata.counts.rows
      );
      // Rows that ran together are read apart, and a wrapped one as one.
      expect(Math.abs(metadata.counts.rows - rows.length)).toBeLessThanOrEqual(
        lineEndsTouched + metadata.counts.bad + (metadata.counts.warnings['doubtful-row'] ?? 0)
      );
      expect(metadata.counts.features).toBe(features.length);
      expect(metadata.counts.warnings['bad-row'] ?? 0).toBe(metadata.counts.bad);
    }),
    {...PROPERTY_RUN, numRuns: PROPERTY_RUN.numRuns * 5}
  );
});

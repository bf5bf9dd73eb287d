import {GRID_CUES} from '../../../src/reader/dialect/cues/grid-cues.ts';
import {LABEL_CUES} from '../../../src/reader/dialect/cues/label-cues.ts';
import {NUMBER_CUES} from '../../../src/reader/dialect/cues/number-cues.ts';
import {SPACING_CUES} from '../../../src/reader/dialect/cues/spacing-cues.ts';
import {DialectReader} from '../../../src/reader/dialect/dialect-reader.ts';
import {Row} from '../../../src/reader/repair/row.ts';
import {CASES} from './cue-cases.js';

const CUES = [...NUMBER_CUES, ...GRID_CUES, ...LABEL_CUES, ...SPACING_CUES];

function readLastRow(texts) {
  let last;
  const push = ({row, fields}) => {
    const numbers = fields?.numbers.map(value => (Number.isNaN(value) ? '' : value));
    last = {
      fields: fields && [fields.name, fields.fcode, ...numbers].join('|').replace(/\|+$/, ''),
      hasWarning: row.warning !== null
    };
  };
  const reader = new DialectReader({push});
  for (const text of texts) reader.push(new Row().select(text));
  reader.flush();
  return last;
}

afterEach(() => jest.restoreAllMocks());

test('each cue has one case', () => {
  expect(CUES.map(({cue}) => cue).sort()).toEqual(Object.keys(CASES).sort());
});

test.each(CUES.map(cue => [cue.cue, cue]))('%s', (name, cue) => {
  const {fields, among = [], hasWarning = false} = CASES[name];
  const rows = [...among, cue.example];
  expect(readLastRow(rows)).toEqual({fields, hasWarning});

  jest.spyOn(cue, 'applies').mockReturnValue(false);
  const without = readLastRow(rows);
  expect(without.fields !== fields || (without.hasWarning && !hasWarning)).toBe(true);
});

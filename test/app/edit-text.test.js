// A row that is edited as text gets a warning if it is laid out unlike the rest of its file.
import {editText} from '../../examples/kepler/edit/edit-text.ts';
import {switchOff, switchOn} from '../../examples/kepler/edit/switch-row.ts';
import {at, header, lines, survey} from '../helpers/kof.js';
import {known, measure} from '../kepler/surveys/files.js';
import {describeOutcome, openFile} from './open-file.js';

function listWarnings(text, line, change) {
  const {draft, file} = openFile(Buffer.from(text));
  const changed = change(file.rows.read(line));
  expect(changed).not.toBe(file.rows.read(line));
  return describeOutcome(editText(draft, file, line, changed)).warnings ?? [];
}

const replace = (from, to) => text => text.replace(from, to);
const ROWS = ['SK5', 'SK6', 'SK7'].map((name, index) => at(index, 0, {name}));
const STANDARD = survey(ROWS, ' 00 Kum ved vei');
const BAD = survey(ROWS.with(1, ROWS[1].replace('6541310', '654I310')));
const SHIFTED = survey(ROWS.with(1, ROWS[1].replace('SK6', 'SK6_NY')));
const WIDE = survey(ROWS.map(replace(' 8751', '       8751  ')));
const WORDS = survey(ROWS.map(replace(/ +/g, ' ')));
const SIGHTS = survey(known(), measure('S', 'T', 'NY'));
const SIGHT_LINE = SIGHTS.split('\n').findIndex(text => text.includes('NY')) + 1;
const LIST = lines('Punkt;Nord UTM32;Øst', 'A;6541310,125;312015,750', 'B;6541311,125;312016,750');
const SAW = survey(' 09 72', ROWS, at(5, 5), ' 09 99');

test.each([
  ['a longer name', STANDARD, 3, replace('SK6', 'SK6_NY'), 'leaves the file’s columns'],
  ['a longer height', STANDARD, 3, replace('14.5', '114.5'), 'leaves the file’s columns'],
  ['a row with single blanks', STANDARD, 3, replace(/ +/g, ' '), 'leaves the file’s columns'],
  [
    'a longer name in wider columns',
    WIDE,
    3,
    replace('SK6', 'SK6_NY'),
    'leaves the file’s columns'
  ],
  [
    'a longer job in the header',
    STANDARD,
    1,
    replace('TESTFELT', 'TESTFELT2'),
    'leaves the file’s columns'
  ],
  [
    'a longer name in a sight',
    SIGHTS,
    SIGHT_LINE,
    replace('NY', 'NY2'),
    'leaves the file’s columns'
  ],
  ['a decimal comma', STANDARD, 3, replace('14.5', '14,5'), 'decimal mark is “.”'],
  ['a decimal point in a list', LIST, 2, replace('0,125', '0.125'), 'decimal mark is “,”'],
  ['a lost separator', LIST, 2, replace(';', ' '), 'more or fewer cells'],
  ['a point switched off in a saw', SAW, 4, switchOff, 'in a saw or a wave'],
  ['an emptied row in a saw', SAW, 4, () => '', 'in a saw or a wave']
])('%s gets a warning', (_, text, line, change, message) => {
  expect(listWarnings(text, line, change)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['a name typed over blanks', STANDARD, 3, replace('SK6   ', 'SK6_NY')],
  ['a name typed over blanks in wider columns', WIDE, 3, replace('SK6   ', 'SK6_NY')],
  ['a corrected digit', BAD, 3, replace('I', '1')],
  ['a row put back in its columns', SHIFTED, 3, replace('SK6_NY   ', 'SK6_NY')],
  ['a remark', STANDARD, 3, text => `${text} 11 ved vei`],
  ['a remark with a decimal comma', STANDARD, 3, text => `${text}    0,5 m dyp`],
  ['a comment', STANDARD, 5, replace('Kum', 'Kum 1,5 m')],
  ['another system in the header', STANDARD, 1, () => header(23)],
  ['a longer name between single blanks', WORDS, 3, replace('SK6', 'SK6_NY')],
  ['a name typed over blanks in a sight', SIGHTS, SIGHT_LINE, replace('NY ', 'NY2')],
  ['a longer name in a list', LIST, 2, replace('A', 'A_NY')],
  ['a heading', LIST, 1, replace('Punkt', 'Navn')],
  ['the last point of a saw switched off', SAW, 6, switchOff],
  ['a point switched off', STANDARD, 3, switchOff],
  ['a point switched on', survey(ROWS.with(1, switchOff(ROWS[1]))), 3, switchOn]
])('%s gets none', (_, text, line, change) => {
  expect(listWarnings(text, line, change)).toEqual([]);
});

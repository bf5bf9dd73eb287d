import {describeKofProblem} from '../../src/problems/describe.ts';
import {READER_PROBLEMS} from '../../src/problems/en/index.ts';
import {LIST_PROBLEMS} from '../../src/problems/en/lists.ts';
import {NORWEGIAN} from '../../src/problems/nb/index.ts';
import {PROGRAMMERS_WORDS} from './programmers-words.js';

/** A text is a string, or a function of the values and perhaps of the audience. */
const namesOption = text => PROGRAMMERS_WORDS.test(String(text ?? ''));
const isSameForAll = text => typeof text !== 'function' || text.length < 2;

test('no text of the reader that reaches the map names an option', () => {
  const entries = Object.entries({...READER_PROBLEMS, ...LIST_PROBLEMS});
  expect(entries.filter(([, {remedy}]) => namesOption(remedy)).length).toBeGreaterThan(3);
  const faulty = entries.filter(([kind, {cause, remedy, mapRemedy = remedy}]) =>
    [cause, mapRemedy, NORWEGIAN[kind]].filter(isSameForAll).some(namesOption)
  );
  expect(faulty.map(([kind]) => kind)).toEqual([]);
});

test('the facts stay, also a name that looks like an option', () => {
  const details = {kind: 'waits-for-points', names: ['kof.near'], hasMore: false};
  expect(describeKofProblem({message: '', details})).toMatch(/^Waits .*"kof\.near"\. Open a file/);
});

test.each([
  ['no details, as in an old saved map', undefined],
  ['details of an unknown kind', {kind: 'from-a-later-release'}]
])('a warning with %s keeps its message', (_, details) => {
  const message = 'It could be in Oslo. Set kof.sourceCrs.';
  expect(describeKofProblem({message, details}, {language: 'nb'})).toBe(message);
});

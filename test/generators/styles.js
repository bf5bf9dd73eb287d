// Ways that programs and people write KOF. A style turns points into lines: [text, ...its points].
import {makeSurvey} from './surveys.js';

const HEADER = ' 01 TESTFELT     03112025   2         1103 $11100000000 NN';

const fixed = decimals => value => value.toFixed(decimals);
const withComma = format => value => format(value).replace('.', ',');
const grouped = (format, mark) => value =>
  format(value).replace(/\d+/, digits => digits.replace(/\B(?=(\d{3})+$)/g, mark));

function listFields({name, fcode, northing, easting, height, calcCode, remark}, format = fixed(3)) {
  const numbers = [northing, easting, height].map(value => (value === null ? '' : format(value)));
  return [name, fcode, ...numbers, calcCode, remark];
}

const STANDARD = [-10, -8, 12, 11, 8, 2, 0];

/** As printf writes: a negative width is left-aligned, and what is too long pushes the rest along. */
function inColumns(point, {widths = STANDARD, gap = ' ', format, lead = ' 05 ', inBytes} = {}) {
  const fields = listFields(point, format).map((text, index) => {
    const length = inBytes ? Buffer.byteLength(text) : text.length;
    const padding = ' '.repeat(Math.max(0, Math.abs(widths[index]) - length));
    return widths[index] < 0 ? text + padding : padding + text;
  });
  return (lead + fields.slice(0, -1).join(gap) + ' ' + fields.at(-1)).trimEnd();
}

function inWords(point, gap, format) {
  const words = listFields(point, format).filter(text => text !== '');
  return words.reduce((row, word) => row + gap() + word, '05');
}

function inCells(point, separator, {format = String, block = '05', quote = () => false} = {}) {
  const cells = [block, ...listFields(point, format)];
  const wrap = (text, index) => (quote(index) || text.includes(separator) ? `"${text}"` : text);
  return cells.map(wrap).join(separator);
}

/** Blanks become tabs where they reach a tab stop, as `unexpand -a` does. */
function withTabStops(text, width) {
  return text.replace(RegExp(`.{${width}}`, 'g'), stretch => stretch.replace(/ {2,}$/, '\t'));
}

const clip = (point, name, code) => ({
  ...point,
  name: point.name.slice(0, name).trim(),
  fcode: point.fcode.slice(0, code).trim()
});

const each =
  (write, change = point => point) =>
  (points, random) =>
    points.map(change).map(point => [write(point, random), point]);
const columns = options => each(point => inColumns(point, options));
const cells = (separator, options) => each(point => inCells(point, separator, options));
const among = (share, write) =>
  each((point, random) => (random.chance(share) ? write(point, random) : inColumns(point)));
const mapLines = (style, change) => (points, random) =>
  style(points, random).map(([text, ...own]) => [change(text, random), ...own]);

const wrapped = width => (points, random) =>
  columns()(points, random).flatMap(([text, point]) => {
    const cut = text.lastIndexOf(' ', width);
    if (text.length <= width) return [[text, point]];
    return [[text.slice(0, cut).trimEnd(), point], [text.slice(cut + 1)]];
  });

const joined = (style, isSameSite) => (points, random) => {
  const {pick} = random;
  const more = isSameSite ? points.slice(10) : makeSurvey(random, 10);
  const [first, second] = [points.slice(0, 10), more].map(part => style(part, random));
  const [sample] = first[0];
  const respell = text => (sample[0] === ' ' ? text : text.trim());
  const ending = pick(null, null, ' 09 99', ' 00 slutt');
  const start = isSameSite ? pick(null, null, HEADER, ' 00 Eksportert fra felt') : HEADER;
  if (ending) first.push([respell(ending)]);
  if (start) second.unshift([respell(start)]);
  const [[front, ...frontPoints], [back, ...backPoints]] = [first.pop(), second.shift()];
  return [...first, [front + back, ...frontPoints, ...backPoints], ...second];
};

const singleBlanks = format => each(point => inWords(point, () => ' ', format));
const typed = (point, {pick}) =>
  pick('', ' ') + inWords(point, () => pick(' ', ' ', ' ', '  ', '   '), pick(String, fixed(3)));

export const STYLES = {
  standard: each(inColumns, point => clip(point, 10, 8)),
  'pushed by long fields': columns(),
  'no first blank': columns({lead: '05 '}),
  'decimal commas': columns({format: withComma(fixed(3))}),
  'four decimals': columns({format: fixed(4)}),
  'trimmed zeros in columns': columns({format: String}),
  'padded by bytes': columns({inBytes: true}),
  'wide columns': columns({widths: [-16, -12, 15, 14, 10, 3, 0], format: fixed(4)}),
  'narrow columns': columns({widths: [-8, -5, 11, 10, 8, 2, 0]}),
  'shifted by one': columns({widths: [-10, -8, 11, 12, 8, 2, 0]}),
  'left-aligned numbers': columns({widths: [-10, -8, -11, -11, -8, -2, 0]}),
  'right-aligned text': columns({widths: [10, 8, 12, 11, 8, 2, 0]}),
  'name meets code': each(
    point => inColumns(point, {widths: [-11, -9, 12, 12, 9, 3, 0], gap: ''}),
    point => clip(point, 11, 8)
  ),
  'touching numbers': each(
    point => inColumns(point, {widths: [-11, -8, 12, 11, 9, 3, 0], gap: '', format: fixed(4)}),
    point => clip(point, 10, 8)
  ),
  'tab stops at 8': mapLines(columns(), text => withTabStops(text, 8)),
  'tab stops at 4': mapLines(columns(), text => withTabStops(text, 4)),
  'tabs after the name': each(point => inColumns(point).replace(/^(.{4}\S.*?) {3,}/, '$1 \t\t   ')),
  'single blanks': singleBlanks(),
  'single blanks, trimmed zeros': singleBlanks(String),
  'fields joined by a blank': each(point => ['05', ...listFields(point)].join(' ').trimEnd()),
  'two blanks': each(point => inWords(point, () => '  ')),
  'tabs, empty fields left out': each(point => inWords(point, () => '\t', String)),
  'tab cells': cells('\t', {block: '5', format: withComma(String)}),
  semicolons: cells(';', {format: withComma(String)}),
  commas: cells(','),
  'quoted text': cells(';', {quote: index => index < 3}),
  'quoted commas': cells(',', {format: withComma(fixed(3))}),
  'digits grouped by blanks': cells(';', {format: grouped(withComma(fixed(3)), '\xa0')}),
  'digits grouped by commas': cells('\t', {format: grouped(fixed(3), ',')}),
  'quoted rows': mapLines(columns(), text => `"${text}"`),
  'typed among clean': among(0.15, typed),
  'all typed': each(typed),
  'title rows': (points, random) => [
    ['Innmåling felt B, 3. november 2025'],
    ['Punkt Kode Nord Øst Høyde'],
    ...columns()(points, random).flatMap(line => (random.chance(0.1) ? [['Del 2'], line] : [line])),
    ['Hilsen Kari']
  ],
  'quoted in mail': mapLines(columns(), (text, {pick}) => pick('>', '> ', '> > ') + text),
  'wrapped at 72': wrapped(72),
  'wrapped at 52': wrapped(52),
  joined: joined(columns(), true),
  'joined, no first blank': joined(columns({lead: '05 '}), true),
  'joined, single blanks': joined(singleBlanks(), true),
  'joined to another site': joined(columns(), false),
  indented: mapLines(columns(), (text, {pick}) => pick('', '  ', '      ') + text),
  'plus signs': columns({
    format: value => (value < 0 ? '' : '+') + value
  }),
  'two blanks between columns': columns({gap: '  ', lead: ' 05  '}),
  'no code column': each(
    point => inColumns(point, {widths: [-12, 0, 12, 11, 8, 2, 0]}),
    point => ({...point, fcode: ''})
  ),
  'no blanks between columns': each(
    point => inColumns(point, {widths: [-10, -8, 11, 10, 8, 3, 0], gap: ''}),
    point => clip(point, 10, 8)
  ),
  'long names eat the padding': each(point =>
    inColumns(
      {...point, name: `${point.name.padEnd(10)} ${point.fcode}`.trimEnd(), fcode: ''},
      {widths: [-18, 0, 12, 11, 8, 2, 0]}
    )
  ),
  'tabs to line up the fields': each(point =>
    listFields(point)
      .reduce(
        (text, field, index) =>
          text +
          field +
          '\t'.repeat(Math.max(1, [2, 2, 2, 2, 2, 1, 1][index] - (field.length >> 3))),
        '05\t'
      )
      .trimEnd()
  ),
  'padded cells': each(
    point =>
      `05;${listFields(point)
        .map(field => field.padEnd(11))
        .join(';')}`
  ),
  'comma and blank': cells(', '),
  'every cell quoted': cells(',', {quote: () => true, format: fixed(3)}),
  'digits grouped by points': cells(';', {format: grouped(withComma(fixed(3)), '.')}),
  'digits grouped in columns': columns({
    widths: [-10, -8, 14, 12, 10, 2, 0],
    format: grouped(withComma(fixed(3)), ' ')
  }),
  'typeset minus': columns({format: value => value.toFixed(3).replace('-', '–')}),
  'single blanks, decimal commas': singleBlanks(withComma(fixed(3))),
  'remarks as comments': each(point =>
    inWords({...point, remark: point.remark && `!${point.remark}`}, () => ' ')
  ),
  'typed with tabs among clean': among(0.2, (point, {pick}) =>
    inWords(point, () => pick('\t', ' ', '\t\t'), String)
  ),
  'cells among clean': among(0.2, point => inCells(point, ';')),
  'a blank more or less': among(0.3, (point, {pick, whole}) => {
    let left = whole(1, 3);
    return inColumns(point).replace(/ {2,}/g, blanks =>
      --left === 0 ? pick(`${blanks} `, blanks.slice(1)) : blanks
    );
  }),
  'cells quoted in mail': mapLines(cells(';'), text => `> ${text}`),
  'quoted and wrapped at 60': mapLines(wrapped(60), text => `> ${text}`),
  'joined cells': joined(cells(';', {format: withComma(fixed(3))}), true),
  'two programs, one site': (points, random) => [
    ...columns()(points.slice(0, 10), random),
    ...singleBlanks()(points.slice(10), random)
  ]
};

export function writeFile(style, random) {
  const lines = style(makeSurvey(random), random);
  return random.chance(0.5) ? [[HEADER], ...lines] : lines;
}

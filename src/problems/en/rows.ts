// Rows that cannot be read as they stand.
import {quote} from '../quote.js';
import type {Entry, Wording} from '../wording.js';
import {badRow, error, warning} from './entries.js';

/** `name` is `''` for a point without one. */
type Named = {name: string};
type Quoted = {text: string};

const FIELD_NAMES = {
  name: 'name',
  fcode: 'code',
  first: 'first coordinate',
  second: 'second coordinate',
  height: 'height',
  third: 'third number',
  antennaHeight: 'antenna height',
  instrument: 'instrument number',
  pressure: 'pressure',
  temperature: 'temperature',
  instrumentHeight: 'instrument height',
  direction: 'direction',
  vertical: 'second number',
  distance: 'distance',
  targetHeight: 'target height',
  calcCode: 'calculation code'
};

export type FieldName = keyof typeof FIELD_NAMES;
/**
 * For a row that can be read in two ways: the fields that differ, with their values in one of the
 * readings. A blank field has the value `null`.
 */
export type FieldValues = [FieldName, string | number | null][];

const OBSERVATIONS = {
  'set-ups': 'total station set-ups',
  sights: 'total station sightings',
  profiles: 'profile measurements',
  levelling: 'levelling'
};

export type ObservationKind = keyof typeof OBSERVATIONS;
/** `count` rows of one block. `block` is its number as two digits, such as "03". */
type BlockRows = {block: string; count: number};

const NOT_KOF = 'Not a KOF file: it';

/** A bad row in a saw or wave keeps its turn there, and would lose it if it were switched off. */
export type InSaw = {isInSaw?: boolean};

/** Defines a `bad-row` warning about a row that could have been a vertex. */
export function badPosition<Values extends object = object>(
  reason: Wording<Values>['cause']
): Entry<'bad-row', Values & InSaw> {
  return badRow<Values & InSaw>(reason, {
    remedy: ({isInSaw}) =>
      isInSaw
        ? 'Correct it. If you switch it off or delete it, the later rows of its saw or wave move to other lines.'
        : 'Correct it, or start it with "-".'
  });
}

function badPoint<Values extends Named = Named>(
  reason: string | ((values: Values) => string)
): Entry<'bad-row', Values & InSaw> {
  return badPosition<Values>(values => {
    const point = values.name === '' ? '' : ` (point ${quote(values.name)})`;
    return `${typeof reason === 'string' ? reason : reason(values)}${point}.`;
  });
}

function listFields(fields: FieldValues): string {
  return fields
    .map(([field, value]) =>
      value === null ? `no ${FIELD_NAMES[field]}` : `${FIELD_NAMES[field]} ${quote(value)}`
    )
    .join(', ');
}

function describeNotDrawn({block, count}: BlockRows): string {
  return `Not drawn: ${count} ${count === 1 ? 'row' : 'rows'} of block ${block}`;
}

export const ROW_PROBLEMS = {
  'not-kof-but-empty': error('not-kof', {
    cause: `${NOT_KOF} is empty.`,
    remedy: 'Export it again.'
  }),
  'not-kof-but-zip': error('not-kof', {
    cause: `${NOT_KOF} is a zip archive.`,
    remedy: 'Unpack it first.'
  }),
  'not-kof-but-binary': error('not-kof', {
    cause: `${NOT_KOF} is binary.`,
    remedy: 'Export the survey as KOF text.'
  }),
  'not-kof-but-text': error<Quoted>('not-kof', {
    cause: ({text}) =>
      `${NOT_KOF} has no KOF rows. They start with a block number such as 05, not ${quote(text)}.`
  }),

  'row-lacks-coordinate': badPoint('a coordinate is missing or is no number'),
  'row-lacks-measurement': badPoint('a measurement is missing or is no number'),
  'row-cut-off': badPoint('the file ends in the middle of a coordinate'),
  'too-many-coordinates': badPoint('it has more coordinates than its block'),
  'too-many-numbers': badPoint('it has more numbers than its block'),
  'blank-in-coordinate': badPoint('a blank stands inside a coordinate'),
  'mistyped-number': badPoint<Named & Quoted>(({text}) => `${quote(text)} is no number`),
  'overlong-row': badPosition<{limit: number}>(({limit}) => `it is over ${limit} characters long.`),
  'row-lacks-block': badRow<Quoted>(({text}) => `${quote(text)} has no block number.`),
  'position-lacks-block': badPosition<Quoted>(
    ({text}) => `a position lacks the block number 05 in ${quote(text)}.`
  ),
  'bad-quality-row': badRow<{block: number}>(
    ({block}) => `its fields are not those of block ${block}.`
  ),
  'too-many-attribute-rows': badRow<{limit: number}>(
    ({limit}) => `one point has over ${limit} attribute rows.`
  ),
  'row-lacks-attribute-code': badRow('it has no attribute code.'),
  'bad-radius-row': badRow('its radius is no number, or is the second for one point.'),
  'bad-correction-row': badRow('its scale or offset is no number.'),

  'two-readings': warning<Named & {chosen: FieldValues; rival: FieldValues}>('doubtful-row', {
    cause: ({name, chosen, rival}) =>
      `Row can be read in two ways: ${quote(name)} is read with ${listFields(chosen)}, but may have ${listFields(rival)}.`,
    remedy: 'Put its fields in their columns.'
  }),
  'number-left-over': warning<Named & Quoted>('doubtful-row', {
    cause: ({name, text}) =>
      `A number is left over in the row of ${quote(name)}: ${quote(text)} is read as a remark, but may belong to the numbers before it.`,
    remedy: 'Correct them, or put "!" before the remark.'
  }),
  'last-number-short': warning<Named & Quoted>('doubtful-row', {
    cause: ({name, text}) =>
      `The file may be cut off in its last number: ${quote(name)} ends in ${text}, where other rows have more decimals.`,
    remedy: 'Check it, and end the row with a line end.'
  }),
  'block-restored': warning<Named>('doubtful-row', {
    cause: ({name}) =>
      `Row seems to lack its block number: it is read as the point ${quote(name)}, but may be no point.`,
    remedy: 'Start it with 05.'
  }),
  'text-holds-position': warning<Quoted>('doubtful-row', {
    cause: ({text}) =>
      `Text holds a position on the site: ${quote(text)} is read as text, but may be a point.`,
    remedy: 'If it is, start it with 05.'
  }),
  'rows-ran-together': warning<Quoted>('doubtful-row', {
    cause: ({text}) =>
      `Two rows seem to have run together: ${quote(text)} is read as a row of its own, but may belong to the one before it.`,
    remedy: 'Put a line end between them.'
  }),
  'comment-holds-row': warning<Quoted>('doubtful-row', {
    cause: ({text}) => `A comment ends in a row, which is not read: ${quote(text)}.`,
    remedy:
      'If the row should count, put a line end before it. If not, put it on a line that starts with "-".'
  }),
  'wrapped-row': warning<{endLine: number}>('doubtful-row', {
    cause: ({endLine}) => `Row seems wrapped, so line ${endLine} is read as its end.`,
    remedy: 'That may also be text of its own: send the file as an attachment.'
  }),

  'quality-without-position': warning('stray-attribute', {
    cause: 'Quality row left out: no position stands before it.',
    remedy: 'Move it below its point.'
  }),
  'attribute-without-position': warning('stray-attribute', {
    cause: 'Attribute left out: no position follows it.',
    remedy: 'Move it above its point.'
  }),
  'observation-block': warning<BlockRows & {holds: ObservationKind}>('unsupported-block', {
    cause: values => `${describeNotDrawn(values)} (${OBSERVATIONS[values.holds]}).`,
    remedy:
      'They hold observations, not coordinates: compute the points in your survey program and export them as 05 rows.'
  }),
  'unknown-block': warning<BlockRows>('unsupported-block', {
    cause: values => `${describeNotDrawn(values)}, which gives no position.`,
    remedy: "A point's row starts with 05."
  })
};

// Problems of writing KOF. A "loss" is a warning that the file cannot hold something as given.
import type {KOFWriterWarningCode} from '../codes.js';
import {quote} from '../quote.js';
import type {SystemLabel} from '../system-facts.js';
import {formatMessage, type Audience, type Entry, type ProblemOf} from '../wording.js';
import {error, loss} from './entries.js';
import {describeSystem} from './systems.js';

const FIELDS = {
  name: 'name',
  fcode: 'code',
  remark: 'remark',
  attribute: 'attribute',
  comment: 'comment',
  job: 'job name',
  jobData: 'job data',
  observer: 'observer'
};

/** A field of free text in a KOF file. */
export type TextField = keyof typeof FIELDS;

type Change = {field: TextField; given: string; written: string};

/** The feature that a writer's warning is about. `featureIndex` is `null` for the whole file. */
export type InFeature = {
  featureIndex?: number | null;
  /** `writeSurvey` adds this, since a map's user knows a feature by name and row, not by index. */
  feature?: {name: string; line: number; isPoint: boolean};
};

/**
 * Defines a warning that the file cannot hold something as given. Give `sentence` without a full
 * stop: this adds the ending, such as " (feature 3)."
 */
function kofLoss<Values extends object = object>(
  code: KOFWriterWarningCode,
  sentence: string | ((values: Values, audience: Audience) => string)
): Entry<KOFWriterWarningCode, Values & InFeature> {
  return loss<Values & InFeature>(code, {
    cause: (values, audience) => {
      const text = typeof sentence === 'string' ? sentence : sentence(values, audience);
      if (values.feature) {
        const {name, line, isPoint} = values.feature;
        return `${text} (${`${isPoint ? 'point' : 'line'} ${name}`.trim()}, row ${line}).`;
      }
      return values.featureIndex === null
        ? `${text}.`
        : `${text} (feature ${values.featureIndex}).`;
    }
  });
}

function describeChange({field, given, written}: Change, fault: string): string {
  return `The ${FIELDS[field]} ${fault}: ${quote(given)} becomes ${quote(written)}`;
}

export const KOF_LOSSES = {
  'control-characters': kofLoss<Change>('text-changed', change =>
    describeChange(change, 'has control characters or outer blanks')
  ),
  'letters-outside-encoding': kofLoss<Change & {encoding: string}>('text-changed', change =>
    describeChange(change, `has letters outside ${change.encoding}`)
  ),
  'text-cut': kofLoss<Change & {width: number}>('text-too-long', change =>
    describeChange(change, `is over ${change.width} characters`)
  ),
  'encoding-not-detectable': kofLoss<{encoding: string}>(
    'ambiguous-encoding',
    ({encoding}, audience) =>
      `Some characters would not be recognised as ${encoding}: write UTF-8${audience === 'map' ? '' : ', or read with kof.encoding'}`
  ),
  'decimals-lost': kofLoss(
    'number-rounded',
    'A coordinate is too wide for its column, and loses decimals'
  ),
  'row-over-width': kofLoss<{width: number; start: string}>(
    'row-too-long',
    ({width, start}) =>
      `A row is over ${width} columns, and other programs may cut it: the one that starts ${quote(start)}`
  ),
  'value-over-width': kofLoss<{block: number; value: string}>(
    'row-too-long',
    ({block, value}) =>
      `A value is wider than its column, and other programs may misread the ${block} row: ${quote(value)}`
  ),
  'attributes-not-held': kofLoss<{names: string[]}>(
    'attribute-dropped',
    ({names}) => `KOF cannot hold the value of ${names.join(', ')}`
  ),
  'height-not-held': kofLoss<{height: string}>(
    'attribute-dropped',
    ({height}) => `KOF cannot hold the height ${height}`
  ),
  'comments-not-held': kofLoss<{count: number}>(
    'attribute-dropped',
    ({count}) => `Only the first ${count} comments are written, since the table holds no more`
  ),
  'hole-not-held': kofLoss('hole-dropped', 'A polygon has a hole, which is left out'),
  'geometry-invalid': kofLoss('bad-geometry', 'A geometry is empty or invalid, and is left out'),
  'position-not-in-target': kofLoss(
    'bad-geometry',
    'A position is outside the target system, so its geometry is left out'
  ),
  'position-far-outside': kofLoss<{system: SystemLabel}>(
    'outside-crs-area',
    ({system}) =>
      `A position lies far outside ${describeSystem(system)}, and may be refused when read`
  ),
  'line-edited': kofLoss(
    'geometry-edited',
    'A line was edited, and no longer fits its measured points. It is written as drawn, with the names that still have a vertex'
  ),
  'vertex-moved-alone': kofLoss(
    'geometry-edited',
    'A vertex was moved without its line, and is written as a point of its own'
  ),
  'height-types-mixed': kofLoss(
    'mixed-heights',
    'A line has both kinds of height, and all are written as ordinary heights'
  ),
  'heights-not-converted': kofLoss<{from: string; to: string}>(
    'mixed-heights',
    ({from, to}) => `The heights stay in ${from}, and are not converted to ${to}`
  ),
  'features-of-several-files': kofLoss(
    'merged-tables',
    (_, audience) =>
      `The features seem to be from several files, and all get the grid and height system of one. ${audience === 'map' ? 'Export each survey alone' : 'Write each table alone, and join the texts'}`
  ),
  'target-without-ksys': kofLoss(
    'crs-not-named',
    'The target system has no K.sys code, so the file cannot name it'
  ),
  'header-needed': kofLoss(
    'crs-not-named',
    (_, audience) =>
      `Joined files differ in system or heights, which takes an 01 row to say${audience === 'map' ? '' : ': leave kof.header on'}`
  )
};

/** A loss of writing KOF, before it has words. */
export type KofLoss = ProblemOf<typeof KOF_LOSSES>;

export const WRITER_PROBLEMS = {
  ...KOF_LOSSES,
  'loss-not-accepted': error<{loss: KofLoss}>('cannot-write', {
    cause: ({loss}, audience) => formatMessage(KOF_LOSSES[loss.kind], loss, audience),
    remedy: 'Change the data, or pass kof.onWarning to accept this.',
    mapRemedy: 'Change the data.'
  }),
  'cannot-write-input': error('cannot-write', {
    cause: 'The data is not GeoJSON.',
    remedy: 'Give a FeatureCollection, a Feature or a geometry.'
  }),
  'crs-member-unknown': error<{label: string}>('cannot-write', {
    cause: ({label}) => `The GeoJSON is in an unknown system, ${label}.`,
    remedy: 'Convert it to WGS84, or register its code with proj4.defs.',
    mapRemedy: 'Convert it to WGS84.'
  })
};

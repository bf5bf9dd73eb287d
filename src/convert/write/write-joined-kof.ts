import {encodeText} from '../../reader/text/encode-text.js';
import type {KOFWriterWarning} from '../../writer/losses.js';
import {resolveWriteSettings} from '../../writer/options.js';
import {writeKofText} from '../../writer/write-kof.js';
import {pickExamples} from '../../problems/examples.js';
import type {KOFSurveyInput} from '../table-features.js';
import type {WriteJob} from './write-job.js';

/**
 * Writes the tables one after another. Each gets its own 01 (header) row, so that its comments and
 * its height system apply to its own rows only.
 */
export function writeJoinedKof(job: WriteJob): Uint8Array<ArrayBuffer> {
  const {tables, grid, settings} = job;
  const {onWarning, ...options} = settings;
  const {encoding} = resolveWriteSettings(options);
  const cutNames = new Map<string, string>();
  let rowsAbove = 0;
  const texts = tables.map(({input: table}, tableIndex) => {
    if (table.features.length === 0 && tables.length > 1) return '';
    const passOn = (warning: KOFWriterWarning): void => {
      const {kind, field, given, written} = (warning.details ?? {}) as Record<string, string>;
      if (kind === 'text-cut' && field === 'name') cutNames.set(given, written);
      onWarning?.({...labelFeature(warning, table), line: rowsAbove + warning.line, tableIndex});
    };
    const targetCrs = grid.system?.id ?? (table.features.length === 0 ? options.targetCrs : null);
    const text = writeKofText(
      table,
      {...options, targetCrs, onWarning: onWarning && passOn},
      {reportsFacts: false}
    );
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) rowsAbove++;
    return text;
  });
  if (cutNames.size > 0) checkCutNames(job, cutNames);
  return encodeText(texts.join(''), encoding);
}

/**
 * Warns of names that are the same once cut to KOF's 10 characters. "Fundament_A1" and
 * "Fundament_A2" both become "Fundament_", and an instrument keeps only one of them.
 */
function checkCutNames({points, warn}: WriteJob, cutNames: Map<string, string>): void {
  const namesByWritten = new Map([...cutNames.values()].map(name => [name, new Set<string>()]));
  for (const {properties} of points) {
    namesByWritten.get(cutNames.get(properties.name) ?? properties.name)?.add(properties.name);
  }
  for (const [written, names] of namesByWritten) {
    if (names.size > 1) warn({kind: 'names-cut-alike', written, ...pickExamples(names)});
  }
}

/**
 * Adds the feature's name and line number to a warning. Its `featureIndex` alone means nothing to
 * someone who is looking at a map.
 */
function labelFeature(warning: KOFWriterWarning, {features}: KOFSurveyInput): KOFWriterWarning {
  const found = features[warning.featureIndex ?? -1];
  if (!found || !warning.details) return warning;
  const {name, lineNumber: line} = found.properties;
  const feature = {name, line, isPoint: found.geometry.type === 'Point'};
  return {...warning, details: {...warning.details, feature}};
}

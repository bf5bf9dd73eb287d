import {encodeText} from '../../text/encode-text.js';
import type {KOFWriterWarning} from '../../writer/losses.js';
import {resolveWriteSettings} from '../../writer/options.js';
import {writeKofText} from '../../writer/write-kof.js';
import type {KOFSurveyInput} from '../table-features.js';
import type {WriteJob} from './write-job.js';

/** Each table gets its own 01 row, below which its comments and its height system hold. */
export function writeJoinedKof({tables, grid, settings}: WriteJob): Uint8Array<ArrayBuffer> {
  const {onWarning, ...options} = settings;
  const {encoding, lineEnd} = resolveWriteSettings(options);
  let rowsAbove = 0;
  const texts = tables.map((table, tableIndex) => {
    if (table.features.length === 0 && tables.length > 1) return '';
    const text = writeKofText(table, {
      ...options,
      targetCrs: grid.system?.id ?? (table.features.length === 0 ? options.targetCrs : null),
      onWarning:
        onWarning &&
        (warning => {
          const line = rowsAbove + warning.line;
          onWarning({...labelFeature(warning, table), line, tableIndex});
        })
    });
    rowsAbove += text.split(lineEnd).length - 1;
    return text;
  });
  return encodeText(texts.join(''), encoding);
}

/** The person at the map knows a feature by its name and row, and not by its index. */
function labelFeature(warning: KOFWriterWarning, {features}: KOFSurveyInput): KOFWriterWarning {
  const found = features[warning.featureIndex ?? -1];
  if (!found || !warning.details) return warning;
  const {name, lineNumber: line} = found.properties;
  const feature = {name, line, isPoint: found.geometry.type === 'Point'};
  return {...warning, details: {...warning.details, feature}};
}

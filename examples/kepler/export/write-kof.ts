import {encodeSync} from '@loaders.gl/core';
import {KOFWriter, type KOFWriterWarning} from 'loaders.gl-kof';
import {describeKofProblem} from 'loaders.gl-kof/kepler';
import {isPoint, moveFeature} from '../surveys/survey.js';
import type {ExportJob} from './export-job.js';

export function writeKof({
  survey: {table, isPlan},
  features,
  grid,
  isUtf8,
  warn
}: ExportJob): BlobPart {
  const shown = isPlan
    ? {
        ...table,
        features: features.map(feature => moveFeature(feature, grid.fromMap)),
        metadata: {...table.metadata, targetCrs: 'source'}
      }
    : {...table, features};
  function onWarning(warning: KOFWriterWarning): void {
    // The user knows a feature by its name and row, not by its index.
    const feature = features[warning.featureIndex ?? -1];
    const name =
      feature && `${isPoint(feature) ? 'point' : 'line'} ${feature.properties.name}`.trim();
    warn(
      describeKofProblem(warning).replace(
        /\(feature \d+\)\.$/,
        () => `(${name}, row ${feature.properties.lineNumber}).`
      )
    );
  }
  return encodeSync(shown, KOFWriter, {
    kof: {
      targetCrs: grid.id,
      encoding: isUtf8 ? 'utf-8' : 'windows-1252',
      onWarning
    }
  });
}

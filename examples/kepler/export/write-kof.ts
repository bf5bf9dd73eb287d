import {encodeSync} from '@loaders.gl/core';
import {KOFWriter} from 'loaders.gl-kof';
import {describeKofProblem} from 'loaders.gl-kof/kepler';
import {moveFeature} from '../surveys/survey.js';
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
  return encodeSync(shown, KOFWriter, {
    kof: {
      targetCrs: grid.id,
      encoding: isUtf8 ? 'utf-8' : 'windows-1252',
      onWarning: warning => warn(describeKofProblem(warning))
    }
  });
}

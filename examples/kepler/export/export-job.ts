import type {KOFFeature} from 'loaders.gl-kof';
import type {Grid} from '../surveys/grid.js';
import {isPoint, listPositions, locatePoint, type Survey} from '../surveys/survey.js';

export interface ExportOptions {
  /** CSV: whether to mark the names that Excel would turn into numbers or dates. */
  isForExcel: boolean;
  /** KOF: UTF-8 in place of Windows-1252. */
  isUtf8: boolean;
}

/** What each format's writer is given. */
export interface ExportJob extends ExportOptions {
  survey: Survey;
  /** Those that the filters show, as they lie on the map. */
  features: KOFFeature[];
  grid: Grid;
  /** By code, as `#rrggbb`. */
  colors: Map<string, string>;

  /** Told of all that the format cannot hold. */
  warn: (message: string) => void;
}

/** A feature's positions in the job's grid, to a tenth of a millimetre. Heights stay. */
export function placeFeature({survey, grid}: ExportJob, feature: KOFFeature): number[][] {
  const scale = grid.isDegrees ? 1e9 : 1e4;
  return listPositions(feature).map(position => {
    const place = isPoint(feature) ? locatePoint(survey, feature, grid) : grid.fromMap(position);
    if (!place.every(Number.isFinite))
      throw new Error(
        `${grid.name} cannot hold ${feature.properties.name || 'a point'}. Choose another system.`
      );
    return [...place.map(number => Math.round(number * scale) / scale), ...position.slice(2)];
  });
}

/** Such as `"A", "B", "C" and 4 more`. */
export function listExamples(texts: Set<string>): string {
  const examples = [...texts].slice(0, 3).map(text => `"${text}"`);
  return examples.join(', ') + (texts.size > 3 ? ` and ${texts.size - 3} more` : '');
}

import {
  writeSurvey,
  type KOFSurveyFormat,
  type KOFSurveyInput,
  type KOFSurveyWarning
} from 'loaders.gl-kof/convert';
import {findCodeColors} from '../codes/code-colors.js';
import {getMap} from '../map/map-store.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {moveFeature, type Survey} from '../surveys/survey.js';

export type Format = KOFSurveyFormat;

export interface ExportOptions {
  /** CSV: whether to mark the names that Excel would turn into numbers or dates. */
  isForExcel: boolean;
  /** KOF: UTF-8 in place of Windows-1252. */
  isUtf8: boolean;
}

export interface Export {
  file: File;
  warnings: KOFSurveyWarning[];
}

/** Writes what the filters show of a survey. A plan has no `system`, and keeps its own numbers. */
export async function exportSurvey(
  survey: Survey,
  format: Format,
  system: string | null,
  {isForExcel, isUtf8}: ExportOptions
): Promise<Export> {
  const warnings: KOFSurveyWarning[] = [];
  const content = writeSurvey(getShownTable(survey), {
    format,
    targetCrs: system,
    encoding: isUtf8 ? 'utf-8' : 'windows-1252',
    excelGuards: isForExcel,
    colors: Object.fromEntries(findCodeColors(getMap().visState.layers, survey.id)),
    onWarning: warning => warnings.push(warning)
  });
  return {file: new File([content], `${nameExport(survey, system)}.${format}`), warnings};
}

/** What the filters show, for `writeSurvey` and `compareSurveys`. A plan gets its own numbers back. */
export function getShownTable(survey: Survey): KOFSurveyInput {
  const {table, isPlan, grid} = survey;
  const features = listShownFeatures(survey);
  if (!isPlan || !grid) return {...table, features};
  return {
    features: features.map(feature => moveFeature(feature, grid.fromMap)),
    metadata: {...table.metadata, targetCrs: 'source'}
  };
}

/** A name such as "site_utm32" would mislead once the numbers are in another system. */
function nameExport({label, table}: Survey, system: string | null): string {
  const isMoved = system !== null && system !== table.metadata.crs?.id;
  const name = label.replace(/\.(kof|csv|txt|geojson)\b/i, '');
  const stem = isMoved ? name.replace(/[ _-]*(epsg|utm|ntm)[ _-]?\d+/gi, '') : name;
  return `${stem || 'survey'}-${isMoved ? system.replace('EPSG:', 'epsg') : 'export'}`;
}

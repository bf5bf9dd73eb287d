import {zipSync} from 'fflate';
import {writeSurvey, type KOFSurveyFormat, type KOFSurveyInput} from 'loaders.gl-kof/convert';
import {getCodeColors} from '../codes/stored-colors.js';
import {describeProblem, type Problem} from '../language/describe.js';
import {AppError, getTexts} from '../language/texts.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {moveFeature, type Survey} from '../surveys/survey.js';
import {findFreeName, nameExport, toSuffix} from './file-names.js';
import {checkNames} from './name-clashes.js';

export type Format = KOFSurveyFormat;

/** The selected file, or all that are shown: each on its own in a zip, or merged into one. */
export type Scope = 'one' | 'zip' | 'merged';

export interface ExportOptions {
  /** CSV: whether to mark the names that Excel would turn into numbers or dates. */
  isForExcel: boolean;
  /** KOF: UTF-8 in place of Windows-1252. */
  isUtf8: boolean;
}

export interface ExportChoices extends ExportOptions {
  format: Format;
  /** `null` for plans, which keep their local coordinates. */
  system: string | null;
}

export interface ExportWarning {
  /** `null` when it is about the export as a whole. */
  survey: Survey | null;
  problem: Problem;
}

export interface Export {
  file: File;
  warnings: ExportWarning[];
}

/** Writes what the filters show of the surveys. */
export function exportSurveys(surveys: Survey[], scope: Scope, choices: ExportChoices): Export {
  if (scope === 'zip') return exportZip(surveys, choices);
  const {format, system} = choices;
  const {content, warnings} = write(surveys, choices);
  if (scope === 'one')
    return {file: new File([content], `${nameExport(surveys[0], system)}.${format}`), warnings};
  const clashes = checkNames(surveys).map(problem => ({survey: null, problem}));
  const name = `${getTexts().exports.stems.merged}-${toSuffix(system)}.${format}`;
  return {file: new File([content], name), warnings: [...clashes, ...warnings]};
}

function exportZip(surveys: Survey[], choices: ExportChoices): Export {
  const entries: Record<string, Uint8Array> = {};
  const warnings: ExportWarning[] = [];
  for (const survey of surveys) {
    const system = survey.isPlan ? null : choices.system;
    const stem = nameExport(survey, system);
    const name = findFreeName(stem, choices.format, Object.keys(entries));
    if (name !== `${stem}.${choices.format}`)
      warnings.push({survey, problem: texts => texts.exports.renamed(name)});
    try {
      const written = write([survey], {...choices, system});
      entries[name] = new Uint8Array(written.content);
      for (const {problem} of written.warnings) warnings.push({survey, problem});
    } catch (error) {
      throw new AppError(() => `${survey.label}: ${describeProblem(error as Error)}`);
    }
  }
  const name = `${getTexts().exports.stems.zip}-${toSuffix(choices.system)}.zip`;
  return {file: new File([zipSync(entries) as BlobPart], name), warnings};
}

function write(
  surveys: Survey[],
  {format, system, isForExcel, isUtf8}: ExportChoices
): {content: ArrayBuffer; warnings: ExportWarning[]} {
  const warnings: ExportWarning[] = [];
  const colors = surveys.flatMap(({id}) => [...getCodeColors(id)]);
  const content = writeSurvey(surveys.map(getShownTable), {
    format,
    targetCrs: system,
    encoding: isUtf8 ? 'utf-8' : 'windows-1252',
    excelGuards: isForExcel,
    colors: Object.fromEntries(colors),
    onWarning: problem =>
      warnings.push({survey: surveys[problem.tableIndex ?? -1] ?? null, problem})
  });
  return {content, warnings};
}

/** The features that the filters show, as a table. A plan gets its local coordinates back. */
export function getShownTable(survey: Survey): KOFSurveyInput {
  const {table, label, isPlan, grid} = survey;
  const features = listShownFeatures(survey);
  // A merged export names each file as the list does. Two open files can have one file name.
  const metadata = {...table.metadata, fileName: label};
  if (!isPlan || !grid) return {...table, features, metadata};
  return {
    ...table,
    features: features.map(feature => moveFeature(feature, grid.fromMap)),
    metadata: {...metadata, targetCrs: 'source'}
  };
}

import {openKofFiles, type DroppedSurvey, type KOFChoices} from 'loaders.gl-kof/kepler';
import {haveSameColumns} from '../lists/columns.js';
import {sendToMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';
import {clearProblems} from './problems.js';

/** Reads a survey's file in another system. Its layers and filters stay. */
export function readAgain(survey: Survey, sourceCrs: string): void {
  if (!survey.source) return;
  clearProblems();
  openAs(survey, survey.source.file, setSystem(survey.source.choices, sourceCrs));
}

/**
 * A file that is dropped again keeps the system and columns that the user chose for it. Gives `true`
 * if the file is being read again with those, so that the dropped table must be skipped.
 */
export function keepChoices(earlier: Survey, {file, table, choices}: DroppedSurvey): boolean {
  const {sourceCrs, columns} = earlier.source?.choices ?? {};
  const {crs} = table.metadata;
  const keepsSystem = sourceCrs && (!crs || crs.source === 'inferred');
  const keepsColumns = columns && !choices.columns && haveSameColumns(earlier.table, table);
  if (!keepsSystem && !keepsColumns) return false;
  const kept = keepsColumns ? {...choices, columns} : choices;
  openAs(earlier, file, keepsSystem ? setSystem(kept, sourceCrs) : kept);
  return true;
}

/** A plan has `targetCrs: 'source'` among its choices. */
function setSystem(choices: KOFChoices, sourceCrs: KOFChoices['sourceCrs']): KOFChoices {
  return {...choices, sourceCrs, targetCrs: undefined};
}

function openAs({id, label}: Survey, file: File, choices: KOFChoices): void {
  sendToMap(openKofFiles([{file, choices, datasetId: id, label}]));
}

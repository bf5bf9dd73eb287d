import type {KOFTable} from 'loaders.gl-kof';
import {openKofFiles} from 'loaders.gl-kof/kepler';
import {sendToMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';
import {clearProblems} from './problems.js';

/** Reads a survey's file in another system. Its layers and filters stay. */
export function readAgain(survey: Survey, sourceCrs: string): void {
  if (!survey.source) return;
  clearProblems();
  openAs(survey, survey.source.file, sourceCrs);
}

/**
 * A file that is dropped again is not guessed anew, once the user has chosen its system. Says
 * whether the file is being opened in that system, in place of this table.
 */
export function keepChosenSystem(earlier: Survey, file: File, table: KOFTable): boolean {
  const chosen = earlier.source?.choices.sourceCrs;
  const {crs} = table.metadata;
  if (!chosen || (crs && crs.source !== 'inferred')) return false;
  openAs(earlier, file, chosen);
  return true;
}

function openAs({id, label, source}: Survey, file: File, sourceCrs: string): void {
  // A plan has `targetCrs: 'source'` among its choices.
  const choices = {...source?.choices, sourceCrs, targetCrs: undefined};
  sendToMap(openKofFiles([{file, choices, datasetId: id, label}]));
}

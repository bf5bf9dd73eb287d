import {openKofFiles} from 'loaders.gl-kof/kepler';
import {sendToMap} from '../map/map-store.js';
import {clearProblems} from '../open/problems.js';
import type {Source, Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {toFile} from './drafts.js';
import type {Draft} from './edits.js';

/** Reads a survey from other bytes. Gives `undefined`, and leaves it as it was, if that fails. */
export async function openDraft(
  {id, label}: Survey,
  {file: {name}, choices}: Source,
  draft: Draft
): Promise<Survey | undefined> {
  const file = toFile(draft, name);
  clearProblems();
  await sendToMap(openKofFiles([{file, choices, datasetId: id, label}]));
  return surveys.get().find(({source}) => source?.file === file);
}

import type {AppError} from '../language/texts.js';
import {zoomToSurveys} from '../map/view.js';
import {readDraft} from '../edit/drafts.js';
import {isVersionOf} from '../edit/edits.js';
import {listTyping} from '../edit/typing.js';
import sampleUrl from '../sample.kof';
import type {Survey} from '../surveys/survey.js';
import {removeSurvey, selectedId, surveys} from '../surveys/surveys.js';
import {fetchFile} from './fetch-file.js';
import {openFiles} from './inbox.js';
import {askForUrl} from './url-dialog.js';

let sample: File | undefined;
let linked: File | undefined;
let isDismissed = false;

/** Opens the file that `?url=` names, or else the sample, unless files have been brought back. */
export async function openFirstFile(): Promise<void> {
  const url = new URLSearchParams(location.search).get('url');
  if (!url && surveys.get().length > 0) return;
  try {
    const file = await fetchFile(url || sampleUrl);
    if (url) return await openLinked(file);
    sample = file;
    if (!isDismissedSample(file)) openFiles([file]);
  } catch (error) {
    askForUrl(url || sampleUrl, error as AppError);
  }
}

/** A reload fetches the file again. If it is open already, it stays, with its choices and edits. */
async function openLinked(file: File): Promise<void> {
  const {bytes} = await readDraft(file);
  const open = surveys.get().find(({source}) => source && isVersionOf(source.draft, bytes));
  linked = file;
  if (!open) return openFiles([file]);
  selectedId.set(open.id);
  zoomToSurveys([open]);
}

/** Whether `?url=` named the file. Nobody chose it just now, so the app asks before it replaces one. */
export function isLinked(file: File): boolean {
  return file === linked;
}

/** Once the user has typed in the sample, it counts as their own file. */
export function isSample({id, source}: Survey): boolean {
  return source !== null && source.file === sample && listTyping(id).length === 0;
}

/** The sample leaves before the user's files are read, so that it cannot affect the guess of their system. */
export function dismissSample(dropped: File[]): void {
  if (dropped[0] === sample) return;
  isDismissed = true;
  for (const {id} of surveys.get().filter(isSample)) removeSurvey(id);
}

/** Whether this is the sample, and a drop came before it was shown. */
export function isDismissedSample(file: File): boolean {
  return isDismissed && file === sample && !surveys.get().some(({source}) => source?.file === file);
}

import type {AppError} from '../language/texts.js';
import sampleUrl from '../sample.kof';
import type {Survey} from '../surveys/survey.js';
import {removeSurvey, surveys} from '../surveys/surveys.js';
import {fetchFile} from './fetch-file.js';
import {openFiles} from './inbox.js';
import {askForUrl} from './url-dialog.js';

let sample: File | undefined;
let isDismissed = false;

/** Opens the file that `?url=` names, or else the sample. */
export async function openFirstFile(): Promise<void> {
  const url = new URLSearchParams(location.search).get('url');
  try {
    const file = await fetchFile(url || sampleUrl);
    if (!url) sample = file;
    if (!isDismissedSample(file)) openFiles([file]);
  } catch (error) {
    askForUrl(url || sampleUrl, error as AppError);
  }
}

export function isSample({source}: Survey): boolean {
  return source !== null && source.file === sample;
}

/** The sample leaves before the user's files are read, so that it cannot sway where they land. */
export function dismissSample(dropped: File[]): void {
  if (dropped[0] === sample) return;
  isDismissed = true;
  for (const {id} of surveys.get().filter(isSample)) removeSurvey(id);
}

/** Whether this is the sample, and a drop came before it was shown. */
export function isDismissedSample(file: File): boolean {
  return isDismissed && file === sample;
}

// The way from a drop to a survey: what happens before kepler.gl reads a file, and after.
import {ActionTypes, removeNotification, unwrap} from '@kepler.gl/actions';
import {KOFError} from 'loaders.gl-kof';
import {type DroppedSurvey, type KOFMiddlewareOptions} from 'loaders.gl-kof/kepler';
import type {AnyAction, Middleware} from 'redux';

import type {Problem} from '../language/describe.js';
import {language} from '../language/language.js';
import type {Phrase} from '../language/texts.js';
import {lateDrops, offerColumns} from '../lists/choose-columns.js';
import {isReadAsSurvey} from '../lists/choose-reader.js';
import {getMap, sendToMap} from '../map/map-store.js';
import {isMadeByApp, readDraft} from '../edit/drafts.js';
import {areEqual} from '../edit/edits.js';
import {warnOfOutdated} from '../saved-maps/outdated.js';
import {drawAsPlan} from '../surveys/plan.js';
import {hasUnsavedWork} from '../surveys/survey.js';
import {expectSurvey, surveys} from '../surveys/surveys.js';
import {askForCrs} from './crs-dialog.js';
import {dismissSample, isDismissedSample, isLinked} from './first-file.js';
import {clearProblems, reportProblem} from './problems.js';
import {keepChoices} from './read-again.js';
import {announceReplacement} from './replace.js';
import {askAboutSameName, isSameJob} from './same-name.js';
import {unpackZips} from './unzip.js';

const UNREADABLE: Phrase = texts => texts.open.unreadable;

export const kofOptions: KOFMiddlewareOptions = {
  notifications: false,
  language: language.get,
  pointLists: isReadAsSurvey,
  resolveCrs: request => (request.places.length > 0 ? askForCrs(request) : 'source'),
  onFileError: ({file, error}) =>
    reportProblem(file.name, toProblem(error), offerColumns(file, error)),

  async beforeAdd(survey) {
    const {file, options, choices, leansOn, reason, datasetId, label} = survey;
    const draft = await readDraft(file);
    if (isDismissedSample(file)) return null;
    if (reason === 'opened' && losesAllPositions(survey)) {
      reportProblem(label, texts => texts.open.nothingFits);
      return null;
    }
    const isDropped = reason === 'dropped' || lateDrops.delete(file);
    const name = isDropped ? await chooseName(survey) : {datasetId, label};
    if (!name) return null;
    const isPlan = survey.table.metadata.targetCrs === 'source';
    const table = isPlan ? drawAsPlan(survey.table, surveys.get()) : survey.table;
    if (reason === 'recomputed')
      reportProblem(label, findLoss(table.metadata) ?? (texts => texts.open.recomputed(leansOn)));
    warnOfOutdated(name.label);
    const earlier = surveys.get().find(({id}) => id === name.datasetId);
    const isSameFile = earlier?.source && areEqual(earlier.source.draft.bytes, draft.bytes);
    if (earlier && !isSameFile && !isMadeByApp(file)) announceReplacement(earlier, table);
    const source = {file, draft, options, choices};
    expectSurvey(name.datasetId, name.label, {table, source}, reason !== 'recomputed');
    return {...name, table};
  }
};

/** The warning to show if a recomputed survey has lost its points, or the file of its known points. */
function findLoss({warnings, counts}: DroppedSurvey['table']['metadata']): Problem | undefined {
  if (counts.features > 0) return warnings.find(({code}) => code === 'control-removed');
  return warnings.find(({details}) => details?.kind === 'waits-for-points') ?? warnings[0];
}

function toProblem(error: unknown): Problem {
  if (error instanceof KOFError) return error;
  // A browser throws a DOMException for a file that has been saved over or deleted since it was dropped.
  return error instanceof DOMException ? texts => texts.open.fileGone : UNREADABLE;
}

/** Whether the user has chosen another system for an open survey, and nothing is left of it. */
function losesAllPositions({datasetId, table, choices}: DroppedSurvey): boolean {
  const earlier = surveys.get().find(({id}) => id === datasetId);
  const isOtherSystem = choices.sourceCrs !== earlier?.source?.choices.sourceCrs;
  return Boolean(earlier?.bounds) && isOtherSystem && table.features.length === 0;
}

/** Another version of an open survey gets that survey's name. Gives `null` to skip the table. */
async function chooseName(
  dropped: DroppedSurvey
): Promise<{datasetId: string; label: string} | null> {
  const {file, table, datasetId, label} = dropped;
  const sameNameFiles = surveys
    .get()
    .filter(({id}) => id === datasetId || id.startsWith(`${datasetId}-`));
  const {bytes} = await readDraft(file);
  const identical = sameNameFiles.find(({source}) => source && areEqual(source.draft.bytes, bytes));
  const earlier = identical ?? sameNameFiles.find(survey => isSameJob(survey, table));
  // The user is asked before edits, typing or a stored file are replaced.
  if (earlier && !identical && (hasUnsavedWork(earlier) || isLinked(file))) {
    const reason = hasUnsavedWork(earlier) ? 'changed' : 'kept';
    const name = await askAboutSameName(surveys.get(), earlier.id, table, reason);
    if (name?.datasetId !== earlier.id) return name;
  }
  if (earlier)
    return keepChoices(earlier, dropped) ? null : {datasetId: earlier.id, label: earlier.label};
  return sameNameFiles.some(({id}) => id === datasetId)
    ? askAboutSameName(surveys.get(), datasetId, table)
    : {datasetId, label};
}

/** Sees every drop, also one on kepler.gl's own dialog, and every file that it fails to read. */
export const openMiddleware: Middleware = () => next => (action: AnyAction) => {
  const inner: AnyAction = unwrap(action);
  if (inner.type === ActionTypes.LOAD_FILES) {
    const files: File[] = [...inner.files];
    if (files.length === 0) return action;
    clearProblems();
    dismissSample(files);
    return unpackZips(files).then(unpacked => next({...inner, files: unpacked}));
  }
  if (inner.type !== ActionTypes.LOAD_FILES_ERR || inner.error instanceof KOFError)
    return next(action);

  // kepler.gl's own notice has neither the file's name nor room for the message.
  const earlier = getMap().uiState.notifications;
  const result = next(action);
  reportProblem(inner.fileName, UNREADABLE);
  for (const notice of getMap().uiState.notifications)
    if (!earlier.includes(notice)) sendToMap(removeNotification(notice.id));
  return result;
};

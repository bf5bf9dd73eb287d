// The way from a drop to a survey: what happens before kepler.gl reads a file, and after.
import {ActionTypes, removeNotification, unwrap} from '@kepler.gl/actions';
import {KOFError} from 'loaders.gl-kof';
import {type KOFMiddlewareOptions} from 'loaders.gl-kof/kepler';
import type {AnyAction, Middleware} from 'redux';

import type {Phrase} from '../language/texts.js';
import {getMap, sendToMap} from '../map/map-store.js';
import {drawAsPlan} from '../surveys/plan.js';
import {expectSurvey, surveys} from '../surveys/surveys.js';
import {askForCrs} from './crs-dialog.js';
import {dismissSample, isDismissedSample} from './first-file.js';
import {clearProblems, reportProblem} from './problems.js';
import {keepChosenSystem} from './read-again.js';
import {askAboutNamesake, isSameJob} from './same-name.js';
import {unpackZips} from './unzip.js';

const UNREADABLE: Phrase = texts => texts.open.unreadable;

export const kofOptions: KOFMiddlewareOptions = {
  notifications: false,
  resolveCrs: request => (request.places.length > 0 ? askForCrs(request) : 'source'),
  onFileError: ({file, error}) =>
    reportProblem(file.name, error instanceof KOFError ? error : UNREADABLE),

  async beforeAdd({file, table, options, datasetId, label}) {
    if (isDismissedSample(file)) return null;
    let reading = {table, source: {file, options}};
    let name: {datasetId: string; label: string} | null = {datasetId, label};
    const namesakes = surveys
      .get()
      .filter(({id}) => id === datasetId || id.startsWith(`${datasetId}-`));
    const earlier = namesakes.find(survey => isSameJob(survey, table));
    if (earlier) {
      name = {datasetId: earlier.id, label: earlier.label};
      reading = await keepChosenSystem(earlier, reading);
    } else if (namesakes.some(({id}) => id === datasetId)) {
      name = await askAboutNamesake(surveys.get(), datasetId, table);
    }
    if (!name) return null;
    if (reading.table.metadata.targetCrs === 'source')
      reading.table = drawAsPlan(table, surveys.get());
    expectSurvey(name.datasetId, name.label, reading);
    return {...name, table: reading.table};
  }
};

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

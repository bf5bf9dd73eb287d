// Computes again the surveys that take their system or known points from others, after another
// survey has come, changed or gone.
import {recomputeSurveys, toDependentFile} from '../surveys/dependent-files.js';
import type {Survey} from '../surveys/survey-file.js';
import {createPayload} from '../data/payload.js';
import {addBox, type KeplerDataset} from '../data/survey.js';
import {actions} from './actions.js';
import {findShown, forgetClosed, isOutOfDate, listInputs} from './held-files.js';
import {listMapNeighbours} from './map-neighbours.js';
import {callBeforeAdd} from './open-surveys.js';
import type {JobContext, MapFile} from './state.js';

export async function refreshSurveys(context: JobContext): Promise<void> {
  const {map, held, pendingDatasets} = context;
  await pendingDatasets.whenIdle(map);
  forgetClosed(map, held);
  if (context.isGivenUp() || !isOutOfDate(map, held)) return;
  held.inputs = listInputs(map, held);
  const dependents = [...held.byId.values()].map(({dependent}) => dependent);
  for (const survey of await recomputeSurveys(dependents, listMapNeighbours(map)))
    await showRecomputed(context, survey);
  // Check again, since the open surveys may have changed while these were computed.
  await refreshSurveys(context);
}

async function showRecomputed(context: JobContext, survey: Survey<MapFile>): Promise<void> {
  const {map, held, pendingDatasets, notifier, options} = context;
  const {id, original} = survey.file;
  await pendingDatasets.whenIdle(map);
  forgetClosed(map, held);
  const entry = held.byId.get(id);
  if (!entry || context.isGivenUp()) return;
  try {
    const dataset = await callBeforeAdd(survey, 'recomputed', options);
    const wasClosed = !held.byId.has(id) && Boolean(dataset?.data.rows.length);
    if (wasClosed || context.isGivenUp()) return;
    if (dataset) {
      replaceDataset(context, dataset);
      notifier.showRecomputed(map, dataset, survey.outcome.controlSources);
    }
  } catch (error) {
    if (!survey.outcome.table) map.send(actions.removeDataset(id));
    for (const action of notifier.reportError(original, error)) map.send(action);
  }
  // Removing a dataset also forgets its held file. Put the file back, since a survey that has only
  // lost its positions may get them again from another file.
  held.byId.set(id, entry);
  await pendingDatasets.whenIdle(map);
  entry.dependent = toDependentFile(survey) ?? entry.dependent;
  entry.shown = findShown(map, id);
}

function replaceDataset({map, notifier, options}: JobContext, dataset: KeplerDataset): void {
  const {id} = dataset.info;
  const hasPositions = dataset.data.rows.length > 0;
  if (hasPositions && findShown(map, id)) {
    // The view must not jump to this survey: the user opened or removed a different file.
    const replacement = {
      datasetToReplaceId: id,
      datasetToUse: dataset,
      options: {centerMap: false}
    };
    map.send(actions.replaceDataInMap(replacement));
    notifier.showWarnings(map, dataset);
    return;
  }
  // Points that can no longer be computed must not stay on the map.
  if (!hasPositions) map.send(actions.removeDataset(id));
  map.send(actions.addDataToMap(createPayload([addBox(dataset)], options.style ?? true)));
}

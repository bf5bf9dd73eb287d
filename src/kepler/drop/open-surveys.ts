// Takes files that have each been read on their own, resolves their dependencies, and puts them on
// the map as datasets.
import {computeSurveys} from '../surveys/compute-surveys.js';
import type {Neighbour} from '../surveys/neighbours.js';
import type {Survey} from '../surveys/survey-file.js';
import {listPlaces} from '../surveys/systems.js';
import {createDataset, type KeplerDataset} from '../data/survey.js';
import type {Action} from './actions.js';
import {askAboutSystems} from './ask-crs.js';
import {findShown, hold} from './held-files.js';
import {listMapNeighbours} from './map-neighbours.js';
import type {DroppedSurvey} from './options.js';
import type {JobContext, MapFile} from './state.js';

/** Files that came together. */
interface FileGroup {
  surveys: Survey<MapFile>[];
  /** All the files, including those that are not surveys and that kepler.gl reads itself. */
  files: File[];
  reason: 'dropped' | 'opened';
  /** Puts the datasets on the map. */
  add(datasets: KeplerDataset[]): void;
}

/** Puts the surveys on the map. A file that fails or is skipped does not stop the others. */
export async function openSurveys(context: JobContext, group: FileGroup): Promise<void> {
  const {map, pendingDatasets, notifier, options} = context;
  await pendingDatasets.whenIdle(map);
  const surveys = await compute(context, group);
  const accepted: {survey: Survey<MapFile>; dataset: KeplerDataset}[] = [];
  const errors: Action[] = [];
  for (const survey of surveys) {
    if (context.isGivenUp()) return;
    try {
      const dataset = await callBeforeAdd(survey, group.reason, options);
      if (dataset) accepted.push({survey, dataset});
    } catch (error) {
      errors.push(...notifier.reportError(survey.file.original, error));
    }
  }
  if (context.isGivenUp()) return;
  group.add(accepted.map(({dataset}) => dataset));
  // Send the errors only after the drop has ended. During a drop, an error action makes kepler.gl
  // go on to the next file.
  for (const error of errors) map.send(error);

  await pendingDatasets.whenIdle(map);
  for (const {survey, dataset} of accepted) {
    const {id, label} = dataset.info;
    await hold(context, {...survey, file: {...survey.file, id, label}});
  }
  warnOfOutdated(
    context,
    accepted.map(({dataset}) => dataset.info.label)
  );
  if (options.resolveCrs) return;
  // Without `resolveCrs`, a file of unknown system is kept, since a later survey may place it.
  for (const survey of surveys) {
    const isUnplaced = !survey.outcome.table && listPlaces(survey.alone).length > 0;
    if (isUnplaced && !findShown(map, survey.file.id)) await hold(context, survey);
  }
}

/**
 * Warns that a survey from a saved map may be out of date, when the file that gave it its known
 * points is opened again. The survey cannot be computed again, since we do not have its own file.
 */
function warnOfOutdated({map, held, notifier}: JobContext, openedLabels: string[]): void {
  for (const survey of map.listSurveys()) {
    if (held.byId.has(survey.id) || openedLabels.includes(survey.label)) continue;
    const {stations = []} = survey.metadata.kof;
    // Maps from older releases lack `knownPoints`.
    const sources = stations.flatMap(({knownPoints = []}) => knownPoints.map(({source}) => source));
    const controlSource = openedLabels.find(label => sources.includes(label));
    if (controlSource) notifier.showOutdated(map, survey, controlSource);
  }
}

/**
 * Asks the app about unknown systems first, since a file that gets its system that way can help to
 * place the others.
 */
async function compute({map, options}: JobContext, group: FileGroup): Promise<Survey<MapFile>[]> {
  const {surveys, files} = group;
  const open = (): Neighbour[] => listMapNeighbours(map);
  if (!options.resolveCrs) return computeSurveys(surveys, open());
  const answered = await askAboutSystems(surveys, {files, open: open()}, options.resolveCrs);
  // A file that fails even with the answer of `resolveCrs` keeps its error. It is left out here, so
  // that no neighbour can give it a system.
  const computed = await computeSurveys(
    answered.filter(({alone}) => alone.table),
    open()
  );
  return answered.map(survey => computed.find(({file}) => file === survey.file) ?? survey);
}

/**
 * Shows a table to the app's callbacks, and gives its dataset, or `null` if the app skips it.
 * @throws the file's own error, or that of a callback.
 */
export async function callBeforeAdd(
  {file, outcome}: Survey<MapFile>,
  reason: DroppedSurvey['reason'],
  {beforeAdd, onFileRead}: JobContext['options']
): Promise<KeplerDataset | null> {
  const {table, options, controlSources} = outcome;
  if (!table) throw outcome.error;
  const {id, label, original, choices} = file;
  const leansOn = [...new Set(controlSources.map(controlSource => controlSource.label))];
  const survey = {file: original, table, options, datasetId: id, label, reason, choices, leansOn};
  const change = await beforeAdd?.(survey);
  if (change === null) return null;
  const name = reason === 'recomputed' ? {} : change;
  const dataset = createDataset(
    change?.table ?? table,
    name?.datasetId ?? id,
    name?.label ?? label
  );
  if (dataset.data.rows.length > 0) onFileRead?.({datasetId: dataset.info.id, file: original});
  return dataset;
}

// The surveys that are open. kepler.gl's datasets decide which those are, so that removing one in
// its side panel, or opening a saved map, needs nothing more.
import {removeDataset} from '@kepler.gl/actions';
import type {Datasets, KeplerTable} from '@kepler.gl/table';
import {rememberSwitches} from '../codes/code-filter.js';
import {matchColors} from '../codes/match-colors.js';
import {findMap, sendToMap} from '../map/map-store.js';
import {zoomToSurveys} from '../map/view.js';
import {createState} from '../ui/shared-state.js';
import {restoreTable} from './from-dataset.js';
import type {Grid} from './grid.js';
import {isOnPlan} from './plan.js';
import {createSurvey, type Reading, type Survey} from './survey.js';

export const surveys = createState<Survey[]>([]);
export const selectedId = createState('');

/** By id: what has been read, until kepler.gl has made its dataset. */
const expected = new Map<string, {reading: Reading; adjust: (survey: Survey) => void}>();
/** The tables of surveys that were computed again. They leave the selection alone. */
const recomputed = new WeakSet<Reading['table']>();
/** By a dataset's rows, which stay the same object until it is replaced. */
const known = new WeakMap<object, Survey>();
let followed: Datasets | undefined;

export function useSelectedSurvey(): Survey | undefined {
  const id = selectedId.use();
  const all = surveys.use();
  return all.find(survey => survey.id === id) ?? all[0];
}

/** The grid for a place on the map: the selected survey's, unless only one of them is on a plan. */
export function findGridAt(position: number[]): Grid | null {
  const fitting = surveys.get().filter(({grid, isPlan}) => grid && isPlan === isOnPlan(position));
  return (fitting.find(({id}) => id === selectedId.get()) ?? fitting[0])?.grid ?? null;
}

/** Says what a dataset that is on its way was read from. A file without positions gets none. */
export function expectSurvey(
  id: string,
  label: string,
  reading: Reading,
  isRequested = true
): void {
  if (!isRequested) recomputed.add(reading.table);
  if (reading.table.features.length > 0) {
    const earlier = surveys.get().find(survey => survey.id === id);
    expected.set(id, {
      reading,
      adjust: earlier ? rememberSwitches(earlier) : () => matchColors(id)
    });
    return;
  }
  removeSurvey(id);
  setSurveys([...surveys.get(), createSurvey(id, label, reading)]);
  if (isRequested) selectedId.set(id);
}

export function removeSurvey(id: string): void {
  expected.delete(id);
  sendToMap(removeDataset(id));
  setSurveys(surveys.get().filter(survey => survey.id !== id));
}

/** Calls `listener` with the id of each survey that is closed, however that happens. */
export function subscribeToRemovals(listener: (id: string) => void): void {
  let earlier = surveys.get();
  // An edited file without positions leaves the list for a moment, so the check waits.
  surveys.subscribe(() =>
    queueMicrotask(() => {
      const ids = surveys.get().map(({id}) => id);
      const removed = earlier.filter(({id}) => !ids.includes(id));
      earlier = surveys.get();
      for (const {id} of removed) listener(id);
    })
  );
}

/** Updates the list from kepler.gl's datasets. It is called after each change of the store. */
export function followDatasets(): void {
  const datasets = findMap()?.visState.datasets;
  if (!datasets || datasets === followed) return;
  followed = datasets;
  const ours = Object.values(datasets).filter(({metadata}) => metadata.kof);
  const added = ours
    .filter(({dataContainer}) => !known.has(dataContainer))
    .map(toSurveyFromDataset)
    .filter(({table}) => !recomputed.has(table));
  // A dataset is absent while it is replaced, but its file is still open.
  const withoutDataset = surveys
    .get()
    .filter(({id, bounds}) => !datasets[id] && (!bounds || expected.has(id)));
  setSurveys([...withoutDataset, ...ours.map(findSurvey)]);
  if (added.length === 0) return;

  // One view cannot hold both a plan and a site.
  const placed = added.filter(({isPlan}) => !isPlan);
  const shown = placed.length > 0 ? placed : added;
  selectedId.set((surveys.get().find(survey => shown.includes(survey)) as Survey).id);
  if (shown.length < added.length) zoomToSurveys(shown);
}

function toSurveyFromDataset(dataset: KeplerTable): Survey {
  const {reading = {table: restoreTable(dataset), source: null}, adjust} =
    expected.get(dataset.id) ?? {};
  expected.delete(dataset.id);
  const survey = createSurvey(dataset.id, dataset.label, reading);
  // This waits for the action that is under way, since that also restores the filters.
  if (adjust) queueMicrotask(() => adjust(survey));
  known.set(dataset.dataContainer, survey);
  return survey;
}

/** A dataset can be renamed in kepler.gl. */
function findSurvey({dataContainer, label}: KeplerTable): Survey {
  const survey = known.get(dataContainer) as Survey;
  if (survey.label !== label) known.set(dataContainer, {...survey, label});
  return known.get(dataContainer) as Survey;
}

function setSurveys(list: Survey[]): void {
  surveys.set(list.sort((a, b) => a.label.localeCompare(b.label, 'nb', {numeric: true})));
}

// A file depends on other open surveys when it takes its system or known points from them (see
// surveys/dependent-files.ts). Such files are held, to be computed again when the others change.
import {toDependentFile} from '../surveys/dependent-files.js';
import type {Survey} from '../surveys/survey-file.js';
import type {KOFDatasetMetadata} from '../data/dataset.js';
import type {MapHandle} from './maps.js';
import {copyBytes} from './read-file.js';
import type {HeldFile, HeldFiles, JobContext, MapFile} from './state.js';

/**
 * Keeps a file that has just been opened, if other surveys can change its result. Any earlier
 * version of the file is forgotten.
 */
export async function hold({map, held}: JobContext, survey: Survey<MapFile>): Promise<void> {
  const {id} = survey.file;
  held.byId.delete(id);
  const dependent = toDependentFile(survey);
  const shown = findShown(map, id);
  // If a file has positions but no dataset, the app has rejected or removed it, so it is not kept.
  if (!dependent || (!shown && survey.outcome.table?.features.length)) return;
  const entry: HeldFile = {dependent, shown};
  held.byId.set(id, entry);
  // If the file cannot be copied, keep the original: the error is reported when it is next read.
  dependent.file = await copyBytes(map, dependent.file).catch(() => dependent.file);
}

/**
 * Forgets the files whose dataset has been removed or replaced. Call it only when kepler.gl is not
 * creating a dataset, since a dataset is also absent for a moment while we replace it.
 */
export function forgetClosed(map: MapHandle, {byId}: HeldFiles): void {
  for (const [id, {shown}] of byId) if (findShown(map, id) !== shown) byId.delete(id);
}

/**
 * Gives one object for each open survey, the same one until the survey is replaced. Comparing two
 * such sets shows whether a survey has come, changed or gone.
 */
export function listInputs(map: MapHandle, {byId}: HeldFiles): Set<object> {
  const stillOpen = [...byId].filter(([id, {shown}]) => findShown(map, id) === shown);
  const others = map.listSurveys().filter(({id}) => !stillOpen.some(([heldId]) => heldId === id));
  return new Set([
    ...stillOpen.map(([, file]) => file),
    ...others.map(({metadata}) => metadata.kof)
  ]);
}

export function isOutOfDate(map: MapHandle, held: HeldFiles): boolean {
  if (held.byId.size === 0) return false;
  const inputs = listInputs(map, held);
  return inputs.size !== held.inputs.size || [...inputs].some(input => !held.inputs.has(input));
}

export function findShown(map: MapHandle, id: string): KOFDatasetMetadata | undefined {
  return map.state?.visState.datasets[id]?.metadata?.kof;
}

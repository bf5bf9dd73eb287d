// A dependent file is one whose table can change with the other open surveys. Only such a file has
// to be kept after it has been read, and computed again when the others change.
import type {CrsPlace} from '../../problems/crs-place.js';
import {computeSurveys} from './compute-surveys.js';
import {lacksPoints} from './fit.js';
import {listTablePoints, toNeighbour, type Neighbour} from './neighbours.js';
import {
  listClosedControlSources,
  readFile,
  startSurvey,
  type Outcome,
  type Survey,
  type SurveyFile
} from './survey-file.js';
import {findPreferredSystem, listPlaces} from './systems.js';

/**
 * What is kept of a file that can depend on other surveys. Its table can be large, and is not kept.
 */
export interface DependentFile<File extends SurveyFile = SurveyFile> {
  file: File;
  /** Whether it lacks known points when it is read alone. */
  needsPoints: boolean;
  /** Where each possible system would put the site. A neighbour can choose between them. */
  places: CrsPlace[];
  /** The system of the file when it is read alone. `system` is the one in its latest result. */
  ownSystem: string | undefined;
  system: string | undefined;
  /** Sums up the parts of the result that a neighbour can affect, to show if they have changed. */
  fingerprint: string;
}

/** Gives `null` for a file that no neighbour can change. */
export function toDependentFile<File extends SurveyFile>({
  file,
  alone,
  outcome
}: Survey<File>): DependentFile<File> | null {
  const places = listPlaces(alone);
  const needsPoints = lacksPoints(alone.table);
  if (!needsPoints && places.length === 0) return null;
  return {
    file: {...file, previousControlSources: outcome.controlSources},
    needsPoints,
    places,
    ownSystem: alone.table?.metadata.crs?.id,
    system: outcome.table?.metadata.crs?.id,
    fingerprint: takeFingerprint(outcome)
  };
}

/**
 * Computes the dependent files again, and gives those whose result has changed. `open` has every
 * survey that is shown, so it includes the dependent files that have positions.
 */
export async function recomputeSurveys<File extends SurveyFile>(
  dependents: DependentFile<File>[],
  open: Neighbour[]
): Promise<Survey<File>[]> {
  const surveys: Survey<File>[] = [];
  const readAlone = async ({file}: DependentFile<File>): Promise<unknown> =>
    surveys.push(startSurvey(file, await readFile(file)));
  const listUnread = (): Neighbour[] =>
    open.filter(({id}) => !surveys.some(({file}) => file.id === id));

  for (const dependent of dependents) if (dependent.needsPoints) await readAlone(dependent);
  // The remaining files can only get a system from a neighbour. They can be huge, so each is read
  // only if its system will change.
  const neighbours = surveys
    .flatMap(({file, alone}) => toNeighbour(file, alone.table))
    .concat(listUnread());
  for (const dependent of dependents)
    if (!dependent.needsPoints && willMove(dependent, neighbours)) await readAlone(dependent);

  const fingerprints = new Map(dependents.map(({file, fingerprint}) => [file.id, fingerprint]));
  return (await computeSurveys(surveys, listUnread())).filter(
    ({file, outcome}) => takeFingerprint(outcome) !== fingerprints.get(file.id)
  );
}

function willMove(
  {file, places, ownSystem, system}: DependentFile,
  neighbours: Neighbour[]
): boolean {
  const preferred = findPreferredSystem(
    places,
    neighbours,
    listClosedControlSources(file, neighbours)
  );
  return (preferred?.place.id ?? ownSystem) !== system;
}

function takeFingerprint({table, error}: Outcome): string {
  if (!table) return String(error);
  const {crs, stations, warnings} = table.metadata;
  const computed = stations.length > 0 ? listTablePoints(table).filter(({method}) => method) : [];
  const positions = computed.map(({northing, easting, height}) => [northing, easting, height]);
  return JSON.stringify([crs, stations, warnings, positions]);
}

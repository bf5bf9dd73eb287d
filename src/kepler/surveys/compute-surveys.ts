import {supplyKnownPoints} from './known-points.js';
import {toNeighbour, type Neighbour} from './neighbours.js';
import {
  compareLabels,
  listClosedControlSources,
  type Survey,
  type SurveyFile
} from './survey-file.js';
import {placeBesideNeighbour} from './systems.js';

/**
 * Completes files that were read on their own with data from each other and from the `open`
 * surveys: first a coordinate system, then known points. The order of either list has no effect on
 * the tables.
 *
 * A survey in `open` with the same id as a file is that file's earlier version. That version can
 * give the file its system, but no known points.
 */
export async function computeSurveys<File extends SurveyFile>(
  readAlone: Survey<File>[],
  open: Neighbour[]
): Promise<Survey<File>[]> {
  const neighbours = [
    ...readAlone.flatMap(({file, alone}) => toNeighbour(file, alone.table)),
    ...open
  ];
  const surveys: Survey<File>[] = [];
  for (const survey of readAlone) {
    const closed = listClosedControlSources(survey.file, neighbours);
    surveys.push({...survey, outcome: await placeBesideNeighbour(survey, neighbours, closed)});
  }

  const isReplaced = ({id}: Neighbour): boolean =>
    surveys.some(({file, outcome}) => file.id === id && outcome.table);
  await supplyKnownPoints(
    [...surveys].sort((a, b) => compareLabels(a.file, b.file)),
    open.filter(neighbour => !isReplaced(neighbour))
  );
  return surveys;
}

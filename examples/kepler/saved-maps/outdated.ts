import {reportProblem} from '../open/problems.js';
import {surveys} from '../surveys/surveys.js';

/** Warns of surveys from a saved map whose known points have changed. They cannot be recomputed. */
export function warnOfOutdated(changedLabel: string): void {
  for (const {label, source, table} of surveys.get()) {
    if (source || label === changedLabel) continue;
    // Maps from older releases lack `knownPoints`.
    const known = table.metadata.stations.flatMap(({knownPoints = []}) => knownPoints);
    if (known.some(point => point.source === changedLabel))
      reportProblem(label, texts => texts.savedMaps.outdated(changedLabel));
  }
}

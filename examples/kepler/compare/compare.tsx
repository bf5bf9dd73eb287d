import './compare.css';
import {useLayoutEffect, useMemo, type ReactElement} from 'react';
import {describeProblem} from '../language/describe.js';
import {useMap} from '../map/map-store.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import type {Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {CompareForm} from './compare-form.js';
import {compare, SIDES} from './comparison.js';
import {parseLength} from './lengths.js';
import {Results} from './results.js';
import {comparedIds, compareSettings, suggestFiles} from './settings.js';

export function listComparable(open: Survey[]): Survey[] {
  return open.filter(({bounds}) => bounds);
}

/** The tab that compares two of the open files. */
export function Compare({selected}: {selected: Survey}): ReactElement {
  const candidates = listComparable(surveys.use());
  // This runs only as the tab opens. A click on the map selects another file, and that must not
  // swap the two sides.
  useLayoutEffect(() => suggestFiles(candidates, selected), []);
  const ids = comparedIds.use();
  const [planned, measured] = SIDES.map(side => candidates.find(({id}) => id === ids[side]));
  const settings = compareSettings.use();
  const {match} = settings;
  const within = match === 'nearest' ? parseLength(settings.within) : undefined;
  useMap(map => map.visState.filters);
  const shown = [planned, measured].map(survey => survey && listShownFeatures(survey));

  const outcome = useMemo(() => {
    if (!planned || !measured || typeof within === 'string') return null;
    try {
      return compare({planned, measured}, {match, within});
    } catch (error) {
      return error as Error;
    }
  }, [planned, measured, ...shown, match, within]);

  return (
    <>
      <CompareForm candidates={candidates} />
      {outcome instanceof Error ? (
        <p className="notice" role="alert">
          {describeProblem(outcome)}
        </p>
      ) : (
        outcome && <Results comparison={outcome} />
      )}
    </>
  );
}

// The switches under Codes are an ordinary kepler.gl filter. So they are saved with the map, show
// in its side panel, and apply to an export.
import {createOrUpdateFilter, removeFilter} from '@kepler.gl/actions';
import type {KeplerGlState} from '@kepler.gl/reducers';
import type {KOFTable} from 'loaders.gl-kof';
import {getMap, sendToMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';

/** A value that hides every code. kepler.gl shows everything if a filter has no values. */
const NO_CODES = ['(no codes)'];

const listCodes = ({features}: KOFTable): Set<string> =>
  new Set(features.map(({properties}) => properties.fcode));

function findFilter({visState}: KeplerGlState, {id}: Survey): number {
  return visState.filters.findIndex(filter => filter.id === `${id}-codes`);
}

/** Returns `undefined` when all codes are shown. */
export function findShownCodes(map: KeplerGlState, survey: Survey): string[] | undefined {
  const filter = map.visState.filters[findFilter(map, survey)];
  return filter?.enabled !== false && filter?.value?.length > 0 ? filter.value : undefined;
}

export function showCodes(survey: Survey, codes: string[]): void {
  const index = findFilter(getMap(), survey);
  if (index >= 0) sendToMap(removeFilter(index));
  if (codes.length === listCodes(survey.table).size) return;
  sendToMap(
    createOrUpdateFilter(
      `${survey.id}-codes`,
      survey.id,
      'fcode',
      codes.length > 0 ? codes : NO_CODES
    )
  );
}

/**
 * Call this before a survey is replaced. It returns a function that hides the same codes in the new
 * version. kepler.gl's filter lists only the codes that are shown, and would hide a new code.
 */
export function rememberSwitches(earlier: Survey): (later: Survey) => void {
  const shown = findShownCodes(getMap(), earlier);
  if (!shown) return () => {};
  const hidden = listCodes(earlier.table);
  for (const code of shown) hidden.delete(code);
  return later =>
    showCodes(
      later,
      [...listCodes(later.table)].filter(code => !hidden.has(code))
    );
}

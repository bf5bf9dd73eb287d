// The switches are an ordinary kepler.gl filter, so that they are saved with the map, show in its
// side panel, and count in an export.
import {createOrUpdateFilter, removeFilter, setFilter} from '@kepler.gl/actions';
import type {KeplerGlState} from '@kepler.gl/reducers';
import type {KOFTable} from 'loaders.gl-kof';
import {getMap, sendToMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';

/** To kepler.gl, a filter with nothing chosen shows everything. */
const NO_CODES = ['(no codes)'];

const listCodes = ({features}: KOFTable): Set<string> =>
  new Set(features.map(({properties}) => properties.fcode));

function findFilter({visState}: KeplerGlState, {id}: Survey): number {
  return visState.filters.findIndex(filter => filter.id === `${id}-codes`);
}

/** `undefined` when all are shown. */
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

/** Before a survey is replaced by a later table: a code that nobody has switched off is shown. */
export function switchOnNewCodes(survey: Survey, later: KOFTable): void {
  const shown = findShownCodes(getMap(), survey);
  if (!shown) return;
  const known = listCodes(survey.table);
  const added = [...listCodes(later)].filter(code => !known.has(code));
  sendToMap(setFilter(findFilter(getMap(), survey), 'value', [...shown, ...added]));
}

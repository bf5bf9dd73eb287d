// kepler.gl closes everything when it opens a saved map. The app asks first, if anything is open.
import {ActionTypes, addDataToMap, unwrap} from '@kepler.gl/actions';
import type {AnyAction, Middleware} from 'redux';
import {getTexts} from '../language/texts.js';
import {getMap, sendToMap} from '../map/map-store.js';
import {reportProblem} from '../open/problems.js';
import {hasUnsavedWork} from '../surveys/survey.js';
import {removeSurvey, surveys} from '../surveys/surveys.js';
import {ask, Modal} from '../ui/modal.js';
import {toOwnBaseMap, type WithBaseMap} from './base-maps.js';

/** What we read of a saved map, as kepler.gl has parsed it. */
interface SavedMap {
  datasets?: {info: {id: string; label: string}}[];
  config?: WithBaseMap & {
    mapState?: object;
    visState?: {
      layers?: {config: {dataId: string}}[];
      filters?: {dataId: string | string[]}[];
      interactionConfig?: object;
    };
  };
}

interface ReadFile {
  info: {format?: string; label: string};
  data: SavedMap;
}

const hasData = ({data}: ReadFile): boolean => Boolean(data.datasets?.length);

export const savedMapMiddleware: Middleware = () => next => (action: AnyAction) => {
  const inner: AnyAction = unwrap(action);
  if (inner.type !== ActionTypes.LOAD_FILES_SUCCESS) return next(action);
  const files: ReadFile[] = inner.result;
  const others = files.filter(({info}) => info?.format !== 'keplergl');
  if (others.length === files.length) return next(action);
  const maps = files.filter(file => !others.includes(file));
  for (const {info} of maps.filter(file => !hasData(file)))
    reportProblem(info.label, texts => texts.savedMaps.empty);
  const savedMaps = maps
    .filter(hasData)
    .map(({info, data}) => ({info, data: {...data, config: toOwnBaseMap(data.config ?? {})}}));
  const isEmpty = surveys.get().length + Object.keys(getMap().visState.datasets).length === 0;
  const openedAtOnce = savedMaps.splice(0, isEmpty ? 1 : 0);
  // The rest of the drop does not wait for the answer.
  const result = next({...inner, result: [...openedAtOnce, ...others]});
  for (const file of savedMaps) void askAndOpen(file);
  return result;
};

async function askAndOpen({info: {label}, data}: ReadFile): Promise<void> {
  const texts = getTexts().savedMaps;
  const changed = surveys
    .get()
    .filter(hasUnsavedWork)
    .map(survey => survey.label);
  const choice = await ask<'add' | 'replace' | null>(answer => (
    <Modal title={texts.title(label)} onClose={() => answer(null)}>
      <p className="muted">{texts.reason}</p>
      {changed.length > 0 && <p className="notice">{texts.losesChanges(changed)}</p>}
      <div className="actions">
        <button className="primary" onClick={() => answer('add')}>
          {texts.add}
        </button>
        <button onClick={() => answer('replace')}>{texts.replace}</button>
        <button onClick={() => answer(null)}>{getTexts().common.cancel}</button>
      </div>
    </Modal>
  ));
  if (choice === 'add') addToMap(label, data);
  if (choice !== 'replace') return;
  // A file without positions has no dataset, so kepler.gl would not close it.
  for (const {id} of surveys.get()) removeSurvey(id);
  show(data, false);
}

/** A file that is both open and in the saved map stays as it is, with its layers and filters. */
function addToMap(label: string, {datasets = [], config = {}}: SavedMap): void {
  const isOpen = (id: string): boolean =>
    id in getMap().visState.datasets || surveys.get().some(survey => survey.id === id);
  const skipped = datasets.filter(({info}) => isOpen(info.id)).map(({info}) => info.label);
  if (skipped.length > 0) reportProblem(label, texts => texts.savedMaps.alreadyOpen(skipped));
  if (skipped.length === datasets.length) return;
  const {layers = [], filters = [], interactionConfig} = config.visState ?? {};
  const visState = {
    layers: layers.filter(layer => !isOpen(layer.config.dataId)),
    filters: filters.filter(({dataId}) => ![dataId].flat().some(isOpen)),
    interactionConfig
  };
  const added = datasets.filter(({info}) => !isOpen(info.id));
  show({datasets: added, config: {visState, mapState: config.mapState}}, true);
}

function show(map: SavedMap, keepExistingConfig: boolean): void {
  const options = {keepExistingConfig, centerMap: !map.config?.mapState};
  sendToMap(addDataToMap({datasets: [], ...map, options} as Parameters<typeof addDataToMap>[0]));
}

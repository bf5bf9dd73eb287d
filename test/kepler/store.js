// A real kepler.gl store without its components.
import {loadFiles, registerEntry, updateMap, wrapTo} from '@kepler.gl/actions';
import {enhanceReduxMiddleware, keplerGlReducer} from '@kepler.gl/reducers';
import {KeplerGlSchema} from '@kepler.gl/schemas';
import {KOFLoader} from 'loaders.gl-kof';
import {createKofMiddleware, openKofFiles} from 'loaders.gl-kof/kepler';
import {applyMiddleware, combineReducers, legacy_createStore as createStore} from 'redux';
import '../helpers/file-reader.js';

// Only after the imports, or kepler.gl takes this for a browser. It pauses 200 ms after each file.
globalThis.window = {setTimeout: callback => setImmediate(callback)};
// kepler.gl fetches its base map and an icon list.
const {fetch} = globalThis;
globalThis.fetch = async (url, options) =>
  String(url).startsWith('http://127.0.0.1:')
    ? fetch(url, options)
    : new Response('{"layers": [], "svgIcons": []}');

/** `options` go to the middleware; `null` leaves it out. The states are added to the initial ones. */
export function createMaps(options = {}, ids = ['map'], visState = {}, mapState = {}) {
  const keplerGl = keplerGlReducer.initialState({
    visState: {loaders: [KOFLoader], ...visState},
    mapState
  });
  const middleware = enhanceReduxMiddleware(options ? [createKofMiddleware(options)] : []);
  const store = createStore(combineReducers({keplerGl}), applyMiddleware(...middleware));

  const isBusy = () =>
    Object.values(store.getState().keplerGl).some(
      ({visState}) => visState.fileLoading || visState.loadingIndicatorValue
    );
  const nextChange = () =>
    new Promise(resolve => {
      const unsubscribe = store.subscribe(() => resolve(unsubscribe()));
    });

  /** Until neither the middleware nor kepler.gl has anything left to do. */
  async function settle() {
    // Jobs run in turn, so an empty one ends after all those before it.
    if (options) await store.dispatch(openKofFiles([]));
    while (isBusy()) await nextChange();
    // kepler.gl sends some of its actions from promises that have already resolved.
    await new Promise(resolve => setImmediate(resolve));
  }

  return ids.map(id => {
    store.dispatch(registerEntry({id}));
    store.dispatch(wrapTo(id, updateMap({width: 1280, height: 800})));
    const getState = () => store.getState().keplerGl[id];
    const listDatasets = () => Object.values(getState().visState.datasets);
    const send = (...actions) => {
      for (const action of actions) store.dispatch(wrapTo(id, action));
      return settle();
    };
    return {
      store,
      getState,
      listDatasets,
      findDataset: label => listDatasets().find(dataset => dataset.label === label),
      send,
      drop: files =>
        send(
          loadFiles(
            (Array.isArray(files) ? files : Object.entries(files)).map(
              ([name, content]) => new File([content], name)
            )
          )
        ),
      listLabels: () =>
        listDatasets()
          .map(({label}) => label)
          .sort(),
      listLayers: () => getState().visState.layers,
      findLayer: type => getState().visState.layers.find(layer => layer.type === type),
      listMessages: () => getState().uiState.notifications.map(({message}) => message),
      save: () => JSON.stringify(KeplerGlSchema.save(getState())),
      readColumn(label, name) {
        const {fields, dataContainer} = listDatasets().find(dataset => dataset.label === label);
        return dataContainer
          .flattenData()
          .map(cells => cells[fields.findIndex(field => field.name === name)]);
      }
    };
  });
}

export const permute = items =>
  items.length < 2
    ? [items]
    : items.flatMap(item =>
        permute(items.filter(other => other !== item)).map(rest => [item, ...rest])
      );

// A real kepler.gl store without its components.
import {loadFiles, registerEntry, updateMap, wrapTo} from '@kepler.gl/actions';
import {enhanceReduxMiddleware, keplerGlReducer} from '@kepler.gl/reducers';
import {KeplerGlSchema} from '@kepler.gl/schemas';
import {KOFLoader} from 'loaders.gl-kof';
import {createKofMiddleware} from 'loaders.gl-kof/kepler';
import {applyMiddleware, combineReducers, legacy_createStore as createStore} from 'redux';
import '../helpers/file-reader.js';

// Only after the imports, or kepler.gl takes this for a browser.
globalThis.window = {setTimeout};
// kepler.gl fetches its base map and an icon list.
const {fetch} = globalThis;
globalThis.fetch = async (url, options) =>
  String(url).startsWith('http://127.0.0.1:')
    ? fetch(url, options)
    : new Response('{"layers": [], "svgIcons": []}');

const pause = () => new Promise(resolve => setTimeout(resolve, 5));

/** `options` go to the middleware; `null` leaves it out. The states are added to the initial ones. */
export function createMaps(options = {}, ids = ['map'], visState = {}, mapState = {}) {
  const keplerGl = keplerGlReducer.initialState({
    visState: {loaders: [KOFLoader], ...visState},
    mapState
  });
  const middleware = enhanceReduxMiddleware(options ? [createKofMiddleware(options)] : []);
  const store = createStore(combineReducers({keplerGl}), applyMiddleware(...middleware));

  /** Until no file is loading and the state stands still. */
  async function settle() {
    for (let quiet = 0, round = 0; quiet < 5; round++) {
      if (round > 10_000) throw new Error('The store never settled');
      const before = store.getState();
      await pause();
      const isLoading = ids.some(id => store.getState().keplerGl[id].visState.fileLoading);
      quiet = !isLoading && before === store.getState() ? quiet + 1 : 0;
    }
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

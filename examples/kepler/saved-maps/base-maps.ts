// A saved map names its base map by id. A stock kepler.gl has none of the app's, and would show none.
import {KeplerGLSchemaClass} from '@kepler.gl/schemas';
import {KARTVERKET, MAP_STYLES} from '../base-map/map-styles.js';

/** The nearest of kepler.gl's own that need no token. */
const BUILT_IN_IDS = new Map([
  ['plain-dark', 'dark-matter'],
  ['plain-light', 'positron'],
  [KARTVERKET, 'voyager']
]);

export interface WithBaseMap {
  /** `mapStyles` of a saved map has the styles that its user added. */
  mapStyle?: {styleType?: string; mapStyles?: object};
}

function rename<Config extends WithBaseMap>(config: Config, styleType?: string): Config {
  return styleType ? {...config, mapStyle: {...config.mapStyle, styleType}} : config;
}

/** For `visState.schema`, through which kepler.gl saves both JSON and HTML. */
export const schema = new KeplerGLSchemaClass({
  composedReducerSchema: {
    save: (state: WithBaseMap) => rename(state, BUILT_IN_IDS.get(state.mapStyle?.styleType ?? ''))
  } as never
});

/** For the config of a map that is opened, wherever it was saved. */
export function toOwnBaseMap<Config extends WithBaseMap>(config: Config): Config {
  const {styleType, mapStyles = {}} = config.mapStyle ?? {};
  if (!styleType || BUILT_IN_IDS.has(styleType) || styleType in mapStyles) return config;
  const own = [...BUILT_IN_IDS].find(([, builtIn]) => builtIn === styleType)?.[0];
  return rename(config, own ?? MAP_STYLES[0].id);
}

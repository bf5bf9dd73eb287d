// A saved map names its base map by id. Other kepler.gl apps do not know this app's ids, and would
// show no base map. So the ids are translated when a map is saved or opened.
import {KeplerGLSchemaClass} from '@kepler.gl/schemas';
import {KARTVERKET, MAP_STYLES} from '../base-map/map-styles.js';

/** For each of the app's base maps, the most similar one of kepler.gl's that needs no token. */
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

/** Gives a saved map one of the app's base maps, unless it brings its own. */
export function toOwnBaseMap<Config extends WithBaseMap>(config: Config): Config {
  const {styleType, mapStyles = {}} = config.mapStyle ?? {};
  if (!styleType || BUILT_IN_IDS.has(styleType) || styleType in mapStyles) return config;
  const own = [...BUILT_IN_IDS].find(([, builtIn]) => builtIn === styleType)?.[0];
  return rename(config, own ?? MAP_STYLES[0].id);
}

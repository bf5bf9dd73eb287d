import {findMap} from '../map/map-store.js';
import {createStoredState} from '../ui/stored-state.js';
import {MAP_STYLES} from './map-styles.js';

const isOwnStyle = (id: unknown): id is string => MAP_STYLES.some(style => style.id === id);

/** The id of the base map that was last shown, which the app starts with. */
export const storedStyleId = createStoredState('kof-base-map', stored =>
  isOwnStyle(stored) ? stored : MAP_STYLES[0].id
);

/** Listens to the store, since kepler.gl's side panel and a saved map can change the base map too. */
export function storeStyleId(): void {
  const id = findMap()?.mapStyle.styleType;
  if (isOwnStyle(id) && id !== storedStyleId.get()) storedStyleId.set(id);
}

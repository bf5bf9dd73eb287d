import {useMemo, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {isOnPlan} from '../surveys/plan.js';
import {surveys} from '../surveys/surveys.js';
import {Icon} from '../ui/icon.js';
import {createState} from '../ui/shared-state.js';
import {KARTVERKET, MAP_STYLES, BLANK_STYLES} from './map-styles.js';

interface SourceEvent {
  sourceId?: string;
  tile?: {state: string};
  error?: Error;
}

/** Towns are hidden beyond this zoom, since a town's centre is no help on a map of a few streets. */
export const MAX_TOWN_ZOOM = 13;

const isUnreachable = createState(false);

const TILE_WATCHERS = {
  onError({sourceId, error}: SourceEvent): void {
    if (sourceId === KARTVERKET) isUnreachable.set(true);
    else console.error(error);
  },
  onSourceData({sourceId, tile}: SourceEvent): void {
    if (sourceId === KARTVERKET && tile?.state === 'loaded') isUnreachable.set(false);
  }
};

/** The base map that is shown. With `'unreachable'`, the plain map stands in for Kartverket's. */
export function useBaseMap(): {
  kind: 'plain' | 'plan' | 'tiles' | 'unreachable';
  tone: 'dark' | 'light';
} {
  const styleId = useMap(map => map.mapStyle.styleType) ?? MAP_STYLES[0].id;
  const isWherePlansAre = useMap(({mapState}) => isOnPlan([mapState.longitude, mapState.latitude]));
  const hasPlan = surveys.use().some(({isPlan}) => isPlan);
  const tiles = isUnreachable.use() ? 'unreachable' : 'tiles';
  return {
    kind: hasPlan && isWherePlansAre ? 'plan' : styleId === KARTVERKET ? tiles : 'plain',
    tone: styleId === MAP_STYLES[0].id ? 'dark' : 'light'
  };
}

/** Props for kepler.gl's MapLibre map. */
export function useBaseMapProps(): object {
  const {kind, tone} = useBaseMap();
  return useMemo(
    () => (kind === 'plan' ? {mapStyle: BLANK_STYLES[tone]} : TILE_WATCHERS),
    [kind, tone]
  );
}

export function BaseMapNote(): ReactElement | null {
  const {notes} = useTexts().map;
  const {kind} = useBaseMap();
  if (kind !== 'plan' && kind !== 'unreachable') return null;
  return (
    <p className="map-note" role="status">
      <Icon name="warning" /> {notes[kind]}
    </p>
  );
}

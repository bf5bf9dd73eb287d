// A click on a survey's point gives the app's card. Lines and other data keep kepler.gl's tooltip.
import {onLayerHover} from '@kepler.gl/actions';
import {getMap, sendToMap} from '../map/map-store.js';
import {markedPoint, type Viewport} from '../map/view.js';
import {measurement, snap, SNAP_PIXELS} from '../measure/measurement.js';
import {selectedId} from '../surveys/surveys.js';

/** The part of deck.gl's picking info that is used here. */
interface PickInfo {
  x: number;
  y: number;
  viewport?: Viewport;
}

/** Opens the card of the clicked point. A click that hits no point closes the card. */
export function markPointAt(viewport: Viewport, pixel: number[]): void {
  const isDrawing = getMap().uiState.mapControls.mapDraw?.active;
  const found = viewport.pitch > 0 || isDrawing ? undefined : snap(viewport, pixel).found;
  markedPoint.set(found ?? null);
  if (!found) return;
  selectedId.set(found.survey.id);
  sendToMap(onLayerHover(null));
}

/** Whether a tooltip would repeat the card, or cover a point that is being measured. */
function isInTheWay(info: PickInfo | null): boolean {
  if (measurement.get()) return true;
  const marked = markedPoint.get();
  if (!marked || !info?.viewport || info.viewport.pitch > 0) return false;
  const [x, y] = info.viewport.project(marked.point.geometry.coordinates.slice(0, 2));
  return Math.hypot(x - info.x, y - info.y) <= SNAP_PIXELS;
}

type PickAction = (info: never, mapIndex?: number) => unknown;

/** Wraps kepler.gl's click and hover actions, so that they skip a tooltip that is in the way. */
export function suppressTooltips<
  Actions extends {onLayerClick: PickAction; onLayerHover: PickAction}
>(actions: Actions): Actions {
  const suppress =
    (pick: PickAction): PickAction =>
    (info, mapIndex) =>
      pick((isInTheWay(info) ? null : info) as never, mapIndex);
  return {
    ...actions,
    onLayerClick: suppress(actions.onLayerClick),
    onLayerHover: suppress(actions.onLayerHover)
  };
}

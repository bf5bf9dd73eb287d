import type {DrawnDots} from '../drawn-dots.js';
import type {MapView} from '../kepler-types.js';
import {areSame} from '../memo.js';
import {projectToPixels} from '../view.js';
import {layOutLabels, type Label} from './lay-out-labels.js';

/**
 * How many label layouts are cached: one for each half of a split map, and one for an image export.
 */
const KEPT_LAYOUTS = 3;
/**
 * A map that is not tilted reuses its layout for a pan of up to this distance. That works because
 * labels are also laid out in a margin around the screen.
 */
const FREE_PAN_PIXELS = 64;

/** The labels of a scene. */
export interface Layout {
  /** Everything that the labels depend on, except the map's centre. */
  conditions: unknown[];
  centre: number[];
  /** The kepler.gl layers, and the labels of each. */
  layers: object[];
  labels: Label[][];
}

/** The last few layouts of each map, latest first. The key is the map's topmost point layer. */
const histories = new WeakMap<object, Layout[]>();

/**
 * Finds the label layout for a view. An earlier layout is reused if it still fits. Otherwise the
 * labels are laid out again, starting from an earlier layout so that few of them jump or blink.
 */
export function findLayout(view: MapView, dotLayers: DrawnDots[], groundHeights: number[]): Layout {
  const {longitude, latitude, zoom, pitch, bearing, width, height} = view;
  const conditions = [zoom, pitch, bearing, width, height, ...dotLayers, ...groundHeights];
  const layers = dotLayers.map(({layer}) => layer);
  const history = histories.get(layers[0]) ?? [];
  const centre = projectToPixels([longitude, latitude], zoom);
  const distance = ({centre: [x, y]}: Layout): number => Math.hypot(x - centre[0], y - centre[1]);
  const [beforePan] = history
    .filter(layout => areSame(layout.conditions, conditions))
    .sort((a, b) => distance(a) - distance(b));

  let layout = beforePan;
  if (!beforePan || distance(beforePan) > (pitch > 0 ? 0 : FREE_PAN_PIXELS)) {
    const last = beforePan ?? history[0];
    const inputs = dotLayers.map((drawn, index) => {
      const labels = last?.labels[last.layers.indexOf(drawn.layer)] ?? [];
      const earlierSides = new Map(labels.map(label => [label.index, label.side]));
      return {drawn, ground: groundHeights[index], earlierSides};
    });
    layout = {conditions, centre, layers, labels: layOutLabels(view, inputs, Boolean(beforePan))};
  }
  const others = history.filter(other => other !== layout);
  histories.set(layers[0], [layout, ...others].slice(0, KEPT_LAYOUTS));
  return layout;
}

import {deferData} from '../scene.js';
import type {DeckLayer} from '../kepler-types.js';
import {PADDING_PIXELS} from './label-box.js';
import type {DrawnDots} from '../drawn-dots.js';
import type {Label} from './lay-out-labels.js';

const RING_PIXELS = 1.5;

/**
 * Restyles kepler.gl's text layers, of which there is one for each line of a label. Also adds a
 * layer of rings: where dots are crowded, a ring shows which dot a label belongs to.
 */
export function createLabelLayers(
  dots: DeckLayer,
  builtInTexts: DeckLayer[],
  drawn: DrawnDots,
  getLabels: () => Label[]
): DeckLayer[] {
  if (builtInTexts.length === 0 || !dots.props.visible) return [];
  const rings = dots.clone({
    id: `${dots.id}-rings`,
    ...deferData(() => select(getLabels(), 'rings', ({isInCluster}) => isInCluster)),
    pickable: false,
    onFilteredItemsChange: undefined,
    parameters: {depthTest: false},
    stroked: true,
    getLineColor: drawn.textLabels[0].color,
    lineWidthScale: RING_PIXELS
  });
  const texts = builtInTexts.map((builtIn, index) =>
    builtIn.clone({
      ...deferData(() => select(getLabels(), index, ({texts}) => texts[index] !== '')),
      getText: ({texts}: Label) => texts[index],
      getTextAnchor: 'start',
      getAlignmentBaseline: 'center',
      // deck.gl divides sizes by `depth`, the distance from the camera. Multiplying by `depth`
      // keeps far labels as large as near ones.
      getSize: ({depth}: Label) => Number(builtIn.props.getSize) * depth,
      getPixelOffset: ({offsets, depth}: Label) => offsets[index].map(pixels => pixels * depth),
      backgroundPadding: [PADDING_PIXELS, 0],
      // kepler.gl's triggers would make deck.gl rebuild the labels on every redraw. No trigger is
      // needed: when the labels change, deck.gl gets a new array.
      updateTriggers: {}
    })
  );
  return [rings, ...texts];
}

const selections = new WeakMap<Label[], Map<unknown, Label[]>>();

/**
 * Filters the labels, and caches the result under `key`. deck.gl then gets the same array when a
 * hover redraws the map, and uploads nothing to the GPU.
 */
function select(labels: Label[], key: unknown, test: (label: Label) => boolean): Label[] {
  const known = selections.get(labels) ?? new Map<unknown, Label[]>();
  const selected = known.get(key) ?? labels.filter(test);
  selections.set(labels, known.set(key, selected));
  return selected;
}

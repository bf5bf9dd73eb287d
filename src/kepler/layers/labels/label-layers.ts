import {deferData} from '../scene.js';
import type {DeckLayer} from '../kepler-types.js';
import {PADDING_PIXELS} from './label-box.js';
import type {DrawnDots} from '../drawn-dots.js';
import type {Label} from './lay-out-labels.js';

const RING_PIXELS = 1.5;

/** Restyles the stock text layers, one for each text of a label, and rings the dots whose labels are in a crowd. */
export function createLabelLayers(
  dots: DeckLayer,
  stockTexts: DeckLayer[],
  drawn: DrawnDots,
  getLabels: () => Label[]
): DeckLayer[] {
  if (stockTexts.length === 0 || !dots.props.visible) return [];
  const rings = dots.clone({
    id: `${dots.id}-rings`,
    ...deferData(() => select(getLabels(), 'rings', ({isInCrowd}) => isInCrowd)),
    pickable: false,
    onFilteredItemsChange: undefined,
    parameters: {depthTest: false},
    stroked: true,
    getLineColor: drawn.textLabels[0].color,
    lineWidthScale: RING_PIXELS
  });
  const texts = stockTexts.map((stock, index) =>
    stock.clone({
      ...deferData(() => select(getLabels(), index, ({texts}) => texts[index] !== '')),
      getText: ({texts}: Label) => texts[index],
      getTextAnchor: 'start',
      getAlignmentBaseline: 'center',
      // Times the depth, so that far labels are as large as near ones.
      getSize: ({depth}: Label) => Number(stock.props.getSize) * depth,
      getPixelOffset: ({offsets, depth}: Label) => offsets[index].map(pixels => pixels * depth),
      backgroundPadding: [PADDING_PIXELS, 0],
      // The stock triggers fire in every scene. None is needed: other labels come as another array.
      updateTriggers: {}
    })
  );
  return [rings, ...texts];
}

const selections = new WeakMap<Label[], Map<unknown, Label[]>>();

/** Gives the same array for the same labels and key, so that a hover uploads nothing. */
function select(labels: Label[], key: unknown, test: (label: Label) => boolean): Label[] {
  const known = selections.get(labels) ?? new Map<unknown, Label[]>();
  const selected = known.get(key) ?? labels.filter(test);
  selections.set(labels, known.set(key, selected));
  return selected;
}

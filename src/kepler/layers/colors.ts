import {listCodes, findDatasetColumns} from './columns.js';
import {hashText} from './hash-text.js';
import type {ColorRange, Dataset, StyledLayer} from './kepler-types.js';

/** Codes get these colours first. Their middle lightness shows on both a dark and a white map. */
const FIRST_COLORS =
  '#E8590C #1C8FE0 #2F9E44 #D94FB0 #B58900 #0CA39A #9A6BF2 #F03E55 #7A9A01 #B9774A'.split(' ');
/**
 * For a file with more codes than `FIRST_COLORS` has colours. All show on both a dark and a white
 * map. Each was picked to differ the most from those before it, in the OKLab colour space.
 */
const FURTHER_COLORS = [
  '#003CFF #00695A #FF96A5 #960FB4 #A52D2D #0FD200 #96B4FF #3C5AA5 #F087FF #FF00FF #7800FF',
  '#785A00 #A5C35A #FF960F #B40F78 #B40FFF #007800 #00C3E1 #4B69FF #1EC387 #693CC3 #D25AFF',
  '#007896 #FF69A5 #D20FD2 #1E8769'
].flatMap(row => row.split(' '));
const BLANK_CODE_COLOR = '#7F8FA6';

const CODE_RANGE: ColorRange = {
  name: 'KOF codes',
  type: 'customOrdinal',
  category: 'Custom',
  colors: [],
  colorMap: []
};

/** The palette for numbers, from dark to light. Both ends still show on a dark or a white map. */
export const ORDERED_RANGE: ColorRange = {
  name: 'KOF heights',
  type: 'sequential',
  category: 'Custom',
  colors: '#5B34C9 #8F35C4 #BE38A8 #DF4783 #F2625A #F98532 #F2AE14'.split(' ')
};

/** The palette for columns of text, other than the feature code. */
export const UNORDERED_RANGE: ColorRange = {
  name: 'KOF text',
  type: 'qualitative',
  category: 'Custom',
  colors: FIRST_COLORS
};

/**
 * A layer colours its fill and its stroke separately, and kepler.gl calls each a channel. `field`
 * and `scale` are keys of the layer's `config`, and `range` is a key of its `visConfig`.
 */
export const COLOR_CHANNELS = [
  {key: 'color', field: 'colorField', scale: 'colorScale', range: 'colorRange'},
  {
    key: 'strokeColor',
    field: 'strokeColorField',
    scale: 'strokeColorScale',
    range: 'strokeColorRange'
  }
] as const;

/** The colour of each code in a colour map. */
export function readColors(range: ColorRange | undefined): Map<string, string> {
  return new Map(
    (range?.colorMap ?? []).flatMap(([codes, color]) =>
      [codes ?? []].flat().map(code => [code, color] as const)
    )
  );
}

/**
 * Gives every feature code a colour, and keeps the colours that `layers` already use. The choice
 * starts from a hash of the code, so a code gets the same colour in every file, unless another code
 * of the same file has taken that colour.
 */
export function chooseColors(codes: string[], layers: StyledLayer[] = []): Map<string, string> {
  const colors = new Map(
    layers.flatMap(layer => listCodeRanges(layer).flatMap(([, range]) => [...readColors(range)]))
  );
  const taken = new Set([...colors.values()].map(color => color.toUpperCase()));
  const all = [...FIRST_COLORS, ...FURTHER_COLORS];
  for (const code of [...codes].sort()) {
    if (colors.has(code)) continue;
    const start = hashText(code) % FIRST_COLORS.length;
    const choices = [...FIRST_COLORS.slice(start), ...all];
    const color =
      code === ''
        ? BLANK_CODE_COLOR
        : (choices.find(choice => !taken.has(choice)) ?? all[colors.size % all.length]);
    colors.set(code, color);
    taken.add(color);
  }
  return colors;
}

/** Adds codes to a colour map. Codes of one colour share an entry, as kepler.gl requires. */
export function addCodes(
  codes: string[],
  colors: Map<string, string>,
  range: ColorRange = CODE_RANGE
): ColorRange {
  const colorMap = (range.colorMap ?? []).map(([sharing, color]): [string[], string] => [
    [sharing ?? []].flat(),
    color
  ]);
  for (const code of codes) {
    const color = colors.get(code) ?? BLANK_CODE_COLOR;
    const entry = colorMap.find(([, other]) => other === color);
    if (entry) entry[0].push(code);
    else colorMap.push([[code], color]);
  }
  return {...range, colors: colorMap.map(([, color]) => color), colorMap};
}

/**
 * Finds the `visConfig` changes that add missing feature codes to the colour maps of a dataset's
 * layers. kepler.gl would draw those codes as transparent. The other codes keep their colours.
 */
export function findColorChanges<Layer extends StyledLayer>(
  layers: Layer[],
  dataset: Dataset
): {layer: Layer; change: Record<string, ColorRange>}[] {
  const own = layers.filter(({config}) => config.dataId === dataset.id);
  const columns = findDatasetColumns(dataset);
  const codes = {point: listCodes(columns, 'point'), geojson: listCodes(columns, 'geojson')};
  const colors = chooseColors([...codes.point, ...codes.geojson], own);
  return own.flatMap(layer => {
    const drawn = layer.type === 'geojson' ? codes.geojson : codes.point;
    const changes = listCodeRanges(layer).flatMap(([key, range]) => {
      const known = readColors(range);
      const missing = drawn.filter(code => !known.has(code));
      return missing.length > 0 ? [[key, addCodes(missing, colors, range)] as const] : [];
    });
    return changes.length > 0 ? [{layer, change: Object.fromEntries(changes)}] : [];
  });
}

/** A layer's colour maps of codes, by their keys in `visConfig`. */
function listCodeRanges({config}: StyledLayer): [string, ColorRange][] {
  return COLOR_CHANNELS.flatMap(({field, range: key}): [string, ColorRange][] => {
    const range = config.visConfig[key];
    return config[field]?.name === 'fcode' && range?.colorMap ? [[key, range]] : [];
  });
}

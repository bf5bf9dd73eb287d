/** Types for the parts of kepler.gl and deck.gl that we use, so that we import neither. */
import type {KOFMeasuredPoint} from '../../reader/table/table.js';

export interface Field {
  name: string;
  type: string;
  valueAccessor(row: {index: number}): unknown;
}

export interface ColorRange {
  name: string;
  type: string;
  category: string;
  colors: string[];
  /**
   * Pairs of [values, colour]. `values` is `null` if kepler.gl's editor left a colour without any.
   */
  colorMap?: [string[] | string | null, string][];
  /** The legend's text, by colour. */
  colorLegends?: Record<string, string>;
}

/** A dataset's data on its way to kepler.gl. */
export interface RowData {
  fields: {name: string}[];
  rows: unknown[][];
}

/** A dataset in kepler.gl's state. */
export interface Dataset {
  id: string;
  /** Once a time column has a filter, `mappedValue` holds its values as milliseconds. */
  fields: {name: string; filterProps?: {mappedValue?: unknown[]}}[];
  dataContainer: {numRows(): number; valueAt(row: number, column: number): unknown};
  metadata?: {kof?: unknown};
}

/** A layer in kepler.gl's state. */
export interface StyledLayer {
  type: string | null;
  config: {
    dataId: string | null;
    colorField?: {name: string} | null;
    strokeColorField?: {name: string} | null;
    visConfig: {colorRange?: ColorRange; strokeColorRange?: ColorRange};
  };
}

export interface TextLabel {
  field: Field | null;
  size: number;
  color: number[];
  anchor: string;
  alignment: string;
}

interface VisConfig {
  [key: string]: unknown;
  colorRange: ColorRange;
  strokeColorRange: ColorRange;
}

export interface LayerConfig {
  dataId: string | null;
  columnMode?: string;
  columns: Record<string, {fieldIdx: number} | undefined>;
  colorField: Field | null;
  colorScale: string;
  strokeColorField: Field | null;
  strokeColorScale: string;
  sizeField: Field | null;
  highlightColor: number[];
  textLabel: TextLabel[];
  visConfig: VisConfig;
}

export interface MapView {
  longitude: number;
  latitude: number;
  zoom: number;
  pitch: number;
  bearing: number;
  width: number;
  height: number;
}

export interface HoverInfo<Item> {
  object?: Item;
}

/** A layer's rows, and how to style them. kepler.gl replaces this object when either changes. */
export interface LayerData<Item> {
  data: Item[];
  /** For each range filter, the value that the GPU compares with `filterRange`. */
  getFilterValue(item: Item): number[];
  getRadius?: number | ((item: Item) => number);
}

export interface RenderOptions<Item> {
  data: LayerData<Item>;
  gpuFilter: {filterRange: number[][]};
  /** All layers get the same object in one drawing of the map. The next drawing has another. */
  mapState: MapView;
  objectHovered?: HoverInfo<Item> | null;
}

export interface DeckLayer {
  id: string;
  props: {visible: boolean; updateTriggers: object; [name: string]: unknown};
  clone(props: object): DeckLayer;
}

/** What kepler.gl's point and GeoJSON layers have in common. */
export interface BaseLayer<Item> {
  id: string;
  type: string | null;
  config: LayerConfig;
  meta: {featureTypes?: {polygon?: boolean}};
  visConfigSettings: Record<string, object>;
  updateLayerConfig(change: object): unknown;
  updateLayerVisualChannel(dataset: Dataset, channel: string): void;
  formatLayerData(datasets: Record<string, Dataset>, ...rest: unknown[]): object;
  calculateDataAttribute(...input: unknown[]): Item[];
  getColorScale(scale: string, domain: unknown[], range: ColorRange): unknown;
  getEncodedChannelValue(
    scale: unknown,
    row: unknown,
    field: Field,
    nullValue: unknown,
    getValue: unknown
  ): unknown;
  getLegendVisualChannels(): Record<string, object>;
  getRadiusScaleByZoom(view: MapView, isFixed?: boolean): number;
  isLayerHovered(info: unknown): boolean;
  hasHoveredObject(info?: HoverInfo<Item> | null): Item | null;
  renderLayer(options: RenderOptions<Item>): DeckLayer[];
}

export type BaseLayerClass<Item> = new (props: object) => BaseLayer<Item>;

/** A point, as a point layer draws it. `index` is its row. */
export interface Dot {
  index: number;
  position: number[];
}

/** A line or a polygon: a cell of `_geojson`, and what a GeoJSON layer draws. */
export interface Shape {
  geometry:
    {type: 'LineString'; coordinates: number[][]} | {type: 'Polygon'; coordinates: number[][][]};
  properties?: {heights?: number[]; measuredPoints?: KOFMeasuredPoint[]};
}

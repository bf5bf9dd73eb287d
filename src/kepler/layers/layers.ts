import type {Box} from '../../crs/systems/catalogue.js';
import {addCodes, chooseColors} from './colors.js';
import {listCodes, findDatasetColumns, type Columns} from './columns.js';
import type {RowData, StyledLayer} from './kepler-types.js';
import {getPixelSize, projectToPixels} from './view.js';

export const DOT_RADIUS_PIXELS = 4;
export const LINE_WIDTH_PIXELS = 2;
/** kepler.gl multiplies a GeoJSON layer's thickness by this. */
const THICKNESS_FACTOR = 8;
/** The rough width and height of a label. */
const LABEL_PIXELS = [60, 15];
/**
 * kepler.gl's built-in point layer draws all labels or none. Labels are on for up to `always`
 * named points, and off for more than `never`. In between, they are on if at least `minClearShare`
 * of them have room.
 */
const BUILT_IN_LABELS = {always: 12, never: 400, minClearShare: 0.6};
const MILLIMETRES = '.3f';
/** The columns that a tooltip shows before the extra fields, each with its number format. */
const TOOLTIP_FIELDS = {
  name: null,
  fcode: null,
  northing: MILLIMETRES,
  easting: MILLIMETRES,
  height: MILLIMETRES,
  length: MILLIMETRES,
  area: '.2f',
  remark: null
};

/** A survey that has no layers yet. */
interface NewSurvey {
  dataset: {
    info: {id: string; label: string};
    data: RowData;
    metadata: {kof: {extraFields?: {column: string}[]}};
  };
  bbox: Box | null;
}

interface LayerOptions {
  /** Whether the map uses the classes of `withKofLayers`, which keep labels from overlapping. */
  hasKofLayers?: boolean;
  /** The dataset's existing layers. A code keeps the colour that it has in them. */
  siblings?: StyledLayer[];
}

/** Lists the ids of a dataset's two layers, each with the name of its size setting. */
export function listSizedLayers(datasetId: string): {id: string; size: 'radius' | 'thickness'}[] {
  return [
    {id: `${datasetId}-points`, size: 'radius'},
    {id: `${datasetId}-lines`, size: 'thickness'}
  ];
}

/** Makes a survey's layer configs: dots above lines, coloured by code and sized for `zoom`. */
export function createLayers(
  {dataset: {info, data}, bbox}: NewSurvey,
  zoom: number,
  {hasKofLayers = false, siblings}: LayerOptions = {}
): {id: string; type: string; config: object}[] {
  const [points, lines] = listSizedLayers(info.id);
  const pixel = getPixelSize(bbox?.[1] ?? 0, zoom);
  const columns = findDatasetColumns(data);
  const [pointCodes, lineCodes] = [listCodes(columns, 'point'), listCodes(columns, 'geojson')];
  const colors = chooseColors([...pointCodes, ...lineCodes], siblings);
  const lineColors = addCodes(lineCodes, colors);
  const colorField = {name: 'fcode', type: 'string'};
  const shared = {dataId: info.id, isVisible: true, colorField, colorScale: 'customOrdinal'};
  const pointLayer = {
    id: points.id,
    type: 'point',
    config: {
      ...shared,
      label: `${info.label} points`,
      columnMode: 'points',
      columns: {lat: 'lat', lng: 'lng'},
      textLabel: [createLabel(hasKofLayers || hasRoomForLabels(columns, zoom))],
      visConfig: {
        radius: DOT_RADIUS_PIXELS * pixel,
        opacity: 1,
        colorRange: addCodes(pointCodes, colors),
        // kepler.gl's own point layer highlights the wrong dot on hover, so this is off. Our point
        // layer has its own setting, `highlightOnHover`.
        showHighlightColor: false
      }
    }
  };
  const lineLayer = {
    id: lines.id,
    type: 'geojson',
    config: {
      ...shared,
      label: `${info.label} lines`,
      columnMode: 'geojson',
      columns: {geojson: '_geojson'},
      strokeColorField: colorField,
      strokeColorScale: 'customOrdinal',
      visConfig: {
        thickness: (LINE_WIDTH_PIXELS * pixel) / THICKNESS_FACTOR,
        stroked: true,
        strokeOpacity: 1,
        filled: true,
        // deck.gl applies gamma correction to opacity, so 0.02 is drawn as about 0.17.
        opacity: 0.02,
        colorRange: lineColors,
        strokeColorRange: lineColors
      }
    }
  };
  const has = (name: string): boolean => data.fields.some(field => field.name === name);
  return [...(has('lat') ? [pointLayer] : []), ...(has('_geojson') ? [lineLayer] : [])];
}

export function listTooltipFields({
  dataset
}: Pick<NewSurvey, 'dataset'>): {name: string; format: string | null}[] {
  const names = dataset.data.fields.map(({name}) => name);
  const {extraFields = []} = dataset.metadata.kof;
  return [
    ...Object.entries(TOOLTIP_FIELDS).map(([name, format]) => ({name, format})),
    ...extraFields.map(({column}) => ({name: column, format: null}))
  ].filter(({name}) => names.includes(name));
}

/**
 * The label style: white text on a dark background, which is legible on any base map. Labels that
 * are off have no `field`, but keep the style for when the user picks one.
 */
function createLabel(isShown: boolean): object {
  return {
    field: isShown ? {name: 'name', type: 'string'} : null,
    size: 18,
    color: [255, 255, 255],
    anchor: 'start',
    alignment: 'center',
    offset: [0, 0],
    background: true,
    backgroundColor: [36, 39, 48, 200]
  };
}

/**
 * Whether most labels would be clear of each other in kepler.gl's own point layer, which draws them
 * all.
 */
function hasRoomForLabels(columns: Columns, zoom: number): boolean {
  const [getName, getLng, getLat] = ['name', 'lng', 'lat'].map(columns.get);
  const cells: string[] = [];
  for (let row = 0; row < columns.rowCount; row++) {
    if (!getName(row) || getLat(row) === null) continue;
    const [x, y] = projectToPixels([Number(getLng(row)), Number(getLat(row))], zoom);
    cells.push(`${Math.floor(x / LABEL_PIXELS[0])} ${Math.floor(y / LABEL_PIXELS[1])}`);
    if (cells.length > BUILT_IN_LABELS.never) return false;
  }
  return (
    cells.length <= BUILT_IN_LABELS.always ||
    new Set(cells).size >= BUILT_IN_LABELS.minClearShare * cells.length
  );
}

import {createColorRange} from './colors.js';
import type {Survey} from '../data/survey.js';
import {getPixelSize, projectToPixels} from './view.js';

const DOT_RADIUS_PIXELS = 4;
const LINE_WIDTH_PIXELS = 2;
/** kepler.gl multiplies a GeoJSON layer's thickness by this. */
const THICKNESS_FACTOR = 8;
/** About the room that a label takes. */
const LABEL_PIXELS = [60, 15];
const ALWAYS_LABELLED = 12;
const TOOLTIP_FIELDS = [
  'name',
  'fcode',
  'northing',
  'easting',
  'height',
  'length',
  'area',
  'remark'
];

/** Which setting holds the size, for each of the two layers of a dataset. */
export function listSizedLayers(datasetId: string): {id: string; size: 'radius' | 'thickness'}[] {
  return [
    {id: `${datasetId}-points`, size: 'radius'},
    {id: `${datasetId}-lines`, size: 'thickness'}
  ];
}

/** Dots above lines, coloured by code and sized for the zoom. */
export function createLayers(survey: Survey, zoom: number): object[] {
  const {info, data} = survey.dataset;
  const [points, lines] = listSizedLayers(info.id);
  const pixel = getPixelSize(survey.bbox?.[1] ?? 0, zoom);
  const colorRange = createColorRange(survey.codes);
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
      textLabel: [createLabel(canLabel(survey, zoom))],
      visConfig: {radius: DOT_RADIUS_PIXELS * pixel, opacity: 1, colorRange}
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
        // deck.gl draws this gamma-corrected, as about a sixth.
        opacity: 0.02,
        colorRange,
        strokeColorRange: colorRange
      }
    }
  };
  const has = (name: string): boolean => data.fields.some(field => field.name === name);
  return [...(has('lat') ? [pointLayer] : []), ...(has('_geojson') ? [lineLayer] : [])];
}

export function listTooltipFields({dataset}: Survey): {name: string; format: null}[] {
  const names = dataset.data.fields.map(({name}) => name);
  return TOOLTIP_FIELDS.filter(name => names.includes(name)).map(name => ({name, format: null}));
}

/** White on a dark plate, which reads on any base map. Without a field it is only prepared. */
function createLabel(isShown: boolean): object {
  return {
    field: isShown ? {name: 'name', type: 'string'} : null,
    size: 16,
    color: [255, 255, 255],
    anchor: 'start',
    alignment: 'center',
    offset: [0, 0],
    background: true,
    backgroundColor: [36, 39, 48, 200]
  };
}

/** Whether most labels would have a place to themselves. */
function canLabel({labelPlaces}: Survey, zoom: number): boolean {
  if (!labelPlaces) return false;
  const cells = labelPlaces.map(place =>
    projectToPixels(place, zoom)
      .map((pixels, axis) => Math.floor(pixels / LABEL_PIXELS[axis]))
      .join()
  );
  return labelPlaces.length <= ALWAYS_LABELLED || new Set(cells).size >= 0.6 * cells.length;
}

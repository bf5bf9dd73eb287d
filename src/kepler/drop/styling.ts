import {findSiteBox} from '../data/site-box.js';
import {createTooltips, findOrigin, fitSurveys} from '../data/payload.js';
import type {BoxedDataset} from '../data/survey.js';
import {findColorChanges} from '../layers/colors.js';
import {findDatasetColumns} from '../layers/columns.js';
import {createLayers} from '../layers/layers.js';
import {isInView} from '../layers/view.js';
import {hasKofLayers} from '../layers/with-kof-layers.js';
import {actions, listDatasets, type AnyPayload} from './actions.js';
import type {MapHandle, MapInstance, MapSurvey} from './maps.js';

type CreatedLayer = ReturnType<typeof createLayers>[number];

/**
 * A site counts as unmoved if no edge of its box has moved by more than this share of the box's
 * size. So small a move stays within the margin that the view has around the site.
 */
const UNMOVED_SHARE = 0.1;

/**
 * `kofToMapPayload` makes a view and layers without knowing the map. This adapts them to `map`, or
 * removes them if `style` is `false`.
 */
export function restyle(map: MapHandle, payload: AnyPayload, style: boolean): AnyPayload {
  const {visState, mapState, ...rest} = payload.config ?? {};
  const [styled, fitted] = [findOrigin(visState), findOrigin(mapState)];
  const {state} = map;
  if (!state || (!styled && !fitted)) return payload;
  const config = {...rest, ...(!styled && {visState}), ...(!fitted && {mapState})};
  if (!style)
    return {...payload, config, options: {...payload.options, ...(fitted && {centerMap: true})}};

  if (fitted && !fitted.every(survey => isUnmovedInView(map, state, survey))) {
    config.mapState = fitSurveys(fitted, map.getViewport(), map.chooseMaxZoom());
  }
  if (styled) {
    const {zoom} = {...state.mapState, ...config.mapState};
    const ids = listDatasets(payload).map(({info}) => info?.id);
    const added = styled.filter(({dataset}) => ids.includes(dataset.info.id));
    config.visState = {
      layers: added.flatMap(survey => createMapLayers(state, survey, zoom)),
      interactionConfig: createTooltips(added, state.visState.interactionConfig.tooltip.enabled)
    };
  }
  return {...payload, config};
}

/**
 * Whether the survey lies where its earlier version did, and is on screen. The view then stays, so
 * a user who has zoomed in on a corner and drops a corrected file is not moved away.
 */
function isUnmovedInView(
  map: MapHandle,
  {mapState, visState}: MapInstance,
  {dataset, bbox}: BoxedDataset
): boolean {
  const old = visState.datasets[dataset.info.id];
  const oldBox = old?.metadata?.kof && findSiteBox(findDatasetColumns(old), old.metadata.kof);
  if (!bbox || !oldBox) return false;
  const sizes = [oldBox[2] - oldBox[0], oldBox[3] - oldBox[1]];
  const isUnmoved = bbox.every(
    (edge, index) => Math.abs(edge - oldBox[index]) <= sizes[index % 2] * UNMOVED_SHARE
  );
  return isUnmoved && isInView(bbox, mapState, map.getViewport());
}

/**
 * Creates a survey's layers. It skips a type of layer that kepler.gl has set aside from the
 * survey's earlier version, in `layerToBeMerged`, since kepler.gl will bring that layer back.
 */
export function createMapLayers(
  {visState}: MapInstance,
  survey: BoxedDataset,
  zoom: number
): CreatedLayer[] {
  const {layers, layerToBeMerged, layerClasses} = visState;
  const dataId = survey.dataset.info.id;
  const siblings = layers.filter(({config}) => config.dataId === dataId);
  const isTaken = (id: string): boolean =>
    [...layers, ...layerToBeMerged].some(layer => layer.id === id);
  const findFreeId = (id: string): string => (isTaken(id) ? findFreeId(`_${id}`) : id);
  return createLayers(survey, zoom, {hasKofLayers: hasKofLayers(layerClasses), siblings})
    .filter(
      ({type}) =>
        !layerToBeMerged.some(layer => layer.type === type && layer.config.dataId === dataId)
    )
    .map(layer => ({...layer, id: findFreeId(layer.id)}));
}

/**
 * Gives a colour to each of the survey's codes that lacks one, and sets the map's `maxZoom`. A
 * survey from a saved map needs this too.
 */
export function prepareMap(map: MapHandle, dataset: MapSurvey, style: boolean): void {
  const {state} = map;
  if (!state) return;
  for (const {layer, change} of findColorChanges(state.visState.layers, dataset)) {
    map.send(actions.layerVisConfigChange(layer, change));
  }
  if (!style) return;
  // A saved map does not keep the limit on zoom.
  const maxZoom = map.chooseMaxZoom();
  if (maxZoom !== state.mapState.maxZoom) map.send(actions.updateMap({maxZoom}));
  if (hasKofLayers(state.visState.layerClasses)) return;
  for (const layer of map.listLayers(dataset.id)) {
    // kepler.gl's own point layer can highlight the wrong dot on hover, so its highlight is off.
    if (layer.type === 'point' && layer.config.visConfig.showHighlightColor) {
      map.send(actions.layerVisConfigChange(layer, {showHighlightColor: false}));
    }
  }
}

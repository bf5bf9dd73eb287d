import {findSiteBox} from '../data/site-box.js';
import type {KeplerDataset} from '../data/survey.js';
import {GEOMETRY_COLUMNS, findDatasetColumns} from '../layers/columns.js';
import {listTooltipFields} from '../layers/layers.js';
import {actions, type AnyDataset} from './actions.js';
import type {MapDataset, MapFilter, MapHandle} from './maps.js';
import {createMapLayers} from './styling.js';

/** What carries the user's edits over from one version of a dataset to the next. */
interface Work {
  /** The new dataset, with the colour and the label that the user gave the old one. */
  dataset: AnyDataset;
  /** Call it when the new dataset has arrived. */
  restore(): void;
}

/**
 * Call this before `replaceDataInMap`. That action leaves layers, filters and tooltips unchanged,
 * which can hide new rows and columns. Call `restore` afterwards to extend them to the new data.
 */
export function keepWork(
  map: MapHandle,
  old: MapDataset,
  next: KeplerDataset,
  style: boolean
): Work {
  // Keep the current label, which the user may have edited, unless the new version comes with a
  // different label than the old version came with.
  const firstLabel = old.metadata?.label;
  const {label: given = firstLabel} = next.info;
  const label = given === undefined || given === firstLabel ? old.label : given;
  const dataset = {
    ...next,
    info: {color: old.color, ...next.info, label},
    metadata: {...next.metadata, label: given}
  };
  const newColumns = next.data.fields
    .map(({name}) => name)
    .filter(name => !old.fields.some(field => field.name === name));
  const filters = map.state?.visState.filters.filter(({dataId}) => dataId.includes(old.id)) ?? [];
  const openIds = map
    .listLayers(old.id)
    .flatMap(({id, config}) => (config.isConfigActive ? id : []));
  pinHiddenLayers(map, old.id);
  return {
    dataset,
    restore() {
      for (const filter of filters) widenFilter(map, filter);
      addLayers(map, dataset, newColumns, style);
      for (const layer of map.listLayers(dataset.info.id).filter(({id}) => openIds.includes(id))) {
        map.send(actions.layerConfigChange(layer, {isConfigActive: true}));
      }
      if (style) addTooltips(map, dataset, newColumns);
    }
  };
}

/**
 * Keeps hidden layers hidden in a split map. Each half hides a layer that is missing from its
 * `layers`, but kepler.gl shows such a layer once its dataset is replaced. Toggling the layer twice
 * enters it in `layers` as `false`, and then it stays hidden.
 */
function pinHiddenLayers(map: MapHandle, datasetId: string): void {
  map.state?.visState.splitMaps.forEach(({layers}, panel) => {
    for (const {id} of map.listLayers(datasetId).filter(layer => !(layer.id in layers))) {
      map.send(actions.toggleLayerForMap(panel, id));
      map.send(actions.toggleLayerForMap(panel, id));
    }
  });
}

/**
 * Widens a filter for the new rows. If heights span 10-30 m and are filtered to 15-30, a new point
 * at 40 m makes that 15-40. Likewise, a filter with every value selected gets the new values.
 */
function widenFilter(map: MapHandle, {id, type, domain, value}: MapFilter): void {
  const filters = map.state?.visState.filters ?? [];
  const index = filters.findIndex(filter => filter.id === id);
  const merged = filters[index];
  if (!merged || merged.type !== type) return;
  if (type === 'range' || type === 'timeRange') {
    const isOpen = [Number(value[0]) <= Number(domain[0]), Number(value[1]) >= Number(domain[1])];
    const ends = isOpen.map((open, end) => (open ? merged.domain : merged.value)[end]);
    if (String(ends) !== String(merged.value)) map.send(actions.setFilter(index, 'value', ends));
  } else if (type === 'multiSelect' && includesAll(value, domain)) {
    map.send(actions.setFilter(index, 'value', merged.domain));
  }
}

function includesAll(chosen: unknown[], all: unknown[]): boolean {
  const set = new Set(chosen);
  return all.every(value => set.has(value));
}

/**
 * Adds a layer for each kind of geometry that is new in this version of the dataset. Layers that
 * the user has deleted are added again only if the dataset has no layer left.
 */
function addLayers(
  map: MapHandle,
  dataset: KeplerDataset,
  newColumns: string[],
  style: boolean
): void {
  const {state} = map;
  const types = map.listLayers(dataset.info.id).map(({type}) => type);
  const needed = Object.entries(GEOMETRY_COLUMNS).flatMap(([type, column]) =>
    types.length === 0 || (newColumns.includes(column) && !types.includes(type)) ? type : []
  );
  if (!state || needed.length === 0) return;
  const bbox = findSiteBox(findDatasetColumns(dataset.data), dataset.metadata.kof);
  const layers = createMapLayers(state, {dataset, bbox}, state.mapState.zoom);
  for (const layer of layers.filter(({type}) => needed.includes(type))) {
    const {dataId, label, isVisible, columnMode, columns} = layer.config as Record<string, unknown>;
    map.send(
      actions.addLayer(
        style ? layer : {...layer, config: {dataId, label, isVisible, columnMode, columns}}
      )
    );
    if (layer.type === 'geojson') moveBelowPoints(map, dataset.info.id, layer.id);
  }
}

/** kepler.gl puts a new layer on top. A polygon there would block hovering over the dots in it. */
function moveBelowPoints(map: MapHandle, datasetId: string, layerId: string): void {
  const order = map.state?.visState.layerOrder.filter(id => id !== layerId) ?? [];
  const lowest = Math.max(...map.listLayers(datasetId).map(({id}) => order.indexOf(id)));
  order.splice(lowest + 1, 0, layerId);
  map.send(actions.reorderLayer(order));
}

function addTooltips(map: MapHandle, dataset: KeplerDataset, newColumns: string[]): void {
  const tooltip = map.state?.visState.interactionConfig.tooltip;
  const shown = tooltip?.config.fieldsToShow[dataset.info.id] ?? [];
  const added = listTooltipFields({dataset}).filter(({name}) => newColumns.includes(name));
  if (!tooltip || shown.length === 0 || added.length === 0) return;
  const fieldsToShow = {...tooltip.config.fieldsToShow, [dataset.info.id]: [...shown, ...added]};
  map.send(
    actions.interactionConfigChange({...tooltip, config: {...tooltip.config, fieldsToShow}})
  );
}

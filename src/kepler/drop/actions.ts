import * as kepler from '@kepler.gl/actions';

export interface Action {
  type: string;
}

/** The id of a map, or `null` for an action that goes to every map. */
export type Address = string | null;

/** Passes an action to the middleware after ours. */
export type Next = (action: Action) => unknown;

/** A dataset as `addDataToMap` takes it, or a dropped file as kepler.gl caches it. */
export interface AnyDataset {
  info?: {id?: string; label?: string; format?: string; color?: unknown};
  data?: unknown;
  metadata?: {kof?: unknown};
}

export interface LoadFilesAction extends Action {
  files: ArrayLike<File>;
  /** Gives the action that ends the drop. */
  onFinish?: (fileCache: AnyDataset[]) => Action;
}

/** The argument of `addDataToMap`. */
export interface AnyPayload {
  datasets?: AnyDataset | AnyDataset[];
  options?: {keepExistingConfig?: boolean; centerMap?: boolean};
  config?: AnyConfig;
}

export interface AnyConfig {
  visState?: {layers?: {config?: object}[]; interactionConfig?: object};
  mapState?: object;
  /** The config of a saved map has `visState` and `mapState` one level down, in here. */
  config?: AnyConfig;
}

/** The argument of `replaceDataInMap`. */
export interface ReplacePayload {
  datasetToReplaceId: string;
  datasetToUse: AnyDataset;
  options?: object;
}

/** The kepler.gl actions that we use, typed here so that our types need not import kepler.gl's. */
interface KeplerActions {
  ActionTypes: Record<string, string>;
  addDataToMap(payload: AnyPayload): Action;
  addLayer(config: object): Action;
  addNotification(notification: object): Action;
  interactionConfigChange(config: object): Action;
  layerConfigChange(layer: object, change: object): Action;
  layerVisConfigChange(layer: object, change: object): Action;
  loadFilesErr(fileName: string, error: unknown): Action;
  loadFilesSuccess(files: AnyDataset[]): Action;
  loadFileStepSuccess(step: {fileName: string; fileCache: AnyDataset[]}): Action;
  nextFileBatch(reading: {gen: object; fileName: string; progress: {percent: number}}): Action;
  removeDataset(id: string): Action;
  removeNotification(id: string): Action;
  reorderLayer(order: unknown[]): Action;
  replaceDataInMap(payload: ReplacePayload): Action & {payload: ReplacePayload};
  setFilter(index: number, key: 'value', value: unknown): Action;
  toggleLayerForMap(panel: number, layerId: string): Action;
  updateMap(viewport: object): Action;
  unwrap(action: Action): Action & {meta?: {_id_?: string}};
  wrapTo(id: string, action: Action): Action;
}

export const actions = kepler as unknown as KeplerActions;

export function addressTo(address: Address, action: Action): Action {
  return address === null ? action : actions.wrapTo(address, action);
}

export function readAddress(action: Action): {address: Address; inner: Action} {
  const inner = actions.unwrap(action);
  return {address: inner === action ? null : (inner.meta?._id_ ?? null), inner};
}

export function listDatasets({datasets}: AnyPayload): AnyDataset[] {
  return [datasets ?? []].flat();
}

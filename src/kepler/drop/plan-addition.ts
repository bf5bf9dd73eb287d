import {findOrigin} from '../data/payload.js';
import {listDatasets, type AnyDataset, type AnyPayload} from './actions.js';

/** The ids of the datasets that a map has, and of those that kepler.gl is still creating for it. */
interface DatasetIds {
  shown: string[];
  incoming: string[];
}

/** What to do with the datasets of one `addDataToMap`, in this order. */
export interface AdditionPlan {
  /** A dataset in `removeFirst` is still being created. Plan again when it has arrived. */
  mustWait: boolean;
  /**
   * Surveys that the map already has, and for which the payload brings new layers. The old version
   * is removed with its layers. The new version is also listed in `add`.
   */
  removeFirst: AnyDataset[];
  add: AnyDataset[];
  /** New versions of surveys that the map already has. They keep the user's layers and filters. */
  replace: AnyDataset[];
}

export function planAddition(payload: AnyPayload, {shown, incoming}: DatasetIds): AdditionPlan {
  const datasets = listDatasets(payload);
  const surveys = datasets.filter(isSurvey);
  const ids = surveys.map(getId);
  const known = surveys.filter((_, index) => {
    const id = ids[index];
    return id !== '' && (shown.includes(id) || incoming.includes(id) || ids.indexOf(id) < index);
  });
  const removeFirst = known.filter(dataset => hasOwnLayers(payload, getId(dataset)));
  const replace = known.filter(dataset => !removeFirst.includes(dataset));
  return {
    mustWait: removeFirst.some(dataset => incoming.includes(getId(dataset))),
    removeFirst,
    add: datasets.filter(dataset => !replace.includes(dataset)),
    replace
  };
}

export function isSurvey({metadata}: AnyDataset): boolean {
  return Boolean(metadata?.kof);
}

function getId({info}: AnyDataset): string {
  return info?.id ?? '';
}

/** Whether the payload has a config, written by the app, that replaces the dataset's layers. */
function hasOwnLayers({config, options}: AnyPayload, datasetId: string): boolean {
  const {visState} = config?.config ?? config ?? {};
  if (!visState) return false;
  if (!options?.keepExistingConfig) return true;
  return (
    !findOrigin(visState) &&
    Boolean(
      visState.layers?.some(layer => (layer.config as {dataId?: string})?.dataId === datasetId)
    )
  );
}

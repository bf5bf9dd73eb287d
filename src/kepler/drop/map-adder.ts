import {findMetadata} from '../data/dataset.js';
import {createPayload, findOrigin} from '../data/payload.js';
import {addBox, type KeplerDataset} from '../data/survey.js';
import {
  actions,
  listDatasets,
  type Action,
  type AnyDataset,
  type AnyPayload,
  type Next,
  type ReplacePayload
} from './actions.js';
import type {PendingDatasets} from './pending-datasets.js';
import {keepWork} from './keep-work.js';
import type {MapHandle} from './maps.js';
import type {Notifier} from './notifier.js';
import {isSurvey, planAddition} from './plan-addition.js';
import {prepareMap, restyle} from './styling.js';
import type {ZoomFollower} from './zoom-follower.js';

type With<Payload> = Action & {payload: Payload};

const SAVED_MAP_FORMAT = 'keplergl';

/** Puts surveys on a map, by drop, `addDataToMap` and `replaceDataInMap` alike. */
export class MapAdder {
  constructor(
    private readonly pendingDatasets: PendingDatasets,
    private readonly zoomFollower: ZoomFollower,
    private readonly notifier: Notifier,
    private readonly style: boolean
  ) {}

  /**
   * Adds the files of a finished drop, with a separate action for the surveys. In a shared action,
   * kepler.gl would see the surveys' layers and make no default layers for the other files.
   */
  addDroppedFiles(map: MapHandle, files: AnyDataset[], pass: Next): void {
    const surveys = files.flatMap(toFreshDataset).map(addBox);
    const savedMaps = files.filter(({info}) => info?.format === SAVED_MAP_FORMAT);
    const others = files.filter(
      file => toFreshDataset(file).length === 0 && !savedMaps.includes(file)
    );
    const hasSite = this.style && surveys.some(({bbox}) => bbox);
    const saved = savedMaps.flatMap(({data}) => listDatasets(data as AnyPayload));
    removeSurveys(map, saved);

    pass(actions.loadFilesSuccess(hasSite ? savedMaps : [...savedMaps, ...others]));
    // The view is fitted to the surveys, so the other files must not move it.
    if (hasSite && others.length > 0)
      pass(actions.addDataToMap({datasets: others, options: {centerMap: false}}));
    this.expect(map, [...saved, ...others]);
    if (surveys.length > 0) map.send(actions.addDataToMap(createPayload(surveys, this.style)));
  }

  /** For `addDataToMap`. A survey whose id is known takes the place of its earlier version. */
  add(map: MapHandle, action: With<AnyPayload>, pass: Next): unknown {
    const {payload} = action;
    const datasets = listDatasets(payload).map(dataset =>
      addMetadata(map, dataset, dataset.info?.id)
    );
    const plan = planAddition(
      {...payload, datasets},
      {
        shown: Object.keys(map.state?.visState.datasets ?? {}),
        incoming: this.pendingDatasets.listIds(map)
      }
    );
    if (plan.mustWait) return this.pendingDatasets.whenIdle(map, () => this.add(map, action, pass));
    removeSurveys(map, plan.removeFirst);
    // Only surveys that have just been read show their warnings. Those of a saved map do not.
    const fresh =
      findOrigin(payload.datasets)?.map(({dataset}) => dataset) ?? datasets.flatMap(toFreshDataset);
    for (const dataset of fresh) this.notifier.showWarnings(map, dataset);
    if (!datasets.some(isSurvey)) return pass(action);

    const styled = restyle(map, {...payload, datasets: plan.add}, this.style);
    const result = pass({...action, payload: styled} as Action);
    this.expect(map, plan.add.filter(isSurvey));
    const options = {centerMap: styled.options?.centerMap ?? true};
    const replaced = plan.replace.map(dataset =>
      this.pendingDatasets.whenIdle(map, () => {
        const id = dataset.info?.id ?? '';
        // The dataset to replace may have been removed while we waited. If so, add this one.
        return map.state?.visState.datasets[id]
          ? this.replace(
              map,
              actions.replaceDataInMap({datasetToReplaceId: id, datasetToUse: dataset, options}),
              pass
            )
          : this.add(map, {...action, payload: {...payload, datasets: [dataset]}}, pass);
      })
    );
    return replaced.length > 0 ? Promise.all([result, ...replaced]) : result;
  }

  /**
   * For `replaceDataInMap`. Datasets are replaced one at a time, or kepler.gl loses the order of
   * the layers.
   */
  replace(map: MapHandle, action: With<ReplacePayload>, pass: Next): unknown {
    const {payload} = action;
    const {datasetToReplaceId: oldId} = payload;
    return this.pendingDatasets.whenIdle(map, () => {
      const old = map.state?.visState.datasets[oldId];
      const dataset = addMetadata(map, payload.datasetToUse, oldId);
      if (!old || !dataset.metadata?.kof) return pass(action);
      // Resize the layers for the current zoom first, since kepler.gl takes them off the map until
      // the new dataset comes.
      if (this.style) this.zoomFollower.follow(map);
      const {dataset: datasetToUse, restore} = keepWork(
        map,
        old,
        dataset as KeplerDataset,
        this.style
      );
      const options = {autoCreateTooltips: false, ...payload.options};
      const result = pass({...action, payload: {...payload, datasetToUse, options}} as Action);
      this.expect(map, [datasetToUse], restore);
      return result;
    });
  }

  /** Finishes each survey's styling when kepler.gl has created its dataset. */
  private expect(map: MapHandle, datasets: AnyDataset[], restore?: () => void): void {
    const zoom = map.state?.mapState.zoom ?? 0;
    this.pendingDatasets.expect(map, datasets, datasetId => {
      const dataset = map.listSurveys().find(({id}) => id === datasetId);
      if (!dataset) return;
      if (this.style) this.zoomFollower.start(map, dataset, zoom);
      restore?.();
      prepareMap(map, dataset, this.style);
    });
  }
}

/** Whether a payload of `addDataToMap` or `replaceDataInMap` brings a survey, or replaces one. */
export function concernsSurveys(
  payload: AnyPayload & Partial<ReplacePayload>,
  maps: MapHandle[]
): boolean {
  const datasets = [...listDatasets(payload), payload.datasetToUse ?? {}];
  const ids = [payload.datasetToReplaceId, ...datasets.map(({info}) => info?.id)];
  return (
    Boolean(findOrigin(payload.datasets)) ||
    datasets.some(({data, metadata}) => metadata?.kof || findMetadata(data)) ||
    maps.some(map => map.listSurveys().some(({id}) => ids.includes(id)))
  );
}

/**
 * An app may replace a survey with the bare result of `processKofData`, or a copy of it. That lacks
 * `metadata.kof`, which is added here so that the dataset still counts as a survey.
 */
function addMetadata(map: MapHandle, dataset: AnyDataset, oldId = ''): AnyDataset {
  const old = map.state?.visState.datasets[oldId]?.metadata?.kof;
  if (!old || dataset.metadata?.kof) return dataset;
  const {fields = []} = (dataset.data ?? {}) as {fields?: {name: string}[]};
  const hasOurColumns = ['fcode', 'lineNumber'].every(name =>
    fields.some(field => field.name === name)
  );
  return hasOurColumns
    ? {...dataset, metadata: {...dataset.metadata, kof: findMetadata(dataset.data) ?? old}}
    : dataset;
}

/** Gives the dataset with its `metadata.kof` if `processKofData` made its data, or else `[]`. */
function toFreshDataset({info, data, metadata}: AnyDataset): KeplerDataset[] {
  const kof = findMetadata(data);
  if (!kof || !info?.id) return [];
  const {label = kof.fileName} = info;
  return [{info: {...info, label}, data, metadata: {...metadata, kof}} as KeplerDataset];
}

/**
 * Makes room for surveys that are about to be added. If kepler.gl already has a dataset with the
 * same id, it silently keeps the old rows.
 */
function removeSurveys(map: MapHandle, datasets: AnyDataset[]): void {
  for (const {info, metadata} of datasets)
    if (info?.id && metadata?.kof) map.send(actions.removeDataset(info.id));
}

import {
  actions,
  addressTo,
  type Address,
  type AnyDataset,
  type AnyPayload,
  type Next
} from './actions.js';
import type {Maps} from './maps.js';
import {createNotifications, listNotificationIds} from './notifications.js';
import {createPayload, findOrigin} from '../data/payload.js';
import {findSurvey, type Survey} from '../data/survey.js';
import type {ZoomFollower} from './zoom-follower.js';

interface AdderOptions {
  style: boolean;
  notifications: boolean;
}

const SAVED_MAP_FORMAT = 'keplergl';

/** Puts surveys on a map, by drop and by `addDataToMap` alike. */
export class MapAdder {
  /** kepler.gl announces a new dataset to every map, so each is sent on to the one that asked. */
  private readonly awaited: {datasetId: string; address: Address}[] = [];

  constructor(
    private readonly maps: Maps,
    private readonly zoomFollower: ZoomFollower,
    private readonly options: AdderOptions
  ) {}

  /** Surveys are added on their own, since kepler.gl gives no default layers beside styled ones. */
  addDroppedFiles(address: Address, files: AnyDataset[], next: Next): void {
    const surveys = files.flatMap(file => findSurvey(file.data) ?? []);
    const savedMaps = files.filter(({info}) => info?.format === SAVED_MAP_FORMAT);
    const others = files.filter(file => !findSurvey(file.data) && !savedMaps.includes(file));
    const hasSite = this.options.style && surveys.some(({bbox}) => bbox);
    for (const {data} of savedMaps) this.makeRoom(address, listDatasets(data as AnyPayload));
    this.awaitDatasets(address, others);

    next(
      addressTo(address, actions.loadFilesSuccess(hasSite ? savedMaps : [...savedMaps, ...others]))
    );
    if (hasSite && others.length > 0) {
      this.maps.send(
        address,
        actions.addDataToMap({datasets: others, options: {centerMap: false}})
      );
    }
    if (surveys.length > 0)
      this.maps.send(
        address,
        actions.addDataToMap(createPayload(surveys, this.maps.getViewport(address)))
      );
  }

  /** Returns the payload to pass on in place of `payload`. */
  prepare(address: Address, payload: AnyPayload): AnyPayload {
    const datasets = listDatasets(payload);
    this.makeRoom(address, datasets);
    const surveys =
      findOrigin(payload.datasets) ?? datasets.flatMap(({data}) => findSurvey(data) ?? []);
    if (this.options.notifications) surveys.forEach(survey => this.notify(address, survey));

    const styled = findOrigin(payload.config);
    if (!styled) return payload;
    // Now that the map is known, the view can be fitted to its real size.
    const {config} = createPayload(
      styled,
      this.options.style ? this.maps.getViewport(address) : null
    );
    if (!config) return {...payload, config, options: {...payload.options, centerMap: true}};
    for (const {dataset, bbox} of styled) {
      if (bbox) this.zoomFollower.expect(dataset.info.id, config.mapState.zoom);
    }
    return {...payload, config};
  }

  /** The map that asked for these new datasets; `null` if that is not known. */
  takeAddress(datasetIds: (string | undefined)[]): Address {
    const addresses = datasetIds.flatMap(id => {
      const index = this.awaited.findIndex(({datasetId}) => datasetId === id);
      return index < 0 ? [] : [this.awaited.splice(index, 1)[0].address];
    });
    return addresses[0] ?? null;
  }

  /** Given an id that it already has, kepler.gl keeps the old rows without a word. */
  private makeRoom(address: Address, datasets: AnyDataset[]): void {
    const surveys = datasets.filter(({metadata}) => metadata?.kof);
    for (const {info} of surveys)
      if (info?.id) this.maps.send(address, actions.removeDataset(info.id));
    this.awaitDatasets(address, surveys);
  }

  private awaitDatasets(address: Address, datasets: AnyDataset[]): void {
    for (const {info} of datasets) if (info?.id) this.awaited.push({datasetId: info.id, address});
  }

  private notify(address: Address, survey: Survey): void {
    for (const id of listNotificationIds(survey.dataset.info.id))
      this.maps.send(address, actions.removeNotification(id));
    for (const notification of createNotifications(survey))
      this.maps.send(address, actions.addNotification(notification));
  }
}

function listDatasets({datasets}: AnyPayload): AnyDataset[] {
  return [datasets ?? []].flat();
}

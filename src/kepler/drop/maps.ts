import type {KOFOptions} from '../../reader/options.js';
import type {KOFDatasetMetadata} from '../data/dataset.js';
import type {Dataset, StyledLayer} from '../layers/kepler-types.js';
import {guessViewport, type View, type Viewport} from '../layers/view.js';
import {addressTo, type Action, type Address, type AnyDataset} from './actions.js';
import {ZoomLimits} from './zoom-limits.js';

export interface MapDataset extends Dataset {
  label: string;
  color: unknown;
  /** `metadata.label` is the label that the dataset came with, before any renaming by the user. */
  metadata?: {label?: string; kof?: KOFDatasetMetadata};
}

export type MapSurvey = MapDataset & {metadata: {kof: KOFDatasetMetadata}};

export type MapLayer = StyledLayer & {
  id: string;
  config: {isConfigActive: boolean; visConfig: Record<string, unknown>};
};

export interface MapFilter {
  id: string;
  type: string | null;
  dataId: string[];
  domain: unknown[];
  value: unknown[];
}

/** What we read of one map's state. */
export interface MapInstance {
  mapState: View & {width: number; height: number; maxZoom?: number};
  uiState: {readOnly: boolean; activeSidePanel: string | null};
  visState: {
    datasets: Record<string, MapDataset | undefined>;
    layers: MapLayer[];
    layerOrder: unknown[];
    /** Layers that are not on the map yet, since their dataset or one of their columns is missing. */
    layerToBeMerged: {id: string; type: string; config: {dataId: string}}[];
    layerClasses: {point?: unknown};
    /** Which layers each half of a split map shows. One that is not listed is hidden. */
    splitMaps: {layers: Record<string, boolean>}[];
    filters: MapFilter[];
    interactionConfig: {
      tooltip: {
        enabled: boolean;
        config: {fieldsToShow: Record<string, {name: string}[] | undefined>};
      };
    };
    loadOptions?: {kof?: KOFOptions};
    fileLoading: false | {filesToLoad: File[]; fileCache: AnyDataset[]};
    /** How many tasks are creating datasets. */
    loadingIndicatorValue?: number;
  };
}

type Instances = Record<string, MapInstance>;

/** One map of a store. It gives the map's current state, and sends actions to it. */
export class MapHandle {
  constructor(
    readonly address: Address,
    private readonly maps: Maps
  ) {}

  /** `undefined` while the map is not mounted. */
  get state(): MapInstance | undefined {
    return this.maps.getInstances()[this.id ?? ''];
  }

  get id(): string | undefined {
    // kepler.gl's addresses are case-insensitive.
    return Object.keys(this.maps.getInstances()).find(
      id => this.address === null || id.toUpperCase() === this.address.toUpperCase()
    );
  }

  send(action: Action): void {
    this.maps.dispatch(addressTo(this.address, action));
  }

  listSurveys(): MapSurvey[] {
    return Object.values(this.state?.visState.datasets ?? {}).filter(
      (dataset): dataset is MapSurvey => Boolean(dataset?.metadata?.kof)
    );
  }

  listLayers(datasetId: string): MapLayer[] {
    return this.state?.visState.layers.filter(({config}) => config.dataId === datasetId) ?? [];
  }

  chooseMaxZoom(): number {
    return this.maps.zoomLimits.choose(this);
  }

  getViewport(): Viewport {
    if (!this.state) return guessViewport();
    const {
      mapState: {width, height},
      uiState
    } = this.state;
    // kepler.gl's state says 800 by 800 pixels until the map has been measured.
    const isMeasured = width > 0 && height > 0 && (width !== 800 || height !== 800);
    const hasSidePanel = !uiState.readOnly && Boolean(uiState.activeSidePanel);
    return {...(isMeasured ? {width, height} : guessViewport()), hasSidePanel};
  }
}

/** The maps of a store. */
export class Maps {
  readonly zoomLimits = new ZoomLimits();

  constructor(
    readonly getInstances: () => Instances,
    readonly dispatch: (action: Action) => unknown
  ) {}

  listAll(): MapHandle[] {
    return Object.keys(this.getInstances()).map(id => new MapHandle(id, this));
  }

  /**
   * The mounted maps that an action with this address goes to. `null` means all of them. If there
   * is only one, its handle keeps the address `null`, so that its actions are not wrapped by
   * `wrapTo`.
   */
  list(address: Address): MapHandle[] {
    const all = this.listAll();
    if (address === null && all.length > 1) return all;
    return [new MapHandle(address, this)].filter(({state}) => state);
  }
}

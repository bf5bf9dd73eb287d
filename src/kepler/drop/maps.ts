import {addressTo, type Action, type Address} from './actions.js';
import type {KOFOptions} from '../../reader/options.js';
import {guessViewport, type Viewport} from '../layers/view.js';

/** What we read of one map's state. */
export interface MapInstance {
  mapState: {width: number; height: number; zoom: number};
  uiState: {readOnly: boolean; activeSidePanel: string | null};
  visState: {
    datasets: Record<string, {dataContainer: object; metadata?: {kof?: unknown}}>;
    layers: {id: string; config: {visConfig: Record<string, unknown>}}[];
    loadOptions?: {kof?: KOFOptions};
    fileLoading: unknown;
  };
}

/** The maps of a store, and the way to send them actions. */
export class Maps {
  constructor(
    readonly getInstances: () => Record<string, MapInstance>,
    private readonly dispatch: (action: Action) => unknown
  ) {}

  send(address: Address, action: Action): void {
    this.dispatch(addressTo(address, action));
  }

  find(address: Address): MapInstance | undefined {
    // kepler.gl's addresses are case-insensitive.
    const entries = Object.entries(this.getInstances());
    return entries.find(
      ([id]) => address === null || id.toUpperCase() === address.toUpperCase()
    )?.[1];
  }

  getViewport(address: Address): Viewport {
    const map = this.find(address);
    if (!map) return guessViewport();
    const {width, height} = map.mapState;
    // This is what kepler.gl starts with, until the map has been measured.
    const isMeasured = width > 0 && height > 0 && (width !== 800 || height !== 800);
    const hasSidePanel = !map.uiState.readOnly && Boolean(map.uiState.activeSidePanel);
    return {...(isMeasured ? {width, height} : guessViewport()), hasSidePanel};
  }
}

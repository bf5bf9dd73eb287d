import type {Vertex} from '../geometry/shapes.js';
import type {KOFAttributes} from '../records/attributes.js';

/** A row that has no position, but takes its turn in a saw, a mean or an ABC pair. */
export interface Unplaced {
  /** `null` for a row that could not be read. */
  name: string | null;
  line: number;
  attributes: KOFAttributes | null;
}

export type MissingVertex = Unplaced & {type: 'missing-vertex'};

export type Measurement = Vertex | Unplaced;

/** A stage that may hold a measurement back. */
export interface MeasurementReceiver {
  add(measurement: Measurement): void;
  /** Runs the action in its place among the measurements: after any that is held back. */
  enqueue(action: () => void): void;
}

/** The most actions that wait behind one measurement, before it is let go. */
export const MAX_WAITING_ACTIONS = 1000;

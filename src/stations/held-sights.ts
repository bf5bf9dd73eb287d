import type {Measurement} from './measurement.js';
import type {Gathering} from './set-up.js';

/** A 12 row. */
export interface FeatureText {
  text: string;
  line: number;
}

/** Rows that are held until they can be solved together. */
export interface Held extends Gathering {
  rowCount: number;
  /** The sets' new targets, by `getTargetKey`, with the texts above their sights. */
  targets: Map<string | number, FeatureText[]>;
  /** Those that no new target has followed. */
  texts: FeatureText[];
  /** After 09 39, which a further set can still follow. */
  isEnding: boolean;
  /** The backsights on the latest circle that need no row beside them, and whether each has a distance. */
  backsights: Map<string, boolean>;
}

export function createHeld(): Held {
  const targets: Held['targets'] = new Map();
  return {
    loose: [],
    sets: [],
    rowCount: 0,
    targets,
    unknown: [],
    texts: [],
    isEnding: false,
    backsights: new Map()
  };
}

/** Rows without a name are not sights to one target. */
export function getTargetKey({name, line}: Measurement): string | number {
  return name || line;
}

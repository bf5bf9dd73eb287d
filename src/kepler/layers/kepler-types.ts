/** What we use of kepler.gl's and deck.gl's layers, in our own terms, so that we import neither. */

export interface Field {
  name: string;
  type: string;
}

export interface ColorRange {
  name: string;
  type: string;
  category: string;
  colors: string[];
  /** Each colour with its values. kepler.gl's editor leaves `null` for a colour without any. */
  colorMap?: [string[] | string | null, string][];
  /** The legend's text, by colour. */
  colorLegends?: Record<string, string>;
}

/** A dataset in kepler.gl's state. */
export interface Dataset {
  id: string;
  fields: Field[];
  dataContainer: {numRows(): number; valueAt(row: number, column: number): unknown};
  metadata?: {kof?: unknown};
}

/** A layer in kepler.gl's state. */
export interface StyledLayer {
  type: string | null;
  config: {
    dataId: string | null;
    colorField?: Field | null;
    strokeColorField?: Field | null;
    visConfig: {colorRange?: ColorRange; strokeColorRange?: ColorRange};
  };
}

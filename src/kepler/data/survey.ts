import type {Box} from '../../crs/systems/catalogue.js';
import {Bounds} from '../../table/bounds.js';
import type {KOFMetadata} from '../../table/metadata.js';
import type {KOFTable} from '../../table/table.js';
import {listVertices, processKofData, type KeplerData} from './dataset.js';

/** What a dataset remembers of its file. It is saved with the map. */
export type KOFDatasetMetadata = Pick<
  KOFMetadata,
  'fileName' | 'crs' | 'header' | 'missingHeight' | 'counts' | 'warnings'
>;

export interface KeplerDataset {
  info: {id: string; label: string; format: 'row'};
  data: KeplerData;
  metadata: {kof: KOFDatasetMetadata};
}

/** A file on its way to a map, with what it takes to style it. The table itself is not kept. */
export interface Survey {
  dataset: KeplerDataset;
  /** `null` when there is nothing to draw. */
  bbox: Box | null;
  codes: string[];
  /** Longitude and latitude of the named points; `null` when they are too many to label. */
  labelPlaces: number[][] | null;
}

const MAX_LABELS = 400;

/** By a dataset's `data`, which stays the same object however an app passes a payload on. */
const surveys = new WeakMap<object, Survey>();

export function createSurvey(table: KOFTable, id: string, label: string): Survey {
  const data = processKofData(table);
  const {fileName, crs, header, missingHeight, counts, warnings} = table.metadata;
  const codes = new Set<string>();
  const labelPlaces: number[][] = [];
  const bounds = new Bounds();
  for (const {geometry, properties} of table.features) {
    codes.add(properties.fcode);
    if (geometry.type === 'Point') {
      bounds.add(geometry.coordinates[0], geometry.coordinates[1]);
      if (properties.name !== '' && labelPlaces.length <= MAX_LABELS)
        labelPlaces.push(geometry.coordinates);
    } else {
      for (const [x, y] of listVertices(geometry)) bounds.add(x, y);
    }
  }
  const survey: Survey = {
    dataset: {
      info: {id, label, format: 'row'},
      data,
      metadata: {kof: {fileName, crs, header, missingHeight, counts, warnings}}
    },
    // Not the table's box, since an app may have filtered the features.
    bbox: bounds.toProperty().bbox ?? null,
    codes: [...codes].sort(),
    labelPlaces: labelPlaces.length > MAX_LABELS ? null : labelPlaces
  };
  surveys.set(data, survey);
  return survey;
}

/** The survey behind a dataset's `data`, if this package made it. */
export function findSurvey(data: unknown): Survey | undefined {
  return surveys.get(data as object);
}

import {getTexts} from '../language/texts.js';
import {getMap} from '../map/map-store.js';
import type {FoundPoint} from '../map/view.js';
import {listExtraFields} from '../surveys/extra-fields.js';
import type {Grid} from '../surveys/grid.js';
import {isPoint, locatePoint, nameSystem} from '../surveys/survey.js';
import {formatNumber, markDecimals} from '../ui/format.js';

/** Such as `[['N', '6541310.125'], ['E', '312015.750']]`. A missing height is left out. */
export function listCoordinates(north: number, east: number, height: number | null): string[][] {
  const {axes} = getTexts().common;
  const plane = [
    [axes.north, formatNumber(north)],
    [axes.east, formatNumber(east)]
  ];
  return height === null ? plane : [...plane, [axes.height, formatNumber(height)]];
}

export interface PointFacts {
  coordinates: string[][];
  /** What the coordinates are in, such as "EUREF89 UTM 32, NN2000". */
  system: string;
  /** The name, code, coordinates and system on one line, for the clipboard. */
  text: string;
}

export function describePoint({survey, point}: FoundPoint, grid: Grid): PointFacts {
  const texts = getTexts().card;
  const {name, fcode, height, heightType} = point.properties;
  const [east, north] = locatePoint(survey, point, grid);
  const coordinates = listCoordinates(north, east, height);
  const datum = heightType ? texts.ellipsoidal : survey.table.metadata.heightDatum;
  const system = nameSystem(survey, height === null ? null : datum);
  // The text starts with our own word and has no tab, so a spreadsheet takes no name for a formula.
  const words = [texts.point, name, fcode, ...coordinates.flat(), system];
  return {coordinates, system, text: words.join(' ').replace(/\s+/g, ' ')};
}

/** The heading and the text of each extra field that the point has. A vertex gets its line's. */
export function listExtraValues({survey, point}: FoundPoint): string[][] {
  const fields = listExtraFields(getMap().visState.datasets[survey.id]);
  if (fields.length === 0) return [];
  const {vertexOf} = point.properties;
  const line = survey.table.features.find(
    feature => !isPoint(feature) && feature.properties.lineNumber === vertexOf
  );
  const values: Record<string, unknown> = {...line?.properties, ...point.properties};
  return fields
    .map(({name}) => [name, formatValue(values[name])])
    .filter(([, text]) => text !== '');
}

function formatValue(value: unknown): string {
  if (typeof value === 'number') return markDecimals(String(value));
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

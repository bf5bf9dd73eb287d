import {getTexts} from '../language/texts.js';
import type {FoundPoint} from '../map/view.js';
import type {Grid} from '../surveys/grid.js';
import {locatePoint, nameSystem} from '../surveys/survey.js';
import {formatNumber} from '../ui/format.js';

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
  /** All of it on one line. */
  text: string;
}

export function describePoint({survey, point}: FoundPoint, grid: Grid): PointFacts {
  const texts = getTexts().card;
  const {name, fcode, height, heightType} = point.properties;
  const [east, north] = locatePoint(survey, point, grid);
  const coordinates = listCoordinates(north, east, height);
  const datum = heightType ? texts.ellipsoidal : survey.table.metadata.heightDatum;
  const system = nameSystem(survey, height === null ? null : datum);
  // It starts with a word of ours and has no tab, so that no name becomes a formula in a spreadsheet.
  const words = [texts.point, name, fcode, ...coordinates.flat(), system];
  return {coordinates, system, text: words.join(' ').replace(/\s+/g, ' ')};
}

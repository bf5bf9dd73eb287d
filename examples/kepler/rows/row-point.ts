import {goToPoint, markedPoint, type FoundPoint} from '../map/view.js';
import type {Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';

/** Attributes and line starts belong to the next position; quality rows and line ends to the last. */
const BEFORE_ITS_POINT = /^\s*(08|12|09[\s_]+(9[1-4]|[78][2-9])|91)\b/;
const AFTER_ITS_POINT = /^\s*(4[467]|51|(09[\s_]+)?9[69])\b/;

/** Goes to the point that a row of the file gives, or is about. A row without one clears the ring. */
export function goToRow(survey: Survey, line: number, text = ''): void {
  const found = findByLine(survey, line, text) ?? findKnownPoint(survey, line);
  if (found) goToPoint(found);
  else markedPoint.set(null);
}

function findByLine(survey: Survey, line: number, text: string): FoundPoint | undefined {
  const direction = BEFORE_ITS_POINT.test(text) ? 1 : AFTER_ITS_POINT.test(text) ? -1 : 0;
  let found: FoundPoint | undefined;
  let nearest = Infinity;
  for (const point of survey.points) {
    const gap = point.properties.lineNumber - line;
    if ((gap === 0 || gap * direction > 0) && Math.abs(gap) < nearest)
      [found, nearest] = [{survey, point}, Math.abs(gap)];
  }
  return found;
}

/** A set-up, or a sight to a known point, names a point from further up or from another file. */
function findKnownPoint(own: Survey, line: number): FoundPoint | undefined {
  const named = own.table.metadata.stations
    .flatMap(station => [station, ...station.residuals])
    .find(each => each.line === line);
  const others = surveys.get().filter(survey => survey !== own && survey.grid?.id === own.grid?.id);
  for (const survey of named ? [own, ...others] : []) {
    const point = survey.points
      .filter(
        ({properties}) =>
          properties.name === named?.name && (survey !== own || properties.lineNumber < line)
      )
      .at(-1);
    if (point) return {survey, point};
  }
  return undefined;
}

import type {Phrase} from '../language/texts.js';
import {listShownFeatures} from '../surveys/shown-features.js';
import {isPoint, type Survey} from '../surveys/survey.js';

const MAX_NAMED_POINTS = 5;
/** About a millimetre, in degrees. */
const SAME_PLACE = 2e-8;

/**
 * Warns of names that mean different places in different files, since an instrument finds a point
 * by its name. A known point that every file repeats is no clash.
 */
export function checkNames(surveys: Survey[]): Phrase[] {
  const firstUses = new Map<string, {survey: Survey; position: number[]}>();
  const clashes = new Set<string>();
  for (const survey of surveys) {
    for (const {properties, geometry} of listShownFeatures(survey).filter(isPoint)) {
      const [x, y] = geometry.coordinates;
      const first = firstUses.get(properties.name);
      if (!first) firstUses.set(properties.name, {survey, position: [x, y]});
      else if (
        first.survey !== survey &&
        Math.hypot(x - first.position[0], y - first.position[1]) > SAME_PLACE
      )
        clashes.add(properties.name);
    }
  }
  clashes.delete('');
  if (clashes.size === 0) return [];
  const named = [...clashes].slice(0, MAX_NAMED_POINTS);
  return [({common, exports}) => exports.clashes(common.names(named, clashes.size - named.length))];
}

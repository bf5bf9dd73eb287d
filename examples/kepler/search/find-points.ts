import type {FoundPoint} from '../map/view.js';
import type {Survey} from '../surveys/survey.js';

const MAX_MATCHES = 50;

const foldedNames = new WeakMap<Survey, string[]>();

/** The points with that name, then those whose name starts with it, then those that contain it. */
export function findPoints(
  surveys: Survey[],
  text: string
): {matches: FoundPoint[]; total: number} {
  const wanted = text.trim().toLowerCase();
  const ranks: FoundPoint[][] = [[], [], []];
  let total = 0;
  for (const survey of wanted ? surveys : []) {
    const names =
      foldedNames.get(survey) ?? survey.points.map(({properties}) => properties.name.toLowerCase());
    foldedNames.set(survey, names);
    names.forEach((name, index) => {
      const start = name.indexOf(wanted);
      if (start < 0) return;
      total++;
      const rank = ranks[name === wanted ? 0 : start === 0 ? 1 : 2];
      if (rank.length < MAX_MATCHES) rank.push({survey, point: survey.points[index]});
    });
  }
  return {matches: ranks.flat().slice(0, MAX_MATCHES), total};
}

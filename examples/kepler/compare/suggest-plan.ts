import type {Survey} from '../surveys/survey.js';

/** The other file that shares the most point names with `measured`. A tie goes to `currentId`. */
export function suggestPlan(candidates: Survey[], measured: Survey, currentId: string): Survey {
  const names = listNames(measured);
  const ranked = candidates
    .filter(({id}) => id !== measured.id)
    .map(survey => ({
      survey,
      shared: [...listNames(survey)].filter(name => names.has(name)).length,
      isCurrent: survey.id === currentId
    }))
    .sort((a, b) => b.shared - a.shared || Number(b.isCurrent) - Number(a.isCurrent));
  return ranked[0].survey;
}

function listNames({points}: Survey): Set<string> {
  return new Set(points.map(({properties}) => properties.name).filter(Boolean));
}

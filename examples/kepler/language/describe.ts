import {describeKofProblem} from 'loaders.gl-kof/kepler';
import {language} from './language.js';
import {AppError, getTexts, type Phrase} from './texts.js';

/** One of the app's own texts, an error, or a warning of the reader or a writer. */
export type Problem = Phrase | Parameters<typeof describeKofProblem>[0];

/** A problem's text in the current language. Keep the problem in state, not this text. */
export function describeProblem(problem: Problem): string {
  if (typeof problem === 'function') return problem(getTexts());
  if (problem instanceof AppError) return problem.phrase(getTexts());
  return describeKofProblem(problem, {language: language.get()});
}

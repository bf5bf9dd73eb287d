import type {ReactElement} from 'react';
import {describeProblem, type Problem} from '../language/describe.js';
import {useTexts, type Phrase} from '../language/texts.js';
import {IconButton} from '../ui/icon.js';
import {createState} from '../ui/shared-state.js';

/** A button beside a problem. */
export interface Remedy {
  label: Phrase;
  apply(): void;
}

/** What went wrong in the latest drop, by file. */
const problems = createState<{fileName: string; problem: Problem; remedy?: Remedy}[]>([]);

export function reportProblem(fileName: string, problem: Problem, remedy?: Remedy): void {
  const message = describeProblem(problem);
  const others = problems
    .get()
    .filter(each => each.fileName !== fileName || describeProblem(each.problem) !== message);
  problems.set([...others, {fileName, problem, remedy}]);
}

export function dismissProblems(fileName: string): void {
  problems.set(problems.get().filter(each => each.fileName !== fileName));
}

export function clearProblems(): void {
  problems.set([]);
}

export function Problems(): ReactElement | null {
  const texts = useTexts().open;
  const list = problems.use();
  if (list.length === 0) return null;
  return (
    <div className="problems notice">
      <ul role="alert">
        {list.map(({fileName, problem, remedy}, index) => (
          <li key={index}>
            <b>{fileName}:</b> {describeProblem(problem)}{' '}
            {remedy && (
              <button className="link" onClick={remedy.apply}>
                {describeProblem(remedy.label)}
              </button>
            )}
          </li>
        ))}
      </ul>
      <IconButton icon="close" label={texts.dismiss} onClick={clearProblems} />
    </div>
  );
}

import type {ReactElement} from 'react';
import {describeProblem, type Problem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {IconButton} from '../ui/icon.js';
import {createState} from '../ui/shared-state.js';

/** What went wrong in the latest drop, by file. */
const problems = createState<{fileName: string; problem: Problem}[]>([]);

export function reportProblem(fileName: string, problem: Problem): void {
  const message = describeProblem(problem);
  const others = problems
    .get()
    .filter(each => each.fileName !== fileName || describeProblem(each.problem) !== message);
  problems.set([...others, {fileName, problem}]);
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
        {list.map(({fileName, problem}, index) => (
          <li key={index}>
            <b>{fileName}:</b> {describeProblem(problem)}
          </li>
        ))}
      </ul>
      <IconButton icon="close" label={texts.dismiss} onClick={clearProblems} />
    </div>
  );
}

import type {ReactElement} from 'react';
import {IconButton} from '../ui/icon.js';
import {createState} from '../ui/shared-state.js';

/** What went wrong in the latest drop, by file. */
const problems = createState<{fileName: string; message: string}[]>([]);

export function reportProblem(fileName: string, message: string): void {
  const others = problems
    .get()
    .filter(each => each.fileName !== fileName || each.message !== message);
  problems.set([...others, {fileName, message}]);
}

export function clearProblems(): void {
  problems.set([]);
}

export function Problems(): ReactElement | null {
  const list = problems.use();
  if (list.length === 0) return null;
  return (
    <div className="problems notice">
      <ul role="alert">
        {list.map(({fileName, message}, index) => (
          <li key={index}>
            <b>{fileName}:</b> {message}
          </li>
        ))}
      </ul>
      <IconButton icon="close" label="Dismiss" onClick={clearProblems} />
    </div>
  );
}

import {useEffect, useRef, type ReactElement} from 'react';
import {describeProblem, type Problem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {LongList} from '../ui/long-list.js';
import type {Export} from './export-survey.js';

interface ExportWarningsProps extends Export {
  /** Whether to put each under the name of its file. */
  isByFile: boolean;
  onAccept: (file: File) => void;
}

export function ExportWarnings({
  file,
  warnings,
  isByFile,
  onAccept
}: ExportWarningsProps): ReactElement {
  const texts = useTexts().exports;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({block: 'nearest'});
  }, []);
  const groups = new Map<string, Problem[]>();
  for (const {survey, problem} of warnings) {
    const heading = isByFile ? (survey?.label ?? texts.wholeFile) : texts.warnings;
    if (!groups.has(heading)) groups.set(heading, []);
    groups.get(heading)?.push(problem);
  }
  return (
    <div ref={element} className="notice stack" role="alert">
      <b>{texts.beforeDownload(warnings.length)}</b>
      <div className="losses stack">
        {[...groups].map(([heading, problems]) => (
          <div key={heading}>
            {isByFile && <p className="warning">{heading}</p>}
            <LongList label={heading} className="" items={problems}>
              {describeProblem}
            </LongList>
          </div>
        ))}
      </div>
      <div>
        <button onClick={() => onAccept(file)}>{texts.anyway}</button>
      </div>
    </div>
  );
}

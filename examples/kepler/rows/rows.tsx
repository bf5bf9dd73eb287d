import './rows.css';
import {useEffect, useMemo, useState, type ReactElement} from 'react';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {markedPoint} from '../map/view.js';
import {countWarnings, type Survey} from '../surveys/survey.js';
import {LongList} from '../ui/long-list.js';
import {readRows, type FileRows} from './file-rows.js';
import {RowList} from './row-list.js';
import {goToRow} from './row-point.js';

/** The warnings, and under them the file as it is written. */
export function Rows({survey}: {survey: Survey}): ReactElement {
  const texts = useTexts().rows;
  const {warnings} = survey.table.metadata;
  const rows = useFileRows(survey);
  const marked = markedPoint.use();
  const [current, setCurrent] = useState(0);
  const [ownMark, setOwnMark] = useState<unknown>();
  // A point that was found by its name is shown among the rows too.
  const line =
    marked !== ownMark && marked?.survey === survey ? marked.point.properties.lineNumber : current;

  const messages = useMemo(() => {
    const byLine = new Map<number, string>();
    for (const warning of warnings)
      byLine.set(
        warning.line,
        `${byLine.get(warning.line) ?? ''} ${describeProblem(warning)}`.trim()
      );
    return byLine;
  }, [warnings, texts]);

  function choose(chosen: number): void {
    goToRow(survey, chosen, rows?.read(chosen));
    setCurrent(chosen);
    setOwnMark(markedPoint.get());
  }

  const unlisted = countWarnings(survey) - warnings.length;
  return (
    <>
      {warnings.length > 0 && (
        <div className="warnings">
          <LongList label={texts.warnings} className="" items={warnings}>
            {warning => (
              <button aria-current={warning.line === line} onClick={() => choose(warning.line)}>
                <span className="warning">{warning.line}</span>{' '}
                <span>{describeProblem(warning)}</span>
              </button>
            )}
          </LongList>
          {unlisted > 0 && <p className="muted">{texts.unlisted(unlisted)}</p>}
        </div>
      )}
      {rows && <RowList rows={rows} messages={messages} current={line} onChoose={choose} />}
      {rows === null && <p className="muted">{texts.noFile}</p>}
    </>
  );
}

/** `undefined` while it is read, and `null` when it cannot be. */
function useFileRows({source, table}: Survey): FileRows | null | undefined {
  const [rows, setRows] = useState<FileRows | null>();
  useEffect(() => {
    if (source)
      readRows(source.file, table.metadata.encoding ?? 'utf-8').then(setRows, () => setRows(null));
    else setRows(null);
  }, [source, table]);
  return rows;
}

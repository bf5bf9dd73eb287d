import './rows.css';
import {useMemo, useState, type ReactElement} from 'react';
import {describeProblem} from '../language/describe.js';
import {useTexts} from '../language/texts.js';
import {markedPoint} from '../map/view.js';
import type {EditableSurvey} from '../edit/apply.js';
import {EditBar} from '../edit/edit-bar.js';
import {typings} from '../edit/typing.js';
import {countWarnings, type Survey} from '../surveys/survey.js';
import {LongList} from '../ui/long-list.js';
import {splitRows} from './file-rows.js';
import {RowList} from './row-list.js';
import {goToRow} from './row-point.js';

/** The warnings, and under them the file as it is written. */
export function Rows({survey}: {survey: Survey}): ReactElement {
  const texts = useTexts().rows;
  const {source} = survey;
  const {warnings, encoding, format} = survey.table.metadata;
  const draft = source?.draft;
  const rows = useMemo(
    () => draft && splitRows(draft.bytes, encoding ?? 'utf-8'),
    [draft, encoding]
  );
  const marked = markedPoint.use();
  const typedLines = (typings.use().get(survey.id) ?? []).map(typing => typing.line);
  const [current, setCurrent] = useState(typedLines[0] ?? 0);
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

  function choose(chosen: number, shown = survey): void {
    goToRow(shown, chosen, rows?.read(chosen));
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
      {rows ? (
        <RowList
          rows={rows}
          messages={messages}
          changed={new Set(draft?.edits.map(edit => edit.line))}
          typed={new Set(typedLines)}
          current={line}
          onChoose={choose}
        />
      ) : (
        <p className="muted">{texts.noFile}</p>
      )}
      {/* The warnings of GeoJSON count features, not rows. */}
      {source && rows && format !== 'geojson' && (
        <EditBar
          survey={survey as EditableSurvey}
          line={line}
          rowCount={rows.count}
          onChoose={choose}
        />
      )}
    </>
  );
}

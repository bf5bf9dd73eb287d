import './edit.css';
import {useState, type ReactElement} from 'react';
import {useTexts, type Phrase} from '../language/texts.js';
import type {FileRows} from '../rows/file-rows.js';
import type {Source, Survey} from '../surveys/survey.js';
import {download} from '../ui/download.js';
import {editRow, undoEdit, type Draft} from './edits.js';
import {openDraft} from './open-draft.js';
import {RowForm} from './row-form.js';

interface EditBarProps {
  survey: Survey;
  source: Source;
  rows: FileRows;
  /** The chosen line, or 0. */
  line: number;
  onEdited: (survey: Survey, line: number) => void;
}

/** Under the rows: the chosen one to edit, and what has been changed in the file. */
export function EditBar({survey, source, rows, line, onEdited}: EditBarProps): ReactElement {
  const all = useTexts();
  const texts = all.edit;
  const [isBusy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<{line: number; phrase: Phrase} | null>(null);
  const {draft} = source;
  const last = draft.edits.at(-1);

  async function open(next: Draft, changedLine: number): Promise<void> {
    // A second change would be made to the same bytes as the first, and take its place.
    if (isBusy) return;
    setBusy(true);
    const edited = await openDraft(survey, source, next);
    setBusy(false);
    setRefusal(edited ? null : {line, phrase: ({edit}) => edit.notChanged});
    if (edited) onEdited(edited, changedLine);
  }

  function write(text: string): void {
    const result = editRow(draft, rows, line, text);
    if ('letters' in result)
      setRefusal({line, phrase: ({edit}) => edit.cannotHold(result.letters, rows.encoding)});
    else if (result !== draft) void open(result, line);
  }

  return (
    <div className="edit-bar" aria-busy={isBusy}>
      {refusal?.line === line && (
        <p className="notice" role="alert">
          {refusal.phrase(all)}
        </p>
      )}
      {line > 0 && line <= rows.count ? (
        <RowForm
          rows={rows}
          line={line}
          isList={survey.table.metadata.format === 'list'}
          onWrite={write}
          onType={() => setRefusal(null)}
        />
      ) : (
        !last && <p className="muted">{texts.hint}</p>
      )}
      {last && (
        <p className="changes">
          <span role="status">
            {texts.changes(new Set(draft.edits.map(each => each.line)).size)}
          </span>
          <button className="link" onClick={() => open(undoEdit(draft), last.line)}>
            {texts.undo(last.line)}
          </button>
          <button className="link" onClick={() => download(source.file)}>
            {texts.download}
          </button>
        </p>
      )}
    </div>
  );
}

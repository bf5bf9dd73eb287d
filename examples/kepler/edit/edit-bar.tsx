import './edit.css';
import {useEffect, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import type {Survey} from '../surveys/survey.js';
import {
  applyChange,
  downloadEdited,
  jobCount,
  editProblem,
  undoLast,
  type EditableSurvey
} from './apply.js';
import {ProblemNotice} from './problem-notice.js';
import {RowForm} from './row-form.js';
import {idInEditor} from './typing-notices.js';
import {typings, type Typing} from './typing.js';

interface EditBarProps {
  survey: EditableSurvey;
  /** The chosen line, or 0. */
  line: number;
  rowCount: number;
  /** Chooses a line, of this survey or of the one that an edit has made. */
  onChoose: (line: number, survey?: Survey) => void;
}

/** Under the rows: the chosen one to edit, and what has been changed in the file. */
export function EditBar({survey, line, rowCount, onChoose}: EditBarProps): ReactElement {
  const texts = useTexts().edit;
  const {id, source} = survey;
  const {edits} = source.draft;
  const last = edits.at(-1);
  const typed = typings.use().get(id) ?? [];
  const elsewhere = typed.filter(typing => typing.line !== line);
  const hasProblemHere = editProblem.use()?.change.line === line;
  useEffect(() => {
    idInEditor.set(id);
    return () => idInEditor.set('');
  }, [id]);

  async function apply(change: Typing): Promise<void> {
    const edited = await applyChange(id, change);
    if (edited) onChoose(change.line, edited);
  }

  async function undo(undoneLine: number): Promise<void> {
    const edited = await undoLast(id);
    if (edited) onChoose(undoneLine, edited);
  }

  async function download(): Promise<void> {
    if (!(await downloadEdited(id))) onChoose(editProblem.get()?.change.line ?? line);
  }

  return (
    <div className="edit-bar" aria-busy={jobCount.use() > 0}>
      {hasProblemHere && (
        <ProblemNotice id={id} onEdited={(edited, changed) => onChoose(changed, edited)} />
      )}
      {line > 0 && (line <= rowCount || typed.length > elsewhere.length) ? (
        <RowForm survey={survey} line={line} onApply={apply} />
      ) : (
        !last && <p className="muted">{texts.hint}</p>
      )}
      {elsewhere.length > 0 && (
        <p className="changes">
          <span className="warning">{texts.typedElsewhere(elsewhere.length)}</span>
          <button className="link" onClick={() => onChoose(elsewhere[0].line)}>
            {texts.goTo(elsewhere[0].line)}
          </button>
        </p>
      )}
      {(last || typed.length > 0) && (
        <p className="changes">
          <span role="status">
            {last && texts.changes(new Set(edits.map(each => each.line)).size)}
          </span>
          {last && (
            <button className="link" onClick={() => undo(last.line)}>
              {texts.undo(last.line)}
            </button>
          )}
          <button className="link" onClick={download}>
            {typed.length > 0 ? texts.applyAndDownload : texts.download}
          </button>
        </p>
      )}
    </div>
  );
}

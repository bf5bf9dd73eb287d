import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import type {Survey} from '../surveys/survey.js';
import {applyChange, editProblem} from './apply.js';
import {isSwitchedOff} from './switch-row.js';

interface ProblemNoticeProps {
  /** The survey's id. */
  id: string;
  onEdited?: (survey: Survey, line: number) => void;
}

/** Why a survey's latest change was not made. A warning has a button that makes it all the same. */
export function ProblemNotice({id, onEdited}: ProblemNoticeProps): ReactElement | null {
  const texts = useTexts();
  const shown = editProblem.use();
  if (shown?.id !== id) return null;
  const {change, phrases, isWarning} = shown;

  async function accept(): Promise<void> {
    const edited = await applyChange(id, change, true);
    if (edited) onEdited?.(edited, change.line);
  }

  return (
    <p className="notice edit-problem" role="alert">
      <b>{texts.edit.notApplied(change.line)}</b> {phrases.map(phrase => phrase(texts)).join(' ')}{' '}
      {isWarning && (
        <button type="button" className="link" onClick={accept}>
          {isSwitchedOff(change.text ?? '') ? texts.edit.switchOffAnyway : texts.edit.applyAnyway}
        </button>
      )}
    </p>
  );
}

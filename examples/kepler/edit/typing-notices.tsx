import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {surveys} from '../surveys/surveys.js';
import {createState} from '../ui/shared-state.js';
import {applyTyping, editProblem} from './apply.js';
import {ProblemNotice} from './problem-notice.js';
import {listTyping, setAllTyping, typings} from './typing.js';

/** The id of the survey whose rows are shown. Its typing can be seen there. */
export const idInEditor = createState('');

/** A reminder on every other tab, since an export or a comparison lacks what is not applied. */
export function TypingNotices(): ReactElement {
  const texts = useTexts().edit;
  const typed = typings.use();
  const shownId = idInEditor.use();
  const list = surveys.use().filter(({id}) => typed.has(id) && id !== shownId);

  function discard(id: string): void {
    setAllTyping(id, []);
    editProblem.set(null);
  }

  return (
    <>
      {list.map(({id, label}) => (
        <div key={id} className="notice typing-notice">
          <p role="status">
            <b>{label}:</b> {texts.leftOut(listTyping(id).map(({line}) => line))}
          </p>
          <ProblemNotice id={id} />
          <p className="changes">
            <button className="link" onClick={() => applyTyping(id)}>
              {texts.applyTyping}
            </button>
            <button className="link" onClick={() => discard(id)}>
              {texts.discardTyping}
            </button>
          </p>
        </div>
      ))}
    </>
  );
}

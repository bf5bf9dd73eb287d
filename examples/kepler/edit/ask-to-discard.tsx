import {getTexts} from '../language/texts.js';
import {hasUnsavedWork, type Survey} from '../surveys/survey.js';
import {ask, Modal} from '../ui/modal.js';
import {downloadEdited} from './apply.js';
import {ProblemNotice} from './problem-notice.js';

/** Whether these may be removed. Edits and typing exist nowhere else, so the user is asked first. */
export async function askToDiscard(
  removed: Survey[],
  action: 'remove' | 'undo' = 'remove'
): Promise<boolean> {
  const changed = removed.filter(hasUnsavedWork);
  if (changed.length === 0) return true;
  const {common, edit} = getTexts();
  const texts = edit.discard;
  return ask(answer => (
    <Modal title={texts[action].title} onClose={() => answer(false)}>
      <p className="muted">{texts.reason}</p>
      <ul>
        {changed.map(({id, label}) => (
          <li key={id}>
            <button className="link" onClick={() => downloadEdited(id)}>
              {texts.download(label)}
            </button>
            <ProblemNotice id={id} />
          </li>
        ))}
      </ul>
      <div className="actions">
        <button onClick={() => answer(true)}>{texts[action].confirm}</button>
        <button onClick={() => answer(false)}>{common.cancel}</button>
      </div>
    </Modal>
  ));
}

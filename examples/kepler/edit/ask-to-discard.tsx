import {getTexts} from '../language/texts.js';
import {isChanged, type Survey} from '../surveys/survey.js';
import {download} from '../ui/download.js';
import {ask, Modal} from '../ui/modal.js';

/** Whether these may be removed. Their edits exist nowhere else, so the user is asked about those. */
export async function askToDiscard(removed: Survey[]): Promise<boolean> {
  const changed = removed.filter(isChanged);
  if (changed.length === 0) return true;
  const {common, edit} = getTexts();
  const texts = edit.discard;
  return ask(answer => (
    <Modal title={texts.title} onClose={() => answer(false)}>
      <p className="muted">{texts.reason}</p>
      <ul>
        {changed.map(({id, label, source}) => (
          <li key={id}>
            <button className="link" onClick={() => source && download(source.file)}>
              {texts.download(label)}
            </button>
          </li>
        ))}
      </ul>
      <div className="actions">
        <button onClick={() => answer(true)}>{texts.remove}</button>
        <button onClick={() => answer(false)}>{common.cancel}</button>
      </div>
    </Modal>
  ));
}

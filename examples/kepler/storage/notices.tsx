import type {ReactElement} from 'react';
import {TypingNotices} from '../edit/typing-notices.js';
import {useTexts, type Phrase} from '../language/texts.js';
import {IconButton} from '../ui/icon.js';
import {createState} from '../ui/shared-state.js';

interface Action {
  label: Phrase;
  apply(): void;
}

/** Unlike the problems of a drop, these stay true when the next file is opened. */
const notices = createState<{topic: string; phrase: Phrase; actions: Action[]}[]>([]);

/** Replaces any earlier notice on the topic. */
export function showNotice(topic: string, phrase: Phrase, actions: Action[] = []): void {
  notices.set([...notices.get().filter(each => each.topic !== topic), {topic, phrase, actions}]);
}

export function dismissNotice(topic: string): void {
  notices.set(notices.get().filter(each => each.topic !== topic));
}

/** What the user should know about their work, above whichever tab is open. */
export function StorageNotices(): ReactElement {
  return (
    <>
      <Notices />
      <TypingNotices />
    </>
  );
}

function Notices(): ReactElement | null {
  const texts = useTexts();
  const list = notices.use();
  if (list.length === 0) return null;
  return (
    <div className="problems notice">
      <ul role="alert">
        {list.map(({topic, phrase, actions}) => (
          <li key={topic}>
            {phrase(texts)}
            {actions.length > 0 && (
              <p className="changes">
                {actions.map(({label, apply}, index) => (
                  <button key={index} className="link" onClick={apply}>
                    {label(texts)}
                  </button>
                ))}
              </p>
            )}
          </li>
        ))}
      </ul>
      <IconButton icon="close" label={texts.open.dismiss} onClick={() => notices.set([])} />
    </div>
  );
}

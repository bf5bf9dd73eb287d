// Says that a file has replaced an open one of the same name, and lets the user undo that.
import {editProblem, openDraft} from '../edit/apply.js';
import {askToDiscard} from '../edit/ask-to-discard.js';
import {listTyping, setAllTyping, type Typing} from '../edit/typing.js';
import {dismissNotice, showNotice} from '../storage/notices.js';
import type {Source, Survey} from '../surveys/survey.js';
import {subscribeToRemovals, surveys} from '../surveys/surveys.js';

/** What it takes to open a replaced survey again. Its table is left out, to save memory. */
type Replaced = Pick<Survey, 'id' | 'label' | 'source'> & {typing: Typing[]};

/** By id, oldest first. */
const history = new Map<string, Replaced[]>();

const toTopic = (id: string): string => `${id} replaced`;

/** Call it just before the survey is replaced. */
export function announceReplacement({id, label, source}: Survey): void {
  history.set(id, [...(history.get(id) ?? []), {id, label, source, typing: listTyping(id)}]);
  setAllTyping(id, []);
  editProblem.set(null);
  showLatest(id);
}

function showLatest(id: string): void {
  const latest = history.get(id)?.at(-1);
  if (!latest) return dismissNotice(toTopic(id));
  const {label, source} = latest;
  // A survey from a saved map has no file to go back to.
  if (!source) return showNotice(toTopic(id), ({open}) => open.replacedSaved(label));
  showNotice(toTopic(id), ({open}) => open.replaced(label), [
    {label: ({open}) => open.undoReplace, apply: () => void undo(latest, source)}
  ]);
}

async function undo({id, label, typing}: Replaced, source: Source): Promise<void> {
  if (!(await askToDiscard(surveys.get().filter(survey => survey.id === id)))) return;
  // The notice goes at once, so that a double click cannot undo twice.
  dismissNotice(toTopic(id));
  if (await openDraft({id, label, source}, source.draft)) {
    history.get(id)?.pop();
    setAllTyping(id, typing);
  }
  showLatest(id);
}

subscribeToRemovals(id => {
  history.delete(id);
  dismissNotice(toTopic(id));
});

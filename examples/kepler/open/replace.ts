// Says that a file has replaced an open one of the same name, and lets the user undo that.
import type {KOFTable} from 'loaders.gl-kof';
import {editProblem, openDraft} from '../edit/apply.js';
import {askToDiscard} from '../edit/ask-to-discard.js';
import {listTyping, setAllTyping, type Typing} from '../edit/typing.js';
import type {Phrase} from '../language/texts.js';
import {formatDate} from '../panel/overview.js';
import {dismissNotice, showNotice} from '../storage/notices.js';
import {isPoint, type Source, type Survey} from '../surveys/survey.js';
import {subscribeToRemovals, surveys} from '../surveys/surveys.js';

/** What it takes to open a replaced survey again. Its table is left out, to save memory. */
type Replaced = Pick<Survey, 'id' | 'label' | 'source'> & {typing: Typing[]; difference: Phrase};

/** By id, oldest first. */
const history = new Map<string, Replaced[]>();

const toTopic = (id: string): string => `${id} replaced`;

/** Call it just before the survey is replaced by `next`. */
export function announceReplacement({id, label, source, table}: Survey, next: KOFTable): void {
  const difference = describeDifference([next, table]);
  history.set(id, [
    ...(history.get(id) ?? []),
    {id, label, source, typing: listTyping(id), difference}
  ]);
  setAllTyping(id, []);
  editProblem.set(null);
  showLatest(id);
}

/** The file that was opened last may be the older one, so the user needs facts to tell them apart. */
function describeDifference(tables: KOFTable[]): Phrase {
  const counts = tables.map(({features}) => features.filter(isPoint).length);
  const headers = tables.map(({metadata}) => metadata.header);
  return ({common, open}) => {
    const dates = headers.map(header => formatDate(header));
    const [now, before] = counts.map((count, index) => {
      const date = dates[0] !== dates[1] && dates[index];
      return date ? open.dated(common.points(count), date) : common.points(count);
    });
    return open.nowAndBefore(now, before);
  };
}

function showLatest(id: string): void {
  const latest = history.get(id)?.at(-1);
  if (!latest) return dismissNotice(toTopic(id));
  const {label, source, difference} = latest;
  // A survey from a saved map has no file to go back to.
  if (!source)
    return showNotice(toTopic(id), texts => texts.open.replacedSaved(label, difference(texts)));
  showNotice(toTopic(id), texts => texts.open.replaced(label, difference(texts)), [
    {label: ({open}) => open.undoReplace, apply: () => void undo(latest, source)}
  ]);
}

async function undo({id, label, typing}: Replaced, source: Source): Promise<void> {
  const current = surveys.get().filter(survey => survey.id === id);
  if (!(await askToDiscard(current, 'undo'))) return;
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

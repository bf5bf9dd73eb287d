// Makes changes to open files, one at a time, and notes why a change was not made.
import {openKofFiles} from 'loaders.gl-kof/kepler';
import type {Phrase} from '../language/texts.js';
import {sendToMap} from '../map/map-store.js';
import {clearProblems} from '../open/problems.js';
import {askToPersist} from '../storage/file-store.js';
import type {Source, Survey} from '../surveys/survey.js';
import {subscribeToRemovals, surveys} from '../surveys/surveys.js';
import {download} from '../ui/download.js';
import {createState} from '../ui/shared-state.js';
import {toFile} from './drafts.js';
import {editPoint} from './edit-point.js';
import {editText} from './edit-text.js';
import {undoEdit, type Draft} from './edits.js';
import {toPointFile, type Field, type PointFile} from './points.js';
import {findTyping, listTyping, setAllTyping, setTyping, type Typing} from './typing.js';

export type EditableSurvey = Survey & {source: Source};

/** Why the latest change was not made. */
export interface EditProblem {
  id: string;
  change: Typing;
  phrases: Phrase[];
  field?: Field;
  /** Whether the user may have the change made all the same. */
  isWarning: boolean;
}

export const editProblem = createState<EditProblem | null>(null);
/** How many changes are under way. */
export const jobCount = createState(0);

const pointFiles = new WeakMap<Survey, PointFile>();
let queue: Promise<unknown> = Promise.resolve();

export function getPointFile(survey: EditableSurvey): PointFile {
  const {table, source} = survey;
  const file = pointFiles.get(survey) ?? toPointFile(source.draft.bytes, table, source.options);
  pointFiles.set(survey, file);
  return file;
}

/** Gives the survey with the change made, or `null` if there is a problem. */
export function applyChange(
  id: string,
  change: Typing,
  isAccepted = false
): Promise<Survey | null> {
  return enqueue(id, survey => apply(survey, change, isAccepted));
}

/** Applies all that is typed in a survey, and stops at the first problem. */
export function applyTyping(id: string): Promise<Survey | null> {
  return enqueue(id, async survey => {
    let current: EditableSurvey | null = survey;
    for (const typing of listTyping(id)) current &&= await apply(current, typing, false);
    return current;
  });
}

/** Downloads nothing, and gives `false`, if some typing cannot be applied first. */
export async function downloadEdited(id: string): Promise<boolean> {
  const file = (await applyTyping(id))?.source?.file;
  if (file) download(file);
  return Boolean(file);
}

export function undoLast(id: string): Promise<Survey | null> {
  return enqueue(id, async survey => {
    const {draft} = survey.source;
    editProblem.set(null);
    return draft.edits.length > 0 ? openDraft(survey, undoEdit(draft)) : null;
  });
}

/** Reads a survey from a version of its file. Gives `null`, and leaves it as it was, if that fails. */
export async function openDraft(
  {id, label, source}: Pick<EditableSurvey, 'id' | 'label' | 'source'>,
  draft: Draft
): Promise<EditableSurvey | null> {
  const file = toFile(draft, source.file.name);
  clearProblems();
  await sendToMap(openKofFiles([{file, choices: source.choices, datasetId: id, label}]));
  const opened = findEditable(id);
  return opened?.source.file === file ? opened : null;
}

function findEditable(id: string): EditableSurvey | undefined {
  return surveys
    .get()
    .find((each): each is EditableSurvey => each.id === id && each.source !== null);
}

/** Two changes at once would both start from the same bytes, and one of them would be lost. */
function enqueue(
  id: string,
  job: (survey: EditableSurvey) => Promise<Survey | null>
): Promise<Survey | null> {
  const run = (): Promise<Survey | null> | null => {
    const survey = findEditable(id);
    return survey ? job(survey) : null;
  };
  jobCount.set(jobCount.get() + 1);
  const result = queue.then(run, run).finally(() => jobCount.set(jobCount.get() - 1));
  queue = result;
  return result;
}

async function apply(
  survey: EditableSurvey,
  change: Typing,
  isAccepted: boolean
): Promise<EditableSurvey | null> {
  const {
    id,
    source: {draft}
  } = survey;
  const {line, row, text = row, fields} = change;
  const object = (phrases: Phrase[], isWarning: boolean, field?: Field): null => {
    editProblem.set({id, change, phrases, field, isWarning});
    return null;
  };
  editProblem.set(null);
  const file = getPointFile(survey);
  if (line > file.rows.count) return object([({edit}) => edit.noRow], false);
  const outcome = fields ? editPoint(draft, file, line, fields) : editText(draft, file, line, text);
  if ('refusal' in outcome) return object([outcome.refusal], false, outcome.field);

  let edited: EditableSurvey | null = survey;
  if (outcome.draft !== draft) {
    const warnings = [...outcome.warnings];
    if (file.rows.locate(line).text !== row) warnings.unshift(({edit}) => edit.rowChanged);
    if (warnings.length > 0 && !isAccepted) return object(warnings, true);
    askToPersist();
    edited = await openDraft(survey, outcome.draft);
    if (!edited) return object([({edit}) => edit.notChanged], false);
  }
  const typing = findTyping(id, line);
  if (typing === change) setTyping(id, line, null);
  // The user went on typing while the file was read.
  else if (typing)
    setTyping(id, line, {...typing, row: getPointFile(edited).rows.locate(line).text});
  return edited;
}

subscribeToRemovals(id => {
  setAllTyping(id, []);
  if (editProblem.get()?.id === id) editProblem.set(null);
});

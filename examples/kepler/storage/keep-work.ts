// Brings back the files that were open, and from then on keeps the storage in step with the list.
import {openKofFiles} from 'loaders.gl-kof/kepler';
import {sendToMap} from '../map/map-store.js';
import {toFile} from '../edit/drafts.js';
import {listTyping, setAllTyping, typings} from '../edit/typing.js';
import {isSample} from '../open/first-file.js';
import {hasUnsavedWork, type Source, type Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {download} from '../ui/download.js';
import {dismissNotice, showNotice} from './notices.js';
import {claimFiles, claimNewKey, deleteFile, writeFile} from './file-store.js';
import {makeNameUnique, toStoredFile, type StoredFile} from './stored-file.js';
import {readTyping, writeTyping} from './stored-typing.js';

/** The browser does not say when another tab, or the user, has made room. */
const RETRY_MILLISECONDS = 10_000;

/** A survey's place in the storage. */
interface Slot {
  key: string;
  label: string;
  /** What the storage holds. */
  written?: Version;
  /** What the user was last warned about. */
  failed?: Version;
}

type Version = Pick<Source, 'draft' | 'choices'> & {label: string};

/** By a survey's id. */
const slots = new Map<string, Slot>();
/** One round of writing at a time, so that an older version never lands on a later one. */
let writing = Promise.resolve();
let retry: ReturnType<typeof setTimeout> | undefined;

/** Resolves when the files are on the map. It never fails, but shows a notice of what went wrong. */
export async function restoreWork(): Promise<void> {
  window.addEventListener('beforeunload', event => {
    if (surveys.get().some(wouldLoseWork)) event.preventDefault();
  });
  const claimed = await claimFiles().catch(() => null);
  if (!claimed) return showNotice('missing', ({storage}) => storage.missing);
  const {files, inOtherTabs, ofLaterVersion} = claimed;
  if (inOtherTabs > 0) showNotice('tabs', ({storage}) => storage.inOtherTabs(inOtherTabs));
  if (ofLaterVersion > 0) showNotice('version', ({storage}) => storage.later(ofLaterVersion));
  if (files.size > 0) await openStored(files);
  surveys.subscribe(scheduleStoring);
  typings.subscribe(() => {
    for (const [id, {key}] of slots) writeTyping(key, listTyping(id));
    // The sample is stored only while it has typing.
    if (surveys.get().some(each => each.source && isSample(each) === slots.has(each.id)))
      scheduleStoring();
  });
  // The user may have had to choose a file's system.
  scheduleStoring();
}

async function openStored(files: Map<string, StoredFile>): Promise<void> {
  const named: StoredFile[] = [];
  for (const stored of files.values()) named.push(makeNameUnique(stored, named));
  const toOpen = named.map(({id, label, fileName, bytes, edits, choices}) => {
    const draft = {bytes, edits};
    return {file: toFile(draft, fileName), choices, datasetId: id, label, draft};
  });
  await sendToMap(openKofFiles(toOpen));

  [...files.keys()].forEach((key, index) => {
    const {file, datasetId, label, draft, choices} = toOpen[index];
    if (!surveys.get().some(({id}) => id === datasetId)) return reportUnopened(key, label, file);
    slots.set(datasetId, {key, label, written: {label, draft, choices}});
    setAllTyping(datasetId, readTyping(key));
  });
}

/** The file may hold edits that exist nowhere else, so it stays until the user removes it. */
function reportUnopened(key: string, label: string, file: File): void {
  showNotice(key, ({storage}) => storage.notOpened(label), [
    {label: ({edit}) => edit.download, apply: () => download(file)},
    {
      label: ({storage}) => storage.forget,
      async apply() {
        await forget(key, label);
        dismissNotice(key);
        scheduleStoring();
      }
    }
  ]);
}

function scheduleStoring(): void {
  clearTimeout(retry);
  writing = writing.then(storeChanges);
}

async function storeChanges(): Promise<void> {
  const own = surveys.get().filter(survey => survey.source && !isSample(survey));
  // Removals come first, since they make room.
  for (const [id, {key, label}] of slots) {
    if (own.some(each => each.id === id)) continue;
    slots.delete(id);
    dismissNotice(id);
    await forget(key, label);
  }
  for (const survey of own)
    if (!isVersion(survey, slots.get(survey.id)?.written))
      await store(survey, survey.source as Source);
}

function isVersion({label, source}: Survey, version?: Version): boolean {
  return (
    version?.label === label &&
    version.draft === source?.draft &&
    JSON.stringify(version.choices) === JSON.stringify(source.choices)
  );
}

/** Whether closing the page now would lose edits or typing. The browser then asks the user. */
function wouldLoseWork(survey: Survey): boolean {
  const slot = slots.get(survey.id);
  const isKept =
    slot && isVersion(survey, slot.written) && writeTyping(slot.key, listTyping(survey.id));
  return hasUnsavedWork(survey) && !isKept;
}

async function store(survey: Survey, {file, draft, choices}: Source): Promise<void> {
  const {id, label} = survey;
  let slot = slots.get(id);
  try {
    slot ??= {key: await claimNewKey(), label};
    slots.set(id, slot);
    await writeFile(slot.key, toStoredFile({id, label, fileName: file.name, ...draft, choices}));
    slots.set(id, {key: slot.key, label, written: {label, draft, choices}});
    writeTyping(slot.key, listTyping(id));
    dismissNotice(id);
  } catch (error) {
    clearTimeout(retry);
    retry = setTimeout(scheduleStoring, RETRY_MILLISECONDS);
    // A notice that the user has dismissed does not come back with each new attempt.
    if (isVersion(survey, slot?.failed)) return;
    if (slot) slot.failed = {label, draft, choices};
    const isFull = (error as Error | null)?.name === 'QuotaExceededError';
    showNotice(id, ({storage}) => (isFull ? storage.full : storage.notKept)(label));
  }
}

function forget(key: string, label: string): Promise<void> {
  writeTyping(key, []);
  return deleteFile(key).catch(() =>
    showNotice(`${key} stays`, ({storage}) => storage.notForgotten(label))
  );
}

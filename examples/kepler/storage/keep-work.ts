// Brings back the files that were open, and from then on keeps the storage in step with the list.
import {openKofFiles} from 'loaders.gl-kof/kepler';
import {sendToMap} from '../map/map-store.js';
import {toFile} from '../edit/drafts.js';
import {isSample} from '../open/first-file.js';
import type {Source, Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {download} from '../ui/download.js';
import {dismissNotice, showNotice} from './notices.js';
import {claimFiles, claimNewKey, deleteFile, writeFile} from './file-store.js';
import {nameApart, toStoredFile, type StoredFile} from './stored-file.js';

/** By a survey's id: its key, and the survey that was last written there, or tried. */
const kept = new Map<string, {key: string; survey: Survey}>();
/** One round of writing at a time, so that an older version never lands on a later one. */
let writing = Promise.resolve();

/** Resolves when the files are on the map. It never fails: what goes wrong is told. */
export async function restoreWork(): Promise<void> {
  const claimed = await claimFiles().catch(() => null);
  if (!claimed) return showNotice('missing', ({storage}) => storage.missing);
  const {files, inOtherTabs, ofLaterVersion} = claimed;
  if (inOtherTabs > 0) showNotice('tabs', ({storage}) => storage.inOtherTabs(inOtherTabs));
  if (ofLaterVersion > 0) showNotice('version', ({storage}) => storage.later(ofLaterVersion));
  if (files.size > 0) await openStored(files);
  surveys.subscribe(() => {
    writing = writing.then(storeChanges);
  });
}

async function openStored(files: Map<string, StoredFile>): Promise<void> {
  const named: StoredFile[] = [];
  for (const stored of files.values()) named.push(nameApart(stored, named));
  const toOpen = named.map(({id, label, fileName, bytes, edits, choices}) => ({
    file: toFile({bytes, edits}, fileName),
    choices,
    datasetId: id,
    label
  }));
  await sendToMap(openKofFiles(toOpen));

  [...files.keys()].forEach((key, index) => {
    const {file, datasetId, label} = toOpen[index];
    const survey = surveys.get().find(({id}) => id === datasetId);
    if (!survey) return offerUnopened(key, label, file);
    kept.set(datasetId, {key, survey});
    // The user may have had to choose its system.
    if (!haveSameChoices(survey.source?.choices, toOpen[index].choices))
      writing = writing.then(() => store(survey, survey.source as Source));
  });
}

/** It may hold edits that exist nowhere else, so it stays until the user has let go of it. */
function offerUnopened(key: string, label: string, file: File): void {
  showNotice(key, ({storage}) => storage.notOpened(label), [
    {label: ({edit}) => edit.download, apply: () => download(file)},
    {
      label: ({storage}) => storage.forget,
      apply: () => void forget(key, label).then(() => dismissNotice(key))
    }
  ]);
}

async function storeChanges(): Promise<void> {
  const own = surveys.get().filter(survey => survey.source && !isSample(survey));
  // Removals come first, since they make room.
  for (const [id, {key, survey}] of kept) {
    if (own.some(each => each.id === id)) continue;
    kept.delete(id);
    dismissNotice(id);
    await forget(key, survey.label);
  }
  for (const survey of own) if (!isStored(survey)) await store(survey, survey.source as Source);
}

function isStored({id, label, source}: Survey): boolean {
  const earlier = kept.get(id)?.survey;
  return (
    earlier?.label === label &&
    earlier.source?.draft === source?.draft &&
    haveSameChoices(earlier.source?.choices, source?.choices)
  );
}

function haveSameChoices(choices?: object, others?: object): boolean {
  return JSON.stringify(choices) === JSON.stringify(others);
}

async function store(survey: Survey, {file, draft, choices}: Source): Promise<void> {
  const {id, label} = survey;
  try {
    const key = kept.get(id)?.key ?? (await claimNewKey());
    kept.set(id, {key, survey});
    await writeFile(key, toStoredFile({id, label, fileName: file.name, ...draft, choices}));
    dismissNotice(id);
  } catch (error) {
    const isFull = (error as Error | null)?.name === 'QuotaExceededError';
    showNotice(id, ({storage}) => (isFull ? storage.full : storage.notKept)(label));
  }
}

function forget(key: string, label: string): Promise<void> {
  return deleteFile(key).catch(() =>
    showNotice(`${key} stays`, ({storage}) => storage.notForgotten(label))
  );
}

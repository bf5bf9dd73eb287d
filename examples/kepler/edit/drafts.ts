// The middleware takes only files, so each file's edits are kept here while it is read.
import type {Draft} from './edits.js';

const drafts = new WeakMap<File, Draft>();
const madeByApp = new WeakSet<File>();

export function toFile(draft: Draft, name: string): File {
  const file = new File([draft.bytes as BlobPart], name);
  drafts.set(file, draft);
  madeByApp.add(file);
  return file;
}

/** Whether the file comes from an edit, an undo or the storage, and not from the user. */
export function isMadeByApp(file: File): boolean {
  return madeByApp.has(file);
}

/** A dropped file is read at once, since it cannot be read after the user has saved over it. */
export async function readDraft(file: File): Promise<Draft> {
  const draft = drafts.get(file) ?? {bytes: new Uint8Array(await file.arrayBuffer()), edits: []};
  drafts.set(file, draft);
  return draft;
}

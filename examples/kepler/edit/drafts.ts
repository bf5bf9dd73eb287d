// The middleware knows only files. This is how a file's edits follow it there and back.
import type {Draft} from './edits.js';

const drafts = new WeakMap<File, Draft>();

export function toFile(draft: Draft, name: string): File {
  const file = new File([draft.bytes as BlobPart], name);
  drafts.set(file, draft);
  return file;
}

/** A dropped file is read at once, since it cannot be once the user has saved over it. */
export async function readDraft(file: File): Promise<Draft> {
  const draft = drafts.get(file) ?? {bytes: new Uint8Array(await file.arrayBuffer()), edits: []};
  drafts.set(file, draft);
  return draft;
}

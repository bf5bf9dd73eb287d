// The browser's storage. A record belongs to the tab that holds the lock of its key, so no tab
// writes over or removes another's. The browser frees a tab's locks when it is closed or reloaded.
import {createStore, del, get, keys, set} from 'idb-keyval';
import {readStoredFile, type StoredFile} from './stored-file.js';

const store = createStore('kof-viewer', 'files');
let hasAskedToPersist = false;

export interface Claimed {
  /** By key. */
  files: Map<string, StoredFile>;
  inOtherTabs: number;
  ofLaterVersion: number;
}

/** Takes the files that no other tab has. Fails if the browser has no storage, or no locks. */
export async function claimFiles(): Promise<Claimed> {
  const claimed: Claimed = {files: new Map(), inOtherTabs: 0, ofLaterVersion: 0};
  // A page without https has storage but no locks, and the user should learn that at once.
  await navigator.locks.query();
  for (const key of await keys<string>(store)) {
    const unlock = await lock(key);
    if (!unlock) {
      claimed.inOtherTabs++;
      continue;
    }
    const record = await get(key, store);
    const file = readStoredFile(record);
    if (file) claimed.files.set(key, file);
    else unlock();
    if (record && !file) claimed.ofLaterVersion++;
  }
  return claimed;
}

/** Keys sort by time, so that files come back in the order in which they were opened. */
export async function claimNewKey(): Promise<string> {
  const key = `${new Date().toISOString()} ${crypto.randomUUID()}`;
  await lock(key);
  return key;
}

/**
 * Asks the browser not to clear the storage when the disk runs low. It may say no. Firefox asks the
 * user, so this waits for the first edit, when there is something to lose.
 */
export function askToPersist(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  navigator.storage?.persist?.().catch(() => false);
}

export function writeFile(key: string, file: StoredFile): Promise<void> {
  return set(key, file, store);
}

export function deleteFile(key: string): Promise<void> {
  return del(key, store);
}

/** Gives the function that unlocks, or `null` if another tab has the lock. */
function lock(key: string): Promise<(() => void) | null> {
  return new Promise((resolve, reject) => {
    navigator.locks
      .request(`kof-viewer ${key}`, {ifAvailable: true}, granted =>
        granted ? new Promise<void>(unlock => resolve(unlock)) : resolve(null)
      )
      .catch(reject);
  });
}

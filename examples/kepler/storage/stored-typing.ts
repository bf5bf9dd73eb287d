// Typing is kept in localStorage, under its file's key. Unlike IndexedDB, that is written at once,
// so a reload right after a keystroke loses nothing.
import type {Typing} from '../edit/typing.js';
import {readStored} from '../ui/stored-state.js';

const toName = (key: string): string => `kof-typing ${key}`;

export function readTyping(key: string): Typing[] {
  const stored = readStored(toName(key));
  return Array.isArray(stored) ? stored.filter(isTyping) : [];
}

/** Gives `false` if the browser refuses. */
export function writeTyping(key: string, list: Typing[]): boolean {
  try {
    if (list.length > 0) localStorage.setItem(toName(key), JSON.stringify(list));
    else localStorage.removeItem(toName(key));
    return true;
  } catch {
    return list.length === 0;
  }
}

function isTyping(value: Partial<Typing> | null): boolean {
  return Number.isInteger(value?.line) && typeof value?.row === 'string';
}

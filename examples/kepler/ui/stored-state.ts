import {createState, type SharedState} from './shared-state.js';

/**
 * A shared value that outlives a reload, as JSON in localStorage. `restore` gets what was stored,
 * or `null`. Another release may have stored it, so `restore` must check it.
 */
export function createStoredState<Value>(
  key: string,
  restore: (stored: unknown) => Value
): SharedState<Value> {
  const state = createState(restore(readStored(key)));
  state.subscribe(() => writeStored(key, state.get()));
  return state;
}

/** Returns `null` if nothing is stored, or if it cannot be read. */
export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/** `null` removes the key. */
export function writeStored(key: string, value: unknown): void {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // The browser blocks storage, or it is full. The app works without it.
  }
}

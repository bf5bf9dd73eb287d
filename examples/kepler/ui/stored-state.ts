import {createState, type SharedState} from './shared-state.js';

/**
 * A shared value that outlives a reload, as JSON in localStorage. `restore` gets what was stored,
 * or `null`. Another release may have stored it, so `restore` must check it.
 */
export function createStoredState<Value>(
  key: string,
  restore: (stored: unknown) => Value
): SharedState<Value> {
  const state = createState(restore(readJson(key)));
  state.subscribe(() => {
    try {
      localStorage.setItem(key, JSON.stringify(state.get()));
    } catch {
      // A browser that blocks storage keeps the value until the page is closed.
    }
  });
  return state;
}

function readJson(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

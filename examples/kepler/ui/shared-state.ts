import {useSyncExternalStore} from 'react';

export interface SharedState<Value> {
  get(): Value;
  set(value: Value): void;
  /** Calls `listener` after each `set`. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** A hook: the component renders again when the value changes. */
  use(): Value;
}

/** A value that several components share. Redux is left to kepler.gl. */
export function createState<Value>(initial: Value): SharedState<Value> {
  let value = initial;
  const listeners = new Set<() => void>();
  const get = (): Value => value;
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  return {
    get,
    subscribe,
    set(next) {
      value = next;
      listeners.forEach(listener => listener());
    },
    use: () => useSyncExternalStore(subscribe, get)
  };
}

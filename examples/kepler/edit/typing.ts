// What the user has typed in rows, and not applied. It outlives the form, so that it is never lost.
import {createState} from '../ui/shared-state.js';
import type {Changes} from './write-row.js';

/** It is stored, as JSON. It has either `text` or `fields`. */
export interface Typing {
  line: number;
  /** The row's text when the typing began. */
  row: string;
  text?: string;
  fields?: Changes;
}

/** By a survey's id, in the order of the lines. */
export const typings = createState(new Map<string, Typing[]>());

export function listTyping(id: string): Typing[] {
  return typings.get().get(id) ?? [];
}

export function findTyping(id: string, line: number): Typing | undefined {
  return listTyping(id).find(typing => typing.line === line);
}

export function setAllTyping(id: string, list: Typing[]): void {
  const next = new Map(typings.get());
  if (list.length > 0) next.set(id, list);
  else next.delete(id);
  typings.set(next);
}

/** `null` discards what was typed in the row. */
export function setTyping(id: string, line: number, typing: Typing | null): void {
  const others = listTyping(id).filter(each => each.line !== line);
  setAllTyping(
    id,
    [...others, ...(typing ? [typing] : [])].sort((a, b) => a.line - b.line)
  );
}

// Remembers the colours of each open file's codes. They come back after a reload, and after the
// file has been coloured by height.
import type {Layer} from '@kepler.gl/layers';
import {findMap, getMap} from '../map/map-store.js';
import {readStored, writeStored} from '../ui/stored-state.js';
import {findCodeColors, type CodeColors} from './code-colors.js';

/** The latest colours of each file, by its id. */
const remembered = new Map<string, CodeColors>();
/** The palettes that the colours were last read from. */
let lastRanges: unknown[] = [];

/** Each file has its own key, so that two tabs do not overwrite each other's colours. */
const toKey = (id: string): string => `kof-colors ${id}`;

const isCodeAndColor = (pair: unknown): pair is [string, string] =>
  Array.isArray(pair) && typeof pair[0] === 'string' && /^#[\da-f]{6}$/i.test(pair[1]);

/** The colours that a file had before the reload. A new file has none. */
export function readStoredColors(id: string): CodeColors {
  const stored = readStored(toKey(id));
  return new Map(Array.isArray(stored) ? stored.filter(isCodeAndColor) : []);
}

/** The colours of a file's codes, also while the map shows it coloured by something else. */
export function getCodeColors(id: string): CodeColors {
  return new Map([...(remembered.get(id) ?? []), ...findCodeColors(getMap().visState.layers, id)]);
}

/** Stores a file's colours, now and whenever they change. */
export function rememberColors(id: string): void {
  const colors = getCodeColors(id);
  remembered.set(id, colors);
  writeStored(toKey(id), [...colors]);
}

/** Removes the colours of the files that have been closed. */
export function forgetColorsExcept(openIds: string[]): void {
  for (const id of remembered.keys()) {
    if (openIds.includes(id)) continue;
    remembered.delete(id);
    writeStored(toKey(id), null);
  }
}

/** Listens to the store, since the user can change a colour in kepler.gl's side panel. */
export function storeChangedColors(): void {
  const ranges = (findMap()?.visState.layers ?? []).flatMap(listRanges);
  if (ranges.every((range, index) => range === lastRanges[index])) return;
  lastRanges = ranges;
  for (const id of remembered.keys()) rememberColors(id);
}

function listRanges({config: {visConfig}}: Layer): unknown[] {
  return [visConfig.colorRange, visConfig.strokeColorRange];
}

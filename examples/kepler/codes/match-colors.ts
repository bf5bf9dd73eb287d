import {getMap} from '../map/map-store.js';
import {setCodeColors, type CodeColors} from './code-colors.js';
import {getCodeColors, readStoredColors, rememberColors} from './stored-colors.js';

/**
 * Colours a file that has just been opened. Its codes get the colours that they had before a
 * reload, or else those that they have in the files before it.
 */
export function matchColors(datasetId: string): void {
  const stored = readStoredColors(datasetId);
  setCodeColors(datasetId, stored.size > 0 ? stored : matchEarlierFiles(datasetId));
  rememberColors(datasetId);
}

/** Colours are only swapped, so codes that had different colours in the file still do. */
function matchEarlierFiles(datasetId: string): CodeColors {
  const own = getCodeColors(datasetId);
  const ids = Object.keys(getMap().visState.datasets);
  // From a colour that the file has to the one that it should have.
  const swaps = new Map<string, string>();
  for (const id of ids.slice(0, ids.indexOf(datasetId))) {
    for (const [code, color] of getCodeColors(id)) {
      const ownColor = own.get(code);
      if (ownColor && !swaps.has(ownColor) && ![...swaps.values()].includes(color))
        swaps.set(ownColor, color);
    }
  }
  const taken = new Set(swaps.values());
  const freed = [...swaps.keys()].filter(color => !taken.has(color));
  for (const color of own.values())
    if (taken.has(color) && !swaps.has(color)) swaps.set(color, freed.pop() ?? color);
  return new Map([...own].map(([code, color]) => [code, swaps.get(color) ?? color]));
}

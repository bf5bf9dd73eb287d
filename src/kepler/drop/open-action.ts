import type {KOFChoices} from './options.js';

export interface KOFFileToOpen {
  file: File;
  choices?: KOFChoices;
  /** Default: the one that a drop of the file gets. A known id keeps its layers and filters. */
  datasetId?: string;
  /** Default: the file's name. */
  label?: string;
}

export const OPEN_FILES = '@@loaders.gl-kof/OPEN_FILES';

/**
 * An action for the middleware: opens files as surveys, each with the user's choices. Its dispatch
 * gives a promise, which resolves when they are on the map and those that lean on them are current.
 * Files are opened one lot at a time, so `resolveCrs` and `beforeAdd` must not wait for it.
 */
export function openKofFiles(files: KOFFileToOpen[]): {type: string; files: KOFFileToOpen[]} {
  return {type: OPEN_FILES, files};
}

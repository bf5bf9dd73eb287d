import type {KOFChoices} from './options.js';

export interface KOFFileToOpen {
  file: File;
  choices?: KOFChoices;
  /**
   * Default: the id that the file would get if it were dropped. A dataset that already has this id
   * gets the new rows, and keeps its layers and filters.
   */
  datasetId?: string;
  /** Default: the file's name. */
  label?: string;
}

export const OPEN_FILES = '@@loaders.gl-kof/OPEN_FILES';

/**
 * An action for the middleware: opens files as surveys, each with the user's choices. Dispatching
 * it gives a promise, which resolves when the files are on the map and the surveys that depend on
 * them are up to date. Awaiting that promise in `resolveCrs` or `beforeAdd` hangs, since the files
 * are opened only after the callback has ended.
 */
export function openKofFiles(files: KOFFileToOpen[]): {type: string; files: KOFFileToOpen[]} {
  return {type: OPEN_FILES, files};
}

import {isPointList} from '../../convert/read/is-point-list.js';
import type {KOFMiddlewareOptions} from './options.js';
import {hasKofName} from './read-file.js';

/** As much as `isPointList` looks at. */
const HEAD_BYTES = 64 * 1024;

/** The files of a drop that are read here, and never shown to kepler.gl's readers. */
export async function findPointLists(
  files: File[],
  pointLists: KOFMiddlewareOptions['pointLists']
): Promise<File[]> {
  const isList = typeof pointLists === 'function' ? pointLists : startsLikeList;
  const lists: File[] = [];
  for (const file of files.filter(each => !hasKofName(each))) {
    try {
      if (await isList(file)) lists.push(file);
    } catch {
      // Such as a folder, which cannot be read. kepler.gl tries it too, and its error is told.
    }
  }
  return lists;
}

async function startsLikeList(file: File): Promise<boolean> {
  return isPointList(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
}

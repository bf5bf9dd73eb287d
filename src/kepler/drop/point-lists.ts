import {isPointList} from '../../convert/read/is-point-list.js';
import type {KOFMiddlewareOptions} from './options.js';
import {hasKofName} from './read-file.js';

/** How much of the start of a file `isPointList` looks at. */
const HEAD_BYTES = 64 * 1024;

/** Picks the point lists of a drop. The middleware reads them, and kepler.gl never sees them. */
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
      // A dropped folder, for one, cannot be read. It is left to kepler.gl, which reports the
      // error.
    }
  }
  return lists;
}

async function startsLikeList(file: File): Promise<boolean> {
  return isPointList(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
}

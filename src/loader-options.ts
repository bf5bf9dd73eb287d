import type {LoaderContext, LoaderOptions} from '@loaders.gl/loader-utils';
import {createOptionError} from './problems/kof-error.js';
import {startsLikeKof} from './kof-format.js';
import type {BatchOptions} from './reader/batch-cutter.js';
import type {KOFOptions} from './reader/options.js';
import {KEEP_GRID} from './reader/table/metadata.js';

export type KOFLoaderOptions = LoaderOptions & {
  kof?: KOFOptions;
  /** Another way to set `kof.targetCrs`. loaders.gl's other GIS loaders take these options. */
  gis?: {reproject?: boolean; _targetCrs?: string};
};

/** Folds the `gis` options and the file's name into `options.kof`. */
export function getKofOptions(options: KOFLoaderOptions = {}, context?: LoaderContext): KOFOptions {
  const {kof = {}, gis} = options;
  if (typeof kof !== 'object') throw createOptionError('kof', kof, 'an object');
  const gisTarget = gis?.reproject === false ? KEEP_GRID : gis?._targetCrs;
  return {
    ...kof,
    targetCrs: kof?.targetCrs ?? gisTarget,
    fileName: kof?.fileName ?? findFileName(context?.url)
  };
}

/** Other loaders let `shape` choose the kind of table. We have a loader for each kind instead. */
export function warnOfShape(options: KOFLoaderOptions | undefined, produced: string): void {
  const {shape} = (options?.kof ?? {}) as {shape?: unknown};
  if ((shape ?? produced) === produced) return;
  console.warn(
    `kof.shape "${String(shape)}" is ignored. KOFLoader gives a "geojson-table". ` +
      'For an "arrow-table", use KOFArrowLoader from loaders.gl-kof/arrow.'
  );
}

/** Finds the batch options. loaders.gl 4.4 moved them from the top level to `options.core`. */
export function getBatchOptions(options: KOFLoaderOptions = {}): BatchOptions {
  const {core, ...top} = options as BatchOptions & {core?: BatchOptions};
  return {
    batchSize: core?.batchSize ?? top.batchSize,
    limit: core?.limit ?? top.limit,
    metadata: core?.metadata ?? top.metadata
  };
}

function findFileName(url: string | undefined): string | null {
  // When the input is a string, loaders.gl passes the string itself as the URL.
  if (!url || /[\r\n]/.test(url) || startsLikeKof(url) || /^(data|blob):/.test(url)) return null;
  // Only in a URL does "#" end the name. A path or a File's name may contain "#" or a bare "%".
  const isUrl = /^[a-z]+:\/\//i.test(url);
  const name =
    url
      .split(isUrl ? /[?#]/ : '?')[0]
      .split(/[/\\]/)
      .pop() ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

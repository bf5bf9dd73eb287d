import type {LoaderContext, LoaderOptions} from '@loaders.gl/loader-utils';
import {createOptionError} from './problems/kof-error.js';
import {startsLikeKof} from './kof-format.js';
import type {BatchOptions} from './reader/batch-cutter.js';
import type {KOFOptions} from './reader/options.js';
import {KEEP_GRID} from './table/metadata.js';

export type KOFLoaderOptions = LoaderOptions & {
  kof?: KOFOptions;
  /** The spelling that loaders.gl's other GIS loaders have for `kof.targetCrs`. */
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

/** Finds the batch options, which are under `core` from loaders.gl 4.4, and at the top before. */
export function getBatchOptions(options: KOFLoaderOptions = {}): BatchOptions {
  const {core, ...top} = options as BatchOptions & {core?: BatchOptions};
  return {
    batchSize: core?.batchSize ?? top.batchSize,
    limit: core?.limit ?? top.limit,
    metadata: core?.metadata ?? top.metadata
  };
}

function findFileName(url: string | undefined): string | null {
  // For string input, core passes the content as the URL.
  if (!url || /[\r\n]/.test(url) || startsLikeKof(url) || /^(data|blob):/.test(url)) return null;
  // A path or a File's name may hold "#" and "%" as they are.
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

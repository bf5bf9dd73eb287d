import {readSurvey} from '../../convert/read/read-survey.js';
import type {KOFOptions} from '../../reader/options.js';
import {parseKOFInBatches} from '../../reader/parse-kof.js';
import {readFile, startSurvey, type Survey} from '../surveys/survey-file.js';
import type {KOFFeature, KOFTable} from '../../reader/table/table.js';
import {hashText} from '../layers/hash-text.js';
import {actions} from './actions.js';
import type {MapHandle} from './maps.js';
import type {KOFFileToOpen} from './open-action.js';
import type {KOFChoices} from './options.js';
import type {MapFile} from './state.js';

const CHUNK_BYTES = 1024 * 1024;
/**
 * kepler.gl's progress action must have a generator of further batches. This one never yields, so
 * the action only moves the progress bar.
 */
const NO_FURTHER_BATCH = {next: () => new Promise(() => {})};

/**
 * Gives a file its label, id and options. `earlier` has the files before it in the same drop, so
 * that a second `site.kof` can be labelled `site.kof (2)`.
 */
export function createMapFile(
  map: MapHandle,
  {file, choices = {}, ...given}: KOFFileToOpen,
  earlier: {file: MapFile}[]
): MapFile {
  const sameNameFiles = earlier.filter(each => each.file.original.name === file.name).length;
  const {
    label = sameNameFiles > 0 ? `${file.name} (${sameNameFiles + 1})` : file.name,
    datasetId: id = `kof-${hashText(label).toString(36)}`
  } = given;
  const mapOptions = map.state?.visState.loadOptions?.kof;
  const options = {...mapOptions, fileName: mapOptions?.fileName ?? file.name, ...choices};
  return {id, label, options, choices, original: file, read: createReader(map, file)};
}

export async function readAlone(file: MapFile): Promise<Survey<MapFile>> {
  return startSurvey(file, await readFile(file));
}

export function hasKofName({name}: File): boolean {
  return /\.kof$/i.test(name);
}

/**
 * Copies the file into memory. A dropped File only points to the disk, and cannot be read once the
 * user has saved over it.
 */
export async function copyBytes(map: MapHandle, file: MapFile): Promise<MapFile> {
  const {original} = file;
  const copy = new File([await original.arrayBuffer()], original.name);
  return {...file, read: createReader(map, copy)};
}

function createReader(map: MapHandle, file: File): MapFile['read'] {
  return async (options: KOFChoices) =>
    hasKofName(file) && !options.columns
      ? readKof(file, options, map)
      : readSurvey(await file.arrayBuffer(), options);
}

/** Reads the file in chunks, and moves kepler.gl's progress bar if it shows one. */
async function readKof(file: File, options: KOFOptions, map: MapHandle): Promise<KOFTable> {
  const features: KOFFeature[] = [];
  let table: KOFTable | undefined;
  for await (const batch of parseKOFInBatches(readChunks(file), options, {metadata: true})) {
    for (const feature of batch.features) features.push(feature);
    if (batch.batchType === 'final-result') table = {...batch.container, features};
    if (!map.state?.visState.fileLoading) continue;
    const progress = {percent: batch.bytesUsed / file.size};
    map.send(actions.nextFileBatch({gen: NO_FURTHER_BATCH, fileName: file.name, progress}));
  }
  return table as KOFTable;
}

async function* readChunks(file: File): AsyncGenerator<ArrayBuffer> {
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    yield await file.slice(start, start + CHUNK_BYTES).arrayBuffer();
  }
}

import type {CrsPlace, KOFError} from '../../diagnostics/kof-error.js';
import type {KOFOptions} from '../../reader/options.js';
import {parseKOFInBatches} from '../../reader/parse-kof.js';
import type {KOFFeature, KOFTable} from '../../table/table.js';
import {actions, type Action, type Address, type AnyDataset} from './actions.js';
import {hashText} from '../layers/hash-text.js';
import type {Maps} from './maps.js';
import {formatMessage} from './notifications.js';
import {createSurvey} from '../data/survey.js';

/** What `resolveCrs` is asked. */
export interface CrsRequest {
  fileName: string;
  /** EPSG ids, likeliest first. Empty for a local grid. */
  candidates: string[];
  /** Where each candidate would put the site. */
  places: CrsPlace[];
  /** The files that were dropped together: the same array for every question about them. */
  files: File[];
}

export interface DropOptions {
  /** Asked when a dropped file's system is unknown. Gives a CRS, or `null` to skip the file. */
  resolveCrs?: (request: CrsRequest) => string | null | Promise<string | null>;
  /** Told which file a dataset is read from, for instance to read it again later. */
  onFileRead?: (event: {datasetId: string; file: File}) => void;
}

const CHUNK_BYTES = 1024 * 1024;

/** One drop of files, which kepler.gl reads one by one. */
export class Drop {
  private fileIndex = 0;
  private hasAsked = false;
  /** The files read so far, as kepler.gl caches them. */
  private fileCache: AnyDataset[] = [];

  constructor(
    readonly address: Address,
    private readonly files: File[],
    private readonly maps: Maps,
    private readonly options: DropOptions
  ) {}

  startNextFile(): void {
    this.fileIndex++;
    this.hasAsked = false;
  }

  keepCache(fileCache: AnyDataset[]): void {
    this.fileCache = fileCache;
  }

  /** Takes the place of kepler.gl's own processing, which would retype names and lift the site. */
  addTable(table: KOFTable): void {
    const file = this.files[this.fileIndex];
    try {
      const namesakes = this.files.slice(0, this.fileIndex).filter(({name}) => name === file.name);
      const label = namesakes.length > 0 ? `${file.name} (${namesakes.length + 1})` : file.name;
      const {dataset} = createSurvey(table, `kof-${hashText(label).toString(36)}`, label);
      if (table.features.length > 0) this.options.onFileRead?.({datasetId: dataset.info.id, file});
      this.send(
        actions.loadFileStepSuccess({fileName: file.name, fileCache: [...this.fileCache, dataset]})
      );
    } catch (error) {
      this.send(actions.loadFilesErr(file.name, error));
    }
  }

  /** Returns the action that reports the error, or `null` if `resolveCrs` may yet mend it. */
  handleError(error: unknown): Action | null {
    const file = this.files[this.fileIndex];
    const {code, message = String(error)} = (error ?? {}) as Partial<KOFError>;
    if (code !== 'crs-unknown' || !this.options.resolveCrs || this.hasAsked) {
      return actions.loadFilesErr(
        file.name,
        new Error(formatMessage(file.name, message), {cause: error})
      );
    }
    this.hasAsked = true;
    this.askAndReread(file, error as KOFError).catch(failure =>
      this.send(actions.loadFilesErr(file.name, failure))
    );
    return null;
  }

  private async askAndReread(file: File, {candidates, places}: KOFError): Promise<void> {
    const {name: fileName} = file;
    const answer = await this.options.resolveCrs?.({
      fileName,
      candidates,
      places,
      files: this.files
    });
    if (!answer)
      return this.send(actions.loadFileStepSuccess({fileName, fileCache: this.fileCache}));
    // As the default, the answer is checked against the numbers, and spares parts that name their own.
    const options = {
      ...this.maps.find(this.address)?.visState.loadOptions?.kof,
      fileName,
      defaultCrs: answer
    };
    this.send(
      actions.nextFileBatch({
        gen: readWithProgress(file, options),
        fileName,
        onFinish: (content: unknown) =>
          actions.processFileContent({content, fileCache: this.fileCache})
      })
    );
  }

  private send(action: Action): void {
    this.maps.send(this.address, action);
  }
}

/** Yields what kepler.gl expects of a file that it is reading. The last value has the table. */
async function* readWithProgress(file: File, options: KOFOptions): AsyncGenerator<object> {
  const features: KOFFeature[] = [];
  for await (const batch of parseKOFInBatches(readChunks(file), options, {metadata: true})) {
    for (const feature of batch.features) features.push(feature);
    const data = batch.batchType === 'final-result' ? {...batch.container, features} : features;
    yield {fileName: file.name, data, progress: {percent: batch.bytesUsed / file.size}};
  }
}

async function* readChunks(file: File): AsyncGenerator<ArrayBuffer> {
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    yield await file.slice(start, start + CHUNK_BYTES).arrayBuffer();
  }
}

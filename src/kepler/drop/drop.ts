import type {KOFTable} from '../../table/table.js';
import {createSurvey, type KeplerDataset} from '../data/survey.js';
import {hashText} from '../layers/hash-text.js';
import {actions, type Action, type AnyDataset} from './actions.js';
import {supplyControlPoints} from '../../surveys/known-points.js';
import type {MapHandle} from './maps.js';
import {formatMessage} from './notifications.js';
import type {DropOptions} from './options.js';
import type {DropContext, Outcome, Reading} from './read-file.js';
import {settleSystems} from '../../surveys/systems.js';
import {describeKofProblem} from './wording.js';

/**
 * One drop of files. kepler.gl reads them one by one, and the KOF files are held back until all are
 * read, since each can lean on the others for its system and its known points.
 */
export class Drop implements DropContext {
  readonly readings: Reading[] = [];

  constructor(
    readonly map: MapHandle,
    readonly files: File[],
    readonly options: DropOptions
  ) {}

  /** Takes the place of kepler.gl's own processing, which would retype names and lift the site. */
  holdBack(fileName: string, result: Omit<Outcome, 'options'>): Action | null {
    const {fileLoading, loadOptions} = this.map.state?.visState ?? {};
    const file = fileLoading && this.findFile(fileName, fileLoading.filesToLoad);
    if (!file) return null;
    const namesakes = this.readings.filter(reading => reading.file.name === fileName).length;
    const label = namesakes > 0 ? `${fileName} (${namesakes + 1})` : fileName;
    const options = {...loadOptions?.kof, fileName: loadOptions?.kof?.fileName ?? fileName};
    const datasetId = `kof-${hashText(label).toString(36)}`;
    this.readings.push({file, datasetId, label, outcome: {...result, options}});
    return actions.loadFileStepSuccess({fileName, fileCache: fileLoading.fileCache});
  }

  /** Gives the datasets of the KOF files, and the actions that report those that failed. */
  async finish(): Promise<{datasets: AnyDataset[]; errors: Action[]}> {
    await settleSystems(this);
    await supplyControlPoints(this);
    const datasets: AnyDataset[] = [];
    const errors: Action[] = [];
    for (const reading of this.readings) {
      const {file, outcome} = reading;
      try {
        if ('error' in outcome) throw outcome.error;
        const dataset = outcome.table && (await this.createDataset(reading, outcome.table));
        if (dataset) datasets.push(dataset);
      } catch (error) {
        errors.push(...this.report(file, error));
      }
    }
    return {datasets, errors};
  }

  /** The file being read is the last of its name to have left kepler.gl's queue, which skips some. */
  private findFile(fileName: string, queued: File[]): File | undefined {
    const namesakes = this.files.filter(({name}) => name === fileName);
    return namesakes.at(-1 - queued.filter(file => namesakes.includes(file)).length);
  }

  private async createDataset(
    {outcome: {options}, ...reading}: Reading,
    table: KOFTable
  ): Promise<KeplerDataset | null> {
    const change = await this.options.beforeAdd?.({...reading, table, options});
    if (change === null) return null;
    const datasetId = change?.datasetId ?? reading.datasetId;
    const {dataset, bbox} = createSurvey(
      change?.table ?? table,
      datasetId,
      change?.label ?? reading.label
    );
    if (bbox) this.options.onFileRead?.({datasetId, file: reading.file});
    return dataset;
  }

  private report(file: File, error: unknown): Action[] {
    if (!this.options.onFileError) return [createFileError(file.name, error)];
    try {
      this.options.onFileError({file, error});
      return [];
    } catch {
      return [createFileError(file.name, error)];
    }
  }
}

/** kepler.gl's own message does not say which file failed. */
export function createFileError(fileName: string, error: unknown): Action {
  const {code, message = String(error)} = (error ?? {}) as {code?: string; message?: string};
  const text = formatMessage(fileName, describeKofProblem({code, message}));
  return actions.loadFilesErr(fileName, new Error(text, {cause: error}));
}

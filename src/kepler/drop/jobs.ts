// The two ways in which files come: by kepler.gl's `loadFiles`, and by `openKofFiles`.
import type {Survey} from '../surveys/survey-file.js';
import {createPayload} from '../data/payload.js';
import {addBox} from '../data/survey.js';
import {actions, type AnyDataset, type LoadFilesAction} from './actions.js';
import {FILES_READ, type FilesRead} from './loading.js';
import type {KOFFileToOpen} from './open-action.js';
import {openSurveys} from './open-surveys.js';
import {findPointLists} from './point-lists.js';
import {createMapFile, readAlone} from './read-file.js';
import type {DropState, JobContext, MapFile, QueuedJob} from './state.js';

type DropJob = QueuedJob & {type: 'drop'};

export async function runDrop(job: DropJob, context: JobContext, state: DropState): Promise<void> {
  const {map, action, pass} = job;
  const {onFinish = actions.loadFilesSuccess} = action;
  const {pointLists} = context.options;
  const files = Array.from(action.files);
  if (files.length === 0) return void pass(action);
  const lists = pointLists ? await findPointLists(files, pointLists) : [];
  if (context.isGivenUp()) return;

  const surveys: Survey<MapFile>[] = [];
  state.loading = {map, files, surveys};
  const others = files.filter(file => !lists.includes(file));
  const fileCache = others.length > 0 ? await letKeplerRead(job, others) : [];
  for (const file of lists) surveys.push(await readAlone(createMapFile(map, {file}, surveys)));
  if (context.isGivenUp()) return;
  await openSurveys(context, {
    surveys,
    files,
    reason: 'dropped',
    add: datasets => {
      state.loading = null;
      job.isShownAsLoading = false;
      map.send(onFinish([...fileCache, ...datasets]));
    }
  });
}

/**
 * Lets kepler.gl read the files, and gives the datasets of the non-KOF ones. loading.ts collects
 * the KOF tables. The drop is not ended here, so kepler.gl goes on showing it as loading.
 */
function letKeplerRead(job: DropJob, files: File[]): Promise<AnyDataset[]> {
  return new Promise(resolve => {
    const onFinish = (fileCache: AnyDataset[]): FilesRead => ({
      type: FILES_READ,
      resume: () => resolve(fileCache)
    });
    const action: LoadFilesAction = {...job.action, files, onFinish};
    job.pass(action);
    job.isShownAsLoading = true;
  });
}

export async function runOpen(files: KOFFileToOpen[], context: JobContext): Promise<void> {
  const {map, held, options} = context;
  const surveys: Survey<MapFile>[] = [];
  for (const given of files) {
    const file = createMapFile(map, given, surveys);
    // A file that is opened again keeps the known points from surveys that have since been closed.
    const previousControlSources = held.byId.get(file.id)?.dependent.file.previousControlSources;
    surveys.push(await readAlone({...file, previousControlSources}));
  }
  await openSurveys(context, {
    surveys,
    files: files.map(({file}) => file),
    reason: 'opened',
    add: datasets => {
      const payload = createPayload(datasets.map(addBox), options.style ?? true);
      if (datasets.length > 0) map.send(actions.addDataToMap(payload));
    }
  });
}

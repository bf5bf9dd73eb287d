import type {KOFError} from '../../problems/kof-error.js';
import type {KOFOptions} from '../../reader/options.js';
import {toNeighbour, type Neighbour} from '../surveys/neighbours.js';
import {startSurvey, type Survey} from '../surveys/survey-file.js';
import {findPreferredSystem} from '../surveys/systems.js';
import {KEEP_GRID} from '../../reader/table/metadata.js';
import type {KOFMiddlewareOptions} from './options.js';
import {readAlone} from './read-file.js';
import type {MapFile} from './state.js';

/**
 * Asks the app about each file whose system is unknown, and adds the answer to the file's choices.
 * Files that the user skips are left out. `files` is the whole drop.
 */
export async function askAboutSystems(
  surveys: Survey<MapFile>[],
  {files, open}: {files: File[]; open: Neighbour[]},
  resolveCrs: NonNullable<KOFMiddlewareOptions['resolveCrs']>
): Promise<Survey<MapFile>[]> {
  const kept = [...surveys];
  for (const survey of surveys) {
    const error = survey.alone.error as KOFError | undefined;
    if (error?.code !== 'crs-unknown' && error?.code !== 'crs-unsupported') continue;
    // List first the candidate that puts the site near another survey. The app is still asked,
    // since the two may be near each other by chance.
    const neighbours = kept.flatMap(({file, alone}) => toNeighbour(file, alone.table));
    const first = findPreferredSystem(error.places, [...neighbours, ...open])?.place;
    const places = first ? [first, ...error.places.filter(place => place !== first)] : error.places;
    const {original: file} = survey.file;
    const candidates = places.map(({id}) => id);
    let answered: Survey<MapFile>[];
    try {
      const answer = await resolveCrs({
        fileName: file.name,
        candidates,
        places,
        files,
        file,
        error
      });
      answered = answer ? [await readAlone(addChoice(survey.file, toChoice(answer, error)))] : [];
    } catch (failure) {
      answered = [startSurvey(survey.file, {...survey.alone, error: failure})];
    }
    kept.splice(kept.indexOf(survey), 1, ...answered);
  }
  return kept;
}

function toChoice(answer: string, {code}: KOFError): KOFOptions {
  if (answer === KEEP_GRID) return {targetCrs: KEEP_GRID};
  // Prefer `defaultCrs`: it is checked against the coordinates, and does not overrule a system that
  // a part of the file names. But if the file names an unsupported system, such as a town's own
  // grid, that name must be overruled, and only `sourceCrs` does so.
  return code === 'crs-unknown' ? {defaultCrs: answer} : {sourceCrs: answer};
}

function addChoice(file: MapFile, choice: KOFOptions): MapFile {
  return {...file, options: {...file.options, ...choice}, choices: {...file.choices, ...choice}};
}

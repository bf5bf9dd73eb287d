import type {KOFError} from '../../problems/kof-error.js';
import type {KOFOptions} from '../../reader/options.js';
import {toNeighbour, type Neighbour} from '../../surveys/neighbours.js';
import {startSurvey, type Survey} from '../../surveys/survey-file.js';
import {findFavourite} from '../../surveys/systems.js';
import {KEEP_GRID} from '../../table/metadata.js';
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
    // Another survey may lie near one of the candidate places by chance. So that candidate is
    // listed first, but the app is still asked.
    const neighbours = kept.flatMap(({file, alone}) => toNeighbour(file, alone.table));
    const first = findFavourite(error.places, [...neighbours, ...open])?.place;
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
  // `defaultCrs` is safer: it is checked against the coordinates, and leaves alone the parts of a
  // file that name their system. But only `sourceCrs` overrules a town grid in the header.
  return code === 'crs-unknown' ? {defaultCrs: answer} : {sourceCrs: answer};
}

function addChoice(file: MapFile, choice: KOFOptions): MapFile {
  return {...file, options: {...file.options, ...choice}, choices: {...file.choices, ...choice}};
}

import {addDataToMap} from '@kepler.gl/actions';
import {KOFError, parseKOF, type KOFOptions, type KOFTable} from 'loaders.gl-kof';
import {kofToMapPayload} from 'loaders.gl-kof/kepler';
import {sendToMap} from '../map/map-store.js';
import type {Survey} from '../surveys/survey.js';
import {expectSurvey} from '../surveys/surveys.js';
import {clearProblems, reportProblem} from './problems.js';

interface FileReading {
  table: KOFTable;
  source: {file: File; options: KOFOptions};
}

async function readIn(
  sourceCrs: string,
  {file, options: earlier}: FileReading['source']
): Promise<FileReading> {
  const options = {...earlier, fileName: file.name, sourceCrs, targetCrs: undefined};
  return {table: parseKOF(await file.arrayBuffer(), options), source: {file, options}};
}

/** Reads a survey's file in another system. Its layers and filters stay. */
export async function readAgain({id, label, source}: Survey, sourceCrs: string): Promise<void> {
  if (!source) return;
  clearProblems();
  try {
    const reading = await readIn(sourceCrs, source);
    if (reading.table.features.length === 0)
      return reportProblem(label, texts => texts.open.nothingFits);
    expectSurvey(id, label, reading);
    sendToMap(addDataToMap(kofToMapPayload(reading.table, {id, label})));
  } catch (error) {
    const isOurs = error instanceof KOFError;
    reportProblem(label, isOurs ? error : texts => texts.open.fileGone);
  }
}

/** A file that is dropped again is not guessed anew, once the user has chosen its system. */
export async function keepChosenSystem(
  earlier: Survey,
  reading: FileReading
): Promise<FileReading> {
  const chosen = earlier.source?.options.sourceCrs;
  const {crs} = reading.table.metadata;
  return chosen && (!crs || crs.source === 'inferred') ? readIn(chosen, reading.source) : reading;
}

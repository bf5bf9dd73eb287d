import type {KOFOptions} from '../../reader/options.js';
import type {KOFTable} from '../../reader/table/table.js';
import type {Neighbour} from './neighbours.js';

/** An open file, with what the user has chosen for it. */
export interface SurveyFile {
  id: string;
  label: string;
  /** The options for reading the file alone, with nothing from another survey. */
  options: KOFOptions;
  read(options: KOFOptions): KOFTable | Promise<KOFTable>;
  /**
   * Copies of the surveys that gave the file its system or known points last time. They let the
   * file keep that system and those points when such a survey is closed.
   */
  previousControlSources?: Neighbour[];
}

/** The result of reading a file with some options: a table or an error. */
export interface Outcome {
  options: KOFOptions;
  table?: KOFTable;
  error?: unknown;
  /** The surveys that gave the file its system or known points, with only the points used. */
  controlSources: Neighbour[];
}

/** A file and the best outcome that has been found for it. */
export interface Survey<File extends SurveyFile = SurveyFile> {
  file: File;
  /** The outcome of reading the file with nothing from another survey. */
  alone: Outcome;
  outcome: Outcome;
}

/** Reads the file. `extraOptions` come from other surveys, and may hold known points. */
export async function readFile(file: SurveyFile, extraOptions: KOFOptions = {}): Promise<Outcome> {
  const options = {...file.options, ...extraOptions};
  try {
    return {options, table: await file.read(options), controlSources: []};
  } catch (error) {
    return {options, error, controlSources: []};
  }
}

export function startSurvey<File extends SurveyFile>(file: File, alone: Outcome): Survey<File> {
  return {file, alone, outcome: alone};
}

/**
 * The file's previous control sources that are no longer open. One of them can be the file's own
 * earlier version, which has the same id. That version counts as closed.
 */
export function listClosedControlSources(file: SurveyFile, open: {id: string}[]): Neighbour[] {
  return (file.previousControlSources ?? []).filter(
    controlSource => controlSource.id === file.id || !open.some(({id}) => id === controlSource.id)
  );
}

/** Sorts by label, so that no result depends on the order in which the files were opened. */
export function compareLabels(a: {id: string; label: string}, b: typeof a): number {
  return a.label.localeCompare(b.label, 'en') || a.id.localeCompare(b.id, 'en');
}

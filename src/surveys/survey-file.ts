import type {KOFOptions} from '../reader/options.js';
import type {KOFTable} from '../table/table.js';
import type {Neighbour} from './neighbours.js';

/** An open file, with what the user has chosen for it. */
export interface SurveyFile {
  id: string;
  label: string;
  /** What it is read with before any neighbour has helped. */
  options: KOFOptions;
  read(options: KOFOptions): KOFTable | Promise<KOFTable>;
  /** What it borrowed last time. This stands in for a lender that has been closed since. */
  formerLenders?: Neighbour[];
}

/** What came of reading a file with some options: a table or an error. */
export interface Outcome {
  options: KOFOptions;
  table?: KOFTable;
  error?: unknown;
  /** The neighbours that gave it its place or known points, each cut down to what it gave. */
  lenders: Neighbour[];
}

/** A file and the best outcome that has been found for it. */
export interface Survey<File extends SurveyFile = SurveyFile> {
  file: File;
  /** With no help from any neighbour. */
  alone: Outcome;
  outcome: Outcome;
}

/** `loan` is what neighbours add to the file's own options. */
export async function readFile(file: SurveyFile, loan: KOFOptions = {}): Promise<Outcome> {
  const options = {...file.options, ...loan};
  try {
    return {options, table: await file.read(options), lenders: []};
  } catch (error) {
    return {options, error, lenders: []};
  }
}

export function startSurvey<File extends SurveyFile>(file: File, alone: Outcome): Survey<File> {
  return {file, alone, outcome: alone};
}

/**
 * The file's former lenders that are not among the open surveys, which speak for themselves. Its own
 * earlier version is gone, though the id is in use.
 */
export function listClosedLenders(file: SurveyFile, open: {id: string}[]): Neighbour[] {
  return (file.formerLenders ?? []).filter(
    lender => lender.id === file.id || !open.some(({id}) => id === lender.id)
  );
}

/** Whatever is decided in this order does not depend on the order in which the files came. */
export function compareLabels(a: {id: string; label: string}, b: typeof a): number {
  return a.label.localeCompare(b.label, 'en') || a.id.localeCompare(b.id, 'en');
}

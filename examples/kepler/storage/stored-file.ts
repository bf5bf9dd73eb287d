// The format of what the browser keeps: one record for each open file. Every later release must
// open it, so a change of meaning needs a new version number. See test/data/stored-files-1.json.
import type {KOFChoices} from 'loaders.gl-kof/kepler';
import type {Edit} from '../edit/edits.js';

const VERSION = 1;

export interface StoredFile {
  version: typeof VERSION;
  /** The id of its dataset. A file that is dropped later is matched with it by this id. */
  id: string;
  label: string;
  fileName: string;
  /** With the edits made. */
  bytes: Uint8Array;
  edits: Edit[];
  choices: Pick<KOFChoices, 'sourceCrs' | 'defaultCrs' | 'targetCrs' | 'columns'>;
}

export function toStoredFile(file: Omit<StoredFile, 'version'>): StoredFile {
  const {id, label, fileName, bytes, edits} = file;
  const {sourceCrs, defaultCrs, targetCrs, columns} = file.choices;
  // JSON leaves out what has not been chosen.
  const choices = JSON.parse(JSON.stringify({sourceCrs, defaultCrs, targetCrs, columns}));
  return {version: VERSION, id, label, fileName, bytes, edits, choices};
}

/** Gives `null` for a record of a version that this release does not know. */
export function readStoredFile(record: unknown): StoredFile | null {
  return (record as Partial<StoredFile> | null)?.version === VERSION
    ? (record as StoredFile)
    : null;
}

/** Two tabs can each have kept a site.kof. The second becomes "site.kof (2)". */
export function makeNameUnique(file: StoredFile, others: StoredFile[]): StoredFile {
  let named = file;
  for (let number = 2; others.some(({id}) => id === named.id); number++)
    named = {...file, id: `${file.id}-${number}`, label: `${file.label} (${number})`};
  return named;
}

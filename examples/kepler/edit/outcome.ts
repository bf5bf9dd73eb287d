import type {Phrase} from '../language/texts.js';
import type {FileRows} from '../rows/file-rows.js';
import {editRow, type Draft} from './edits.js';
import type {Field, PointFile} from './points.js';

/** Why a change is not made. */
export interface Refusal {
  refusal: Phrase;
  /** The field to correct. */
  field?: Field;
}

/** The file with a change made. It is opened only when the user has accepted the warnings. */
export interface Proposal {
  draft: Draft;
  warnings: Phrase[];
}

export type Outcome = Refusal | Proposal;

/** Gives a row another text, if the file's encoding can hold it. */
export function proposeText(draft: Draft, rows: FileRows, line: number, text: string): Outcome {
  const edited = editRow(draft, rows, line, text);
  if ('letters' in edited)
    return {refusal: ({edit}) => edit.cannotHold(edited.letters, rows.encoding)};
  const isAscii = ({bytes}: Draft): boolean => bytes.every(byte => byte < 0x80);
  // In a file of plain ASCII, a letter that Windows-1252 lacks is written in UTF-8.
  const becomesUtf8 =
    rows.encoding === 'utf-8' && isAscii(draft) && !isAscii(edited) && isUtf8(edited.bytes);
  return {draft: edited, warnings: becomesUtf8 ? [({edit}) => edit.becomesUtf8] : []};
}

/** Warns if the point in a row is given the name of another point. */
export function checkName({points, features}: PointFile, line: number, name: string): Phrase[] {
  if (name === '' || name === points.get(line)?.name) return [];
  const other = features.find(
    ({geometry, properties}) =>
      geometry.type === 'Point' && properties.name === name && properties.lineNumber !== line
  );
  return other ? [({edit}) => edit.nameInUse(name, other.properties.lineNumber)] : [];
}

function isUtf8(bytes: Uint8Array): boolean {
  return !new TextDecoder().decode(bytes).includes('\ufffd');
}

import './navigator.js';
import {readSurvey} from 'loaders.gl-kof/convert';
import {toPointFile} from '../../examples/kepler/edit/points.ts';
import {edit} from '../../examples/kepler/language/en/edit.ts';

/** Reads a file as the app does. */
export function openFile(content, choices = {}) {
  const bytes = new Uint8Array(content);
  const options = {vertices: true, ...choices};
  return {draft: {bytes, edits: []}, file: toPointFile(bytes, readSurvey(bytes, options), options)};
}

/** The file's new text if there is no message. Otherwise an object with the English messages. */
export function describeOutcome({draft, warnings, refusal}, encoding = 'utf8') {
  if (refusal) return {refusal: refusal({edit})};
  const text = Buffer.from(draft.bytes).toString(encoding);
  return warnings.length > 0 ? {text, warnings: warnings.map(phrase => phrase({edit}))} : text;
}

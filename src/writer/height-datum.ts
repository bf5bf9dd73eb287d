import {findMentions} from '../crs/choice/mentions.js';
import type {HeightDatum} from '../crs/choice/result.js';

/** The height system that the reader would take from a comment. */
export function findHeightDatum(text: string): HeightDatum | null {
  return (findMentions(text) as {heightDatum?: HeightDatum} | null)?.heightDatum ?? null;
}

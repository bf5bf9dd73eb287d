// Files that were joined without 01 rows show it only by naming one system after another.
import {agreesWith} from '../crs/choice/agreement.js';
import {findCandidates} from '../crs/choice/candidates.js';
import type {Comment} from '../crs/choice/evidence.js';
import type {Mention} from '../crs/choice/mentions.js';
import {findSite, thinSample} from '../crs/choice/site.js';
import type {XY} from '../crs/systems/transform.js';

/** Grid numbers that differ by less than this are likely to be of one survey. */
const SAME_SURVEY_METRES = 10_000;

/** A place between two positions where there are comments. */
export interface Seam {
  commentsAbove: Comment[];
  comments: Comment[];
  /** The section's first grid position, and the one below the comments. */
  start: XY | null;
  next: XY | null;
  /** The grid positions above, if their system is left to the guess. Else none. */
  listUnnamedAbove: () => XY[];
}

export function startsOtherSystem(seam: Seam): boolean {
  const later = findFirstNamed(seam.comments);
  // "Naboens fil er i UTM33" between two points of one survey starts no other file.
  if (!later || (later.isInSentence && !isJump(seam))) return false;
  const earlier = findFirstNamed(seam.commentsAbove)?.system;
  return earlier ? !agreesWith(later, earlier) : isInOtherZone(seam, later);
}

export function startsOtherHeights({commentsAbove, comments}: Seam): boolean {
  const [earlier, later] = [commentsAbove, comments].map(
    list => list.find(({heightDatum}) => heightDatum)?.heightDatum
  );
  return Boolean(earlier && later && earlier !== later);
}

/** What the comments say of the grid, for a section that changes only the heights. */
export function dropHeights(comments: Comment[]): Comment[] {
  return comments
    .filter(({systems, datums, guessedCode}) => systems[0] ?? datums[0] ?? guessedCode)
    .map(comment => ({...comment, heightDatum: null}));
}

/** The first system that a statement names, or else the first known one in a sentence. */
function findFirstNamed(comments: Comment[]): Mention | undefined {
  const named = comments.flatMap(({systems}) => systems);
  return named.find(({isInSentence}) => !isInSentence) ?? named.find(({system}) => system);
}

function isJump({start, next}: Seam): boolean {
  if (!start || !next) return false;
  return Math.hypot(next[0] - start[0], next[1] - start[1]) > SAME_SURVEY_METRES;
}

/** Whether the rows above are abroad in the UTM zone that is named below them, and in Norway in another. */
function isInOtherZone({listUnnamedAbove}: Seam, {system}: Mention): boolean {
  if (system?.entry?.family !== 'utm') return false;
  const few = thinSample(listUnnamedAbove());
  return (
    findSite(system, few)?.offshore === Infinity &&
    findCandidates(few, undefined).some(({offshore}) => offshore === 0)
  );
}

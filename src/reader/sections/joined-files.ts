// Finds where one file ends and the next begins, when they were joined without 01 rows. The only
// sign is that a comment names another system or height system.
import {agreesWith} from '../../crs/choice/agreement.js';
import {findCandidates} from '../../crs/choice/candidates.js';
import type {Comment} from '../../crs/choice/evidence.js';
import type {Mention} from '../../crs/choice/mentions.js';
import {findSite, thinSample} from '../../crs/choice/site.js';
import type {XY} from '../../crs/systems/transform.js';

/** Positions that are closer together than this are likely to belong to the same survey. */
const SAME_SURVEY_METRES = 10_000;

/** Comments between two positions, where another file may start. */
export interface FileBoundary {
  commentsAbove: Comment[];
  comments: Comment[];
  /** The section's first grid position. */
  start: XY | null;
  /** The grid position right below the comments. */
  next: XY | null;
  /**
   * Lists the grid positions above the comments. The list is empty if the 01 row has a K.sys, if
   * guessing is turned off, or if the section's system is already chosen.
   */
  listUnnamedAbove: () => XY[];
}

export function startsOtherSystem(boundary: FileBoundary): boolean {
  const later = findFirstNamed(boundary.comments);
  // A sentence such as "Naboens fil er i UTM33" (the neighbour's file is in UTM33) starts another
  // file only if the coordinates jump too.
  if (!later || (later.isInSentence && !isJump(boundary))) return false;
  const earlier = findFirstNamed(boundary.commentsAbove)?.system;
  return earlier ? !agreesWith(later, earlier) : isInOtherZone(boundary, later);
}

export function startsOtherHeights(boundary: FileBoundary): boolean {
  const [earlier, later] = [boundary.commentsAbove, boundary.comments].map(list => {
    const named = list.filter(({heightDatum}) => heightDatum);
    return named.find(({isHeightInSentence}) => !isHeightInSentence) ?? named.at(0);
  });
  if (!earlier || !later || earlier.heightDatum === later.heightDatum) return false;
  // A sentence such as "Fastmerke H12 har høyde i NN1954" may be about one point, so it overrules a
  // statement only if the coordinates jump too.
  return !later.isHeightInSentence || Boolean(earlier.isHeightInSentence) || isJump(boundary);
}

/**
 * Copies the comments that tell the grid's system, but leaves out their height system. When only
 * the height system changes, the new section gets these copies, and so keeps the same grid.
 */
export function dropHeights(comments: Comment[]): Comment[] {
  return comments
    .filter(({systems, datums, guessedCode}) => systems[0] ?? datums[0] ?? guessedCode)
    .map(comment => ({...comment, heightDatum: null}));
}

/**
 * The first system that is stated outright, as in "Koordinatsystem: UTM33". Failing that, the first
 * known system that is mentioned in prose.
 */
function findFirstNamed(comments: Comment[]): Mention | undefined {
  const named = comments.flatMap(({systems}) => systems);
  return named.find(({isInSentence}) => !isInSentence) ?? named.find(({system}) => system);
}

function isJump({start, next}: FileBoundary): boolean {
  if (!start || !next) return false;
  return Math.hypot(next[0] - start[0], next[1] - start[1]) > SAME_SURVEY_METRES;
}

/**
 * Whether the rows above a comment cannot be in the UTM zone that the comment names. That is so if
 * the zone puts them abroad, while another system puts them in Norway.
 */
function isInOtherZone({listUnnamedAbove}: FileBoundary, {system}: Mention): boolean {
  if (system?.entry?.family !== 'utm') return false;
  const smallSample = thinSample(listUnnamedAbove());
  return (
    findSite(system, smallSample)?.offshore === Infinity &&
    findCandidates(smallSample, undefined).some(({offshore}) => offshore === 0)
  );
}

// Chooses a system by the coordinates, helped by whatever the file hints at.
import {hasAttributes} from './agreement.js';
import {findCandidates} from './candidates.js';
import {pickNear} from './near.js';
import type {CrsInput} from './input.js';
import {isOnLand, toPlace, type Site} from './site.js';

export interface Guess {
  /** The guessed site, or `null` if no candidate can be singled out. */
  best: Site | null;
  /** The possible sites, `best` first. A comment such as "ikke UTM33" (not) can rule some out. */
  candidates: Site[];
}

export function guessSite({clues, smallSample, options: {near}, previous}: CrsInput): Guess {
  const {datums, hints, negated} = clues;
  // A datum in prose is not used to list the candidates, since it may be about other data:
  // "Gammelt kart i ED50" (old map in ED50). Wrongly taking ED50 would move the site by 200 m.
  const stated = datums.filter(({isInSentence}) => !isInSentence);
  const all = findCandidates(smallSample, [...stated, ...hints].find(({datum}) => datum)?.datum);
  let left = all;
  /**
   * Keeps the candidates that pass, and returns whether any did. If none does, all are kept, since
   * a clue that fits no candidate must be about something else.
   */
  const narrow = (keeps: (site: Site) => boolean): boolean => {
    const kept = left.filter(keeps);
    if (kept.length > 0) left = kept;
    return kept.length > 0;
  };
  for (const {attributes} of negated)
    narrow(({system}) => !hasAttributes(system.entry, attributes));
  if (datums[0]) narrow(({system}) => hasAttributes(system.entry, {datum: datums[0].datum}));
  // Saved before the hints are applied, so that the user also sees the sites that they rule out.
  const candidates = left;
  const isAbroad = all.every(site => site.offshore === Infinity);
  let isZoneHinted = false;
  for (const attributes of hints) {
    // A hint counts only if it puts the site on land in Norway, since "Sone 33" may be an area of a
    // building project. If every candidate is abroad, a hint that names the kind of grid, such as
    // "UTM", counts anyway.
    const isKept = narrow(
      site =>
        (isOnLand(site) || (isAbroad && attributes.family !== undefined)) &&
        hasAttributes(site.system.entry, attributes)
    );
    isZoneHinted ||= isKept && attributes.zone !== undefined;
  }

  const places = near ? left.map(toPlace) : [];
  const nearest = near && pickNear(places, near);
  const inNorway = left.filter(site => site.offshore < Infinity);
  // The numbers do not show which NTM zone or NGO axis they are in. So those are chosen only with
  // help from `near`, the previous section, or a hint that names a zone.
  const best =
    (nearest && left[places.indexOf(nearest)]) ??
    inNorway.find(({system}) => system.id === previous?.id) ??
    inNorway.find(({system}) => isZoneHinted || system.entry?.family === 'utm') ??
    (isZoneHinted ? left[0] : null);
  return {
    best,
    candidates: best ? [best, ...candidates.filter(site => site !== best)] : candidates
  };
}

import {KOFError} from '../../problems/kof-error.js';
import {describeSystem, type CoordinateSystem} from '../systems/coordinate-system.js';
import type {XY} from '../systems/transform.js';
import {findCandidates} from './candidates.js';
import {describeEvidence, type CrsOptions, type Testimony} from './evidence.js';
import {hasTraits} from './mentions.js';
import {pickNear} from './near.js';
import {describeSite, isAshore, toPlace, type Site} from './site.js';

export interface Guess {
  /** `null` when nothing settles it. */
  best: Site | null;
  /** The candidates that the file's words leave, with `best` first. */
  candidates: Site[];
}

/** Chooses among the candidates. `previous` is the system of the part before, in a joined file. */
export function guessSite(
  few: XY[],
  {datums, hints, denied}: Pick<Testimony, 'datums' | 'hints' | 'denied'>,
  {near}: CrsOptions,
  previous: CoordinateSystem | null
): Guess {
  const all = findCandidates(few, [...datums, ...hints].find(({datum}) => datum)?.datum);
  let left = all;
  let isHinted = false;
  /** Words that would leave no candidate are about something else. */
  const narrow = (keeps: (site: Site) => boolean): boolean => {
    const kept = left.filter(keeps);
    if (kept.length > 0) left = kept;
    return kept.length > 0;
  };
  for (const {traits} of denied) narrow(({system}) => !hasTraits(system.entry, traits));
  if (datums[0]) narrow(({system}) => hasTraits(system.entry, {datum: datums[0].datum}));
  const candidates = left;
  const isAbroad = all.every(site => site.offshore === Infinity);
  for (const traits of hints) {
    const isKept = narrow(
      site =>
        (isAshore(site) || (isAbroad && traits.family !== undefined)) &&
        hasTraits(site.system.entry, traits)
    );
    isHinted ||= isKept && traits.zone !== undefined;
  }

  const places = near ? left.map(toPlace) : [];
  const nearest = near && pickNear(places, near);
  const inNorway = left.filter(site => site.offshore < Infinity);
  const best =
    (nearest && left[places.indexOf(nearest)]) ??
    inNorway.find(({system}) => system.id === previous?.id) ??
    inNorway.find(({system}) => isHinted || system.entry?.family === 'utm') ??
    (isHinted ? left[0] : null);
  return {
    best,
    candidates: best ? [best, ...candidates.filter(site => site !== best)] : candidates
  };
}

export function listSites(sites: Site[]): string {
  return sites.map(site => `${describeSystem(site.system)} ${describeSite(site)}`).join('; ');
}

export function describeGuess(site: Site, others: Site[]): string {
  const alternatives = others.length > 0 ? ` It could also be ${listSites(others)}.` : '';
  return `Guessed ${describeSystem(site.system)}, which puts the site ${describeSite(site)}.${alternatives}`;
}

/** It gives no one code as an example, since people copy examples. */
export function createUnknownError({evidence}: Testimony, sites: Site[], line: number): KOFError {
  const named = evidence.find(({system}) => system);
  const cause = named
    ? `${describeEvidence(named)}, which cannot hold these coordinates`
    : 'the file names none';
  const orLocal = sites.some(({system}) => system.entry?.family !== 'utm')
    ? '; or a local grid'
    : '';
  const remedy =
    sites.length > 0
      ? `It could be ${listSites(sites)}${orLocal}. Find the one at your site, and put its number in the file name after "epsg", or in K.sys in the 01 row. Or give its 'EPSG:n' as kof.sourceCrs.`
      : "The numbers look like a local grid, which has no place on a map. Give its PROJ string as kof.sourceCrs, or keep the grid with kof.targetCrs: 'source'.";
  return new KOFError('crs-unknown', `Unknown coordinate system: ${cause}. ${remedy}`, {
    line,
    places: sites.map(toPlace)
  });
}

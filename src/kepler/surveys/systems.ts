// A file that names no system gets the one that puts it near another open survey, its neighbour.
// The result still counts as a guess.
import {measureKilometres, pickNear} from '../../crs/choice/near.js';
import type {CrsPlace} from '../../problems/crs-place.js';
import type {KOFError} from '../../problems/kof-error.js';
import {withOnlyPoints, findCentre, type Neighbour} from './neighbours.js';
import {compareLabels, readFile, type Outcome, type Survey} from './survey-file.js';

/** A possible place of a site, and the neighbour that lies near it. */
interface PreferredSystem {
  place: CrsPlace;
  neighbour: Neighbour;
}

/**
 * Where each possible system would put the site, for a neighbour to choose between. If the reader
 * has guessed a system, that one is first. Empty if there is nothing to choose.
 */
export function listPlaces({table, error, options}: Outcome): CrsPlace[] {
  if (!table) {
    const {code, places = []} = (error ?? {}) as Partial<KOFError>;
    return code === 'crs-unknown' ? places : [];
  }
  const {crs} = table.metadata;
  if (options.near || crs?.source !== 'inferred' || crs.places.length === 0) return [];
  const centre = findCentre(table.features);
  return centre ? [{...crs, longitude: centre[0], latitude: centre[1]}, ...crs.places] : [];
}

export async function placeBesideNeighbour(
  {file, alone}: Survey,
  neighbours: Neighbour[],
  closed: Neighbour[]
): Promise<Outcome> {
  const preferred = findPreferredSystem(listPlaces(alone), neighbours, closed);
  if (!preferred || preferred.place.id === alone.table?.metadata.crs?.id) return alone;
  const moved = await readFile(file, {near: preferred.neighbour.centre});
  return moved.table
    ? {...moved, controlSources: [withOnlyPoints(preferred.neighbour, [])]}
    : alone;
}

/**
 * Picks the place that lies nearest to one of the open `neighbours`. If none is near a place, the
 * `closed` surveys are tried.
 */
export function findPreferredSystem(
  places: CrsPlace[],
  neighbours: Neighbour[],
  closed: Neighbour[] = []
): PreferredSystem | undefined {
  return findNearest(places, neighbours) ?? findNearest(places, closed);
}

function findNearest(places: CrsPlace[], neighbours: Neighbour[]): PreferredSystem | undefined {
  return neighbours
    .filter(hasCertainSystem)
    .flatMap(neighbour => {
      const {centre} = neighbour;
      const place = centre && pickNear(places, centre);
      if (!place) return [];
      const distance = measureKilometres([place.longitude, place.latitude], centre);
      return [{place, neighbour, distance}];
    })
    .sort((a, b) => a.distance - b.distance || compareLabels(a.neighbour, b.neighbour))[0];
}

/** Whether the survey's system was named or chosen, and no warning casts doubt on its position. */
function hasCertainSystem({metadata: {crs, counts}}: Neighbour): boolean {
  if (!crs || crs.source === 'inferred') return false;
  const {'crs-inferred': guesses, 'outside-crs-area': conflicts} = counts.warnings;
  return !guesses && !conflicts;
}

import {measureKilometres, pickNear} from '../crs/choice/near.js';
import type {CrsPlace} from '../problems/crs-place.js';
import type {KOFError} from '../problems/kof-error.js';
import type {KOFOptions} from '../reader/options.js';
import {KEEP_GRID} from '../table/metadata.js';
import type {KOFTable} from '../table/table.js';
import {findCentre, isSurelyPlaced, listNeighbours} from './neighbours.js';
import {readAgain, type DropContext, type Outcome, type Reading} from '../kepler/drop/read-file.js';

/** Gives a system to the files that name none. Questions come first, since an answer helps the guesses. */
export async function settleSystems(drop: DropContext): Promise<void> {
  for (const reading of drop.readings) reading.outcome = await ask(reading, drop);
  for (const reading of drop.readings) reading.outcome = await guessByNeighbours(reading, drop);
}

async function ask(reading: Reading, drop: DropContext): Promise<Outcome> {
  const {file, outcome} = reading;
  const {options} = outcome;
  const error = outcome.error as KOFError | undefined;
  const {resolveCrs} = drop.options;
  if (!resolveCrs || (error?.code !== 'crs-unknown' && error?.code !== 'crs-unsupported'))
    return outcome;
  // An unrelated job can lie near by chance, so a neighbour only decides what comes first.
  const first = findFavourite(error.places, drop)?.place;
  const places = first ? [first, ...error.places.filter(place => place !== first)] : error.places;
  const candidates = places.map(({id}) => id);
  try {
    const answer = await resolveCrs({
      fileName: file.name,
      candidates,
      places,
      files: drop.files,
      file,
      error
    });
    return answer ? await readAgain(reading, applyAnswer(answer, error), drop.map) : {options};
  } catch (failure) {
    return {options, error: failure};
  }
}

function applyAnswer(answer: string, {code}: KOFError): KOFOptions {
  if (answer === KEEP_GRID) return {targetCrs: KEEP_GRID};
  // A default is checked against the numbers and spares parts that name their own system, but it
  // gives way to a town grid in the header.
  return code === 'crs-unknown' ? {defaultCrs: answer} : {sourceCrs: answer};
}

async function guessByNeighbours(reading: Reading, drop: DropContext): Promise<Outcome> {
  const {outcome} = reading;
  const {table, options} = outcome;
  const error = outcome.error as KOFError | undefined;
  const isOpen = error?.code === 'crs-unknown' && !drop.options.resolveCrs;
  const places = table && !options.near ? listGuesses(table) : isOpen ? error.places : [];
  const favourite = findFavourite(places, drop);
  if (!favourite || favourite.place.id === table?.metadata.crs?.id) return outcome;
  const other = await readAgain(reading, {near: favourite.near}, drop.map);
  return other.table ? other : outcome;
}

/** The place that was guessed, and the others that the file could be in. */
function listGuesses({metadata: {crs}, features}: KOFTable): CrsPlace[] {
  const centre = crs?.source === 'inferred' && findCentre(features);
  return centre ? [{...crs, longitude: centre[0], latitude: centre[1]}, ...crs.places] : [];
}

/** Of the places that some neighbour would choose, the one that is nearest to its neighbour. */
function findFavourite(
  places: CrsPlace[],
  {map, readings}: DropContext
): {place: CrsPlace; near: number[]} | undefined {
  if (places.length === 0) return undefined;
  return listNeighbours(map, readings)
    .flatMap(({centre: near, metadata}) => {
      const place = near && isSurelyPlaced(metadata) && pickNear(places, near);
      return place
        ? [{place, near, distance: measureKilometres([place.longitude, place.latitude], near)}]
        : [];
    })
    .sort((a, b) => a.distance - b.distance)[0];
}

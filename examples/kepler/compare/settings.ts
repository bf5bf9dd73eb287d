import type {Survey} from '../surveys/survey.js';
import {createState} from '../ui/shared-state.js';
import {createStoredState} from '../ui/stored-state.js';
import type {Side} from './comparison.js';
import {suggestPlan} from './suggest-plan.js';

/** The lengths are kept as typed, so that an invalid one stays invalid until it is corrected. */
export interface CompareSettings {
  match: 'name' | 'nearest';
  within: string;
  horizontalTolerance: string;
  heightTolerance: string;
}

export const compareSettings = createStoredState('kof-compare', (stored): CompareSettings => {
  const {match, within, horizontalTolerance, heightTolerance} = Object(stored);
  const restore = (text: unknown, initial: string): string =>
    typeof text === 'string' ? text : initial;
  return {
    match: match === 'nearest' ? match : 'name',
    within: restore(within, '1 m'),
    horizontalTolerance: restore(horizontalTolerance, '50 mm'),
    heightTolerance: restore(heightTolerance, '50 mm')
  };
});

export function changeSettings(change: Partial<CompareSettings>): void {
  compareSettings.set({...compareSettings.get(), ...change});
}

/** The files are kept by id, so that the choice follows a file that is edited or replaced. */
export const comparedIds = createState<Record<Side, string>>({planned: '', measured: ''});

/** The ids that the user chose last. A suggestion does not replace those. */
const chosenIds: Partial<Record<Side, string>> = {};

/** Choosing the file that the other side has swaps the two. */
export function chooseFile(side: Side, id: string, candidates: Survey[]): void {
  const ids = comparedIds.get();
  const other = side === 'planned' ? 'measured' : 'planned';
  const isSwap = ids[other] === id;
  chosenIds[side] = id;
  comparedIds.set({...ids, [other]: isSwap ? ids[side] : ids[other], [side]: id});
  if (side === 'measured' && !isSwap) setMeasured(id, candidates);
}

/**
 * Takes the selected file, usually the latest, as the measured one. Two open files stay if the user
 * chose either, or if the selected file is one of them.
 */
export function suggestFiles(candidates: Survey[], selected: Survey): void {
  const {planned, measured} = comparedIds.get();
  const areOpen = [planned, measured].every(id => candidates.some(each => each.id === id));
  const isChosen = chosenIds.planned === planned || chosenIds.measured === measured;
  if (areOpen && (isChosen || [planned, measured].includes(selected.id))) return;
  setMeasured(selected.id, candidates);
}

function setMeasured(id: string, candidates: Survey[]): void {
  const measured = candidates.find(each => each.id === id) as Survey;
  const chosen = candidates.find(each => each.id === chosenIds.planned && each !== measured);
  const planned = chosen ?? suggestPlan(candidates, measured, comparedIds.get().planned);
  comparedIds.set({planned: planned.id, measured: id});
}

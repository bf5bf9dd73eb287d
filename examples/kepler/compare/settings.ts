import type {Survey} from '../surveys/survey.js';
import {createState} from '../ui/shared-state.js';

/** Lengths are in metres, and `null` for a field that is blank or holds no number. */
export interface CompareSettings {
  plannedId: string;
  measuredId: string;
  match: 'name' | 'nearest';
  within: number | null;
  planTolerance: number | null;
  heightTolerance: number | null;
}

/** They stay while the user looks at other tabs, and hold ids so that they follow a changed file. */
export const compareSettings = createState<CompareSettings>({
  plannedId: '',
  measuredId: '',
  match: 'name',
  within: 1,
  planTolerance: 0.05,
  heightTolerance: 0.05
});

export function changeSettings(change: Partial<CompareSettings>): void {
  compareSettings.set({...compareSettings.get(), ...change});
}

/** Choosing the file that the other side has makes the two change places. */
export function chooseFile(side: 'plannedId' | 'measuredId', id: string): void {
  const settings = compareSettings.get();
  const other = side === 'plannedId' ? 'measuredId' : 'plannedId';
  changeSettings({[other]: settings[other] === id ? settings[side] : settings[other], [side]: id});
}

/** Unless both files are still open, takes the selected one, mostly the latest, as measured. */
export function suggestFiles(candidates: Survey[], selected: Survey): void {
  const {plannedId, measuredId} = compareSettings.get();
  const ids = candidates.map(({id}) => id);
  if (ids.includes(plannedId) && ids.includes(measuredId)) return;
  const others = ids.filter(id => id !== selected.id);
  changeSettings({
    plannedId: others.includes(plannedId) ? plannedId : others[0],
    measuredId: selected.id
  });
}

// Total station set-ups, means and ABC poles.
import {quote} from '../quote.js';
import type {Audience} from '../wording.js';
import {warning} from './entries.js';
import {describeMissing, type MissingPoint} from './positions.js';

type Named = {name: string};

/**
 * How far a measurement is off, in metres: horizontally (`plan`) and in `height`. A value that is
 * within its limit is `null`.
 */
export type Misfit = Named & {plan: number | null; height: number | null};

export type SetUpFault = keyof typeof SET_UP_FAULTS;
export type PoleFault = keyof typeof POLE_FAULTS;
export type MeasuredValue = keyof typeof FIELDS;

export interface UnsolvedSetUp extends Named {
  fault: SetUpFault;
  /** The station has a position, but one of its sets of sights could not be oriented. */
  isPartlySolved: boolean;
  lostSights: number;
  /** The first few names that have no position. `metadata.stations` lists more of them. */
  missing: MissingPoint[];
  isMissingMore: boolean;
  /** A sight to a known point that comes too late in the file to orient the set-up. */
  lateBacksight: (Named & {line: number}) | null;
}

/** For each way that a set-up can fail: the cause, and the remedy. */
const SET_UP_FAULTS = {
  unoriented: [
    'No direction to a known point',
    'Put a sight to a known point first in the set-up, and in each set.'
  ],
  'too-few': ['Too few known points', 'Add a sight to a known point.'],
  weak: [
    'Weak geometry: the known points lie too close together, or on a circle or line with the station',
    'Add a distance, or a known point in another direction.'
  ],
  inconsistent: ['The sights contradict each other', 'Check the names of the known points.']
};

const POLE_FAULTS = {
  'no-second-row': 'it has no second row',
  'no-lengths': 'no 08 130 row above gives the lengths AB and BC',
  'no-direction': 'A and B give the pole no direction'
};

const FIELDS = {
  direction: 'direction',
  zenith: 'zenith angle',
  distance: 'distance',
  targetHeight: 'target height',
  instrumentHeight: 'instrument height',
  position: 'place on the map'
};

/**
 * Whether a set-up failed because its station or targets have no position. It is `false` for the
 * faults `weak` and `inconsistent`, even if some positions are missing too.
 */
export function lacksKnownPoints({fault, missing}: UnsolvedSetUp): boolean {
  return missing.length > 0 && (fault === 'too-few' || fault === 'unoriented');
}

function formatLength(metres: number): string {
  return metres < 1 ? `${(metres * 100).toFixed(1)} cm` : `${metres.toFixed(2)} m`;
}

function formatMisfit({plan, height}: Misfit): string {
  return [plan && `${formatLength(plan)} in plan`, height && `${formatLength(height)} in height`]
    .filter(Boolean)
    .join(' and ');
}

function describeLoss(sightCount: number): string {
  return `${sightCount === 1 ? '1 sight gives' : `${sightCount} sights give`} no point`;
}

function askForPositions(count: number, audience: Audience): string {
  const other =
    audience === 'map' ? 'open the file that has its known points' : 'supply the control points';
  return `${count > 1 ? 'Their 05 rows' : 'Its 05 row'} must stand above the set-up: add or move ${count > 1 ? 'them' : 'it'}, or ${other}.`;
}

function describeUnsolved(setUp: UnsolvedSetUp): string {
  const {name, fault, isPartlySolved, lostSights, missing, isMissingMore} = setUp;
  const cause = lacksKnownPoints(setUp)
    ? `No position for ${missing.map(describeMissing).join(', ')}${isMissingMore ? ' and others' : ''}`
    : SET_UP_FAULTS[fault][0];
  const state = isPartlySolved ? 'has a set that is not oriented' : 'is not solved';
  const needs =
    fault === 'too-few'
      ? ' (a free station needs two known points with distances, or three with directions)'
      : '';
  const loss = lostSights > 0 ? `, and ${describeLoss(lostSights)}` : '';
  return `${cause}, so set-up ${quote(name)} ${state}${needs}${loss}.`;
}

function adviseOnUnsolved(setUp: UnsolvedSetUp, audience: Audience): string {
  const {fault, missing, lateBacksight: late} = setUp;
  const remedy = lacksKnownPoints(setUp)
    ? askForPositions(missing.length, audience)
    : SET_UP_FAULTS[fault][1];
  return late
    ? `${remedy} The sight to ${quote(late.name)} on line ${late.line} comes too late to orient it: move it up to the 02 row.`
    : remedy;
}

export const STATION_PROBLEMS = {
  'set-up-unsolved': warning<UnsolvedSetUp>('station-unsolved', {
    cause: describeUnsolved,
    remedy: adviseOnUnsolved
  }),
  'sights-without-set-up': warning<{lostSights: number}>('station-unsolved', {
    cause: ({lostSights}) => `No readable 02 row, so ${describeLoss(lostSights)}.`,
    remedy: 'Add the 02 row of the station above the sights.'
  }),
  'target-unknown': warning<{target: MissingPoint; lacksDistance: boolean}>('station-unsolved', {
    cause: ({target, lacksDistance}) =>
      `No ${lacksDistance ? 'distance and no ' : ''}position for ${describeMissing(target)}, so this sight is not used.`,
    remedy: (_, audience) => askForPositions(1, audience)
  }),
  'sight-incomplete': warning<Named & {lack: MeasuredValue}>('station-unsolved', {
    cause: ({name, lack}) => `Sight to ${quote(name)} has no ${FIELDS[lack]}, and gives no point.`,
    remedy: 'Complete the row, or start it with "-".'
  }),
  'impossible-reading': warning<Named & {field: MeasuredValue; value: number}>('doubtful-row', {
    cause: ({name, field, value}) =>
      `Impossible ${FIELDS[field]} ${value} in the row of ${quote(name)}.`,
    remedy: 'Check the number, and the units in the 01 row.'
  }),
  'slipped-face': warning<Named>('doubtful-row', {
    cause: ({name}) =>
      `Zenith angle in the wrong face: the sight to ${quote(name)} is read in the face that its direction shows.`,
    remedy: 'Check the row.'
  }),
  'backsight-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit =>
      `Known point ${quote(misfit.name)} is missed by ${formatMisfit(misfit)}, so the set-up's points may be off.`,
    remedy: 'Check its name and position, and the heights of instrument and target.'
  }),
  'check-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit => `Check on ${quote(misfit.name)} misses by ${formatMisfit(misfit)}.`,
    remedy: "Check that the instrument has not moved, and the point's position."
  }),
  'own-row-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit =>
      `Sight and position of ${quote(misfit.name)} differ by ${formatMisfit(misfit)}, and the position is drawn.`,
    remedy: 'Check both rows, and the known points of the set-up.'
  }),
  'given-point-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit =>
      `Given point ${quote(misfit.name)} is measured ${formatMisfit(misfit)} away. The measured point is drawn, and the given one stays the known point.`,
    remedy: 'Check the set-up, or rename the sight if it is to another point.'
  }),
  'set-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit =>
      `Repeats of ${quote(misfit.name)} differ by ${formatMisfit(misfit)}, and their mean is used.`,
    remedy: 'Check its rows in each face and set.'
  }),
  'mean-misfit': warning<Misfit>('observation-misfit', {
    cause: misfit =>
      `Repeats of ${quote(misfit.name)} differ by ${formatMisfit(misfit)}, and their mean is drawn.`,
    remedy: 'Check both rows.'
  }),
  'older-position-used': warning<Named & {sightLine: number}>('observation-misfit', {
    cause: ({name, sightLine}) =>
      `An older position of ${quote(name)} is used, since its sight on line ${sightLine} gave no point.`,
    remedy: 'If that was another point, this set-up is wrong: correct that sight or its set-up.'
  }),
  'station-moved': warning<Named>('observation-misfit', {
    cause: ({name}) => `Free station ${quote(name)} has moved, and is solved again.`,
    remedy: 'Give its 02 row code 31.'
  }),
  'mean-without-pair': warning<Named>('doubtful-row', {
    cause: ({name}) =>
      `No mean for ${quote(name)}: it has code 38, but no row of that name is just above it. It is drawn as measured.`,
    remedy: 'Give both rows the same name, or remove the code.'
  }),
  'point-twice': warning<Named & {sightLine: number}>('doubtful-row', {
    cause: ({name, sightLine}) =>
      `Point ${quote(name)} is drawn twice, here and from line ${sightLine}.`,
    remedy: 'Move the row up to its sight.'
  }),
  'vertex-in-doubt': warning<Named>('doubtful-row', {
    cause: ({name}) =>
      `${quote(name)} is drawn as a vertex, but may be only a known point of the set-up.`,
    remedy: 'If so, give its row code 37.'
  }),
  'pole-without-tip': warning<Named & {fault: PoleFault}>('observation-misfit', {
    cause: ({name, fault}) =>
      `No ABC point for ${quote(name)}: ${POLE_FAULTS[fault]}, so the prism is drawn where it was measured.`,
    remedy: 'Check the pair and the pole.'
  }),
  'prism-without-position': warning<Named>('observation-misfit', {
    cause: ({name}) =>
      `No ABC point for ${quote(name)}: the other row of its pair has no position.`,
    remedy: 'Correct that row.'
  }),
  'pole-misfit': warning<Named & {measured: number; stated: number}>('observation-misfit', {
    cause: ({name, measured, stated}) =>
      `ABC pole at ${quote(name)} is off by ${formatLength(Math.abs(measured - stated))}: A to B measures ${measured.toFixed(3)} m, not ${stated.toFixed(3)} m.`,
    remedy: 'Check the pair and the 08 130 row.'
  }),
  'attributes-unused': warning<
    Named & {role: 'known-station' | 'backsight' | 'check'; attributes: string[]}
  >('stray-attribute', {
    cause: ({name, role, attributes}) =>
      `Attribute left out: a ${role.replace('-', ' ')} gives no feature, so ${quote(name)} does not get ${attributes.join(', ')}.`,
    remedy: 'Move the attribute to the row that gives the point.'
  }),
  'attributes-clash': warning<Named & {clashes: {property: string; kept: string; lost: string}[]}>(
    'stray-attribute',
    {
      cause: ({name, clashes}) => {
        const choices = clashes.map(
          ({property, kept, lost}) =>
            `${property === 'fcode' ? 'code' : property} ${quote(kept)}, not ${quote(lost)}`
        );
        return `Attribute left out: two rows disagree, and ${quote(name)} keeps ${choices.join(', and ')}.`;
      },
      remedy: 'Make its rows agree.'
    }
  ),
  'orientation-too-long': warning('observations-capped', {
    cause:
      'An orientation or its sets end here, at 10,000 rows, and later sights give single points.',
    remedy: 'Check for a missing 09 39.'
  }),
  'too-many-set-ups': warning('observations-capped', {
    cause:
      'The list of set-ups is cut short here, at 10,000 set-ups or 100,000 residuals. Points and warnings go on.',
    remedy: 'Split the file to see the rest.'
  })
};

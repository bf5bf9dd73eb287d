// Rows that can be read, but have no place or a doubtful one.
import {quote} from '../quote.js';
import type {SystemLabel} from '../system-facts.js';
import {warning} from './entries.js';
import {badPosition} from './rows.js';
import {describeSystem} from './systems.js';

type Named = {name: string};

/** A name that has no position, with the reason if one is known. */
export type MissingPoint = Named &
  (
    | {reason?: undefined}
    | {reason: 'outside-system'}
    | {reason: 'switched-off' | 'lost-helper'; line: number}
    | {reason: 'forgotten'; limit: number}
  );

export function describeMissing(point: MissingPoint): string {
  const name = quote(point.name);
  switch (point.reason) {
    case 'outside-system':
      return `${name} (its control point does not fit the file's system)`;
    case 'switched-off':
      return `${name} (switched off on line ${point.line})`;
    case 'lost-helper':
      return `${name} (its sight on line ${point.line} gave no point)`;
    case 'forgotten':
      return `${name} (only the last ${point.limit} positions are kept)`;
    default:
      return name;
  }
}

function describeVector(name: string): string {
  return `the vector to ${quote(name)} has no station`;
}

export const POSITION_PROBLEMS = {
  'grid-position-zero': badPosition('north and east are both 0.'),
  'grid-coordinate-zero': badPosition('a coordinate seems to be missing.'),
  'impossible-position': badPosition<{first: number; second: number; system: SystemLabel | null}>(
    ({first, second, system}) =>
      `${first}, ${second} is no position in ${system ? describeSystem(system) : 'the grid'}.`
  ),
  'row-axes-swapped': warning<{firstAxis: 'north' | 'east'}>('axes-swapped', {
    cause: ({firstAxis}) =>
      `${firstAxis === 'north' ? 'North comes before east' : 'East comes before north'} from this row, and the two were swapped back.`,
    remedy: 'Check the point. If all rows are so, correct the axis order in the header.'
  }),
  'gnss-position-zero': badPosition('its coordinates are 0.'),
  'not-on-earth': badPosition('it is no position on Earth.'),
  'gnss-beside-unknown-grid': badPosition(
    (_, audience) =>
      `GNSS and grid positions can only be kept together when ${audience === 'map' ? 'the chosen system' : 'kof.sourceCrs'} names the grid.`
  ),
  'vector-without-base': badPosition<Named>(({name}) => `${describeVector(name)} above it.`),
  'vector-from-bad-row': badPosition<Named & {baseLine: number}>(
    ({name, baseLine}) => `${describeVector(name)}, since line ${baseLine} is a bad row.`
  ),
  'vector-from-unknown-base': badPosition<Named & {baseLine: number; base: MissingPoint}>(
    ({name, baseLine, base}) =>
      `${describeVector(name)}, since ${describeMissing(base)} on line ${baseLine} has no position above it.`
  ),
  'vector-from-unknown-grid': badPosition('it is a vector from a station without a position.'),
  outlier: warning<Named & {kilometres: number}>('outlier', {
    cause: ({name, kilometres}) =>
      `Far from the rest: point ${quote(name)} lies ${kilometres} km away, and is kept.`,
    remedy: 'Look for a mistyped digit.'
  }),
  'suspect-height': warning<Named & {height: number}>('suspect-height', {
    cause: ({name, height}) => `Suspect height ${height} at point ${quote(name)}, which is kept.`,
    remedy: 'If it stands for no height, leave the field blank.'
  })
};

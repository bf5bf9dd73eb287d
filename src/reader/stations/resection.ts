// Finds a free station from its sights to known points.
import type {XY} from '../../crs/systems/transform.js';
import {average, isGiven, sum} from './numbers.js';
import {
  findOrientation,
  getBearing,
  getDistance,
  findResidual,
  type Backsight,
  type Instrument
} from './polar.js';
import {findRise} from './reductions.js';

export type ResectionFault = 'too-few' | 'weak' | 'inconsistent';

/** A station is too uncertain if a 1 mm error in the sights moves it more than this many mm. */
const MAX_DILUTION = 30;
const MAX_ITERATIONS = 50;
const CONVERGED_METRES = 1e-6;

/**
 * Finds the instrument's position by least squares, with `scale` fixed. A residual along a sight
 * weighs as much as one across it.
 */
export function solveResection(
  backsights: Backsight[],
  scale: number
): Instrument | ResectionFault {
  const aimed = backsights.filter(({leg}) => isGiven(leg.direction));
  const ranged = aimed.filter(({leg}) => isGiven(leg.distance));
  const hasDistances = countTargets(ranged) >= 2;
  if (!hasDistances && countTargets(aimed) < 3) return 'too-few';

  const [x, y] = hasDistances ? fitRigidly(ranged, scale) : fitDirections(aimed);
  const instrument: Instrument = {x, y, height: NaN, scale};
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const {step, dilution} = findStep(instrument, backsights);
    if (!(dilution <= MAX_DILUTION)) return 'weak';
    instrument.x += step[0];
    instrument.y += step[1];
    if (Math.hypot(...step) > CONVERGED_METRES) continue;
    return {...instrument, height: findHeight(instrument, backsights)};
  }
  return 'inconsistent';
}

function countTargets(backsights: Backsight[]): number {
  return new Set(backsights.map(({target}) => `${target.x} ${target.y}`)).size;
}

/**
 * The instrument's height. Sights without a distance give a rougher height, so they are used only
 * when no other sight gives one.
 */
function findHeight(instrument: Instrument, backsights: Backsight[]): number {
  const height = average(backsights.map(({leg, target}) => target.height - leg.rise));
  if (isGiven(height)) return height;
  return average(
    backsights.map(
      ({leg, target}) =>
        target.height - findRise(leg, getDistance(instrument, target) / instrument.scale)
    )
  );
}

function centre(values: number[]): number[] {
  const mean = average(values);
  return values.map(value => value - mean);
}

function dot(a: number[], b: number[]): number {
  return sum(a.map((value, index) => value * b[index]));
}

/**
 * A first guess at the station, from sights with distances. It rotates and shifts the measured
 * targets onto their known positions.
 */
function fitRigidly(backsights: Backsight[], scale: number): XY {
  const u = backsights.map(({leg}) => scale * leg.distance * Math.sin(leg.direction));
  const v = backsights.map(({leg}) => scale * leg.distance * Math.cos(leg.direction));
  const x = backsights.map(({target}) => target.x);
  const y = backsights.map(({target}) => target.y);
  const [east, north] = [centre(x), centre(y)];
  const turn = Math.atan2(dot(east, v) - dot(north, u), dot(east, u) + dot(north, v));
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  return [
    average(x) - average(u) * cos - average(v) * sin,
    average(y) + average(u) * sin - average(v) * cos
  ];
}

/**
 * A first guess at the station, from directions alone. For any orientation, the lines of sight
 * drawn back from the targets have a point where they come nearest to meeting. Their gaps to that
 * point are linear in the orientation's cosine and sine, so the orientation with the smallest gaps
 * is an eigenvector of a 2 by 2 matrix.
 */
function fitDirections(backsights: Backsight[]): XY {
  const cosines = backsights.map(({leg}) => Math.cos(leg.direction));
  const sines = backsights.map(({leg}) => Math.sin(leg.direction));
  const meet = (orientation: number): {point: XY; gaps: number[]} => {
    const [sin, cos] = [Math.sin(orientation), Math.cos(orientation)];
    const a = cosines.map((cosine, index) => cosine * cos - sines[index] * sin);
    const b = cosines.map((cosine, index) => -(sines[index] * cos + cosine * sin));
    const offsets = backsights.map(({target}, index) => a[index] * target.x + b[index] * target.y);
    const {step: point} = fitTwoUnknowns(a, b, offsets);
    const gaps = offsets.map((offset, index) => offset - a[index] * point[0] - b[index] * point[1]);
    return {point, gaps};
  };
  const [p, q] = [meet(0).gaps, meet(Math.PI / 2).gaps];
  return meet(Math.atan2(-2 * dot(p, q), dot(q, q) - dot(p, p)) / 2).point;
}

/** One Gauss-Newton step, with the orientation eliminated. */
function findStep(instrument: Instrument, backsights: Backsight[]): Fit {
  const orientation = findOrientation(instrument, backsights);
  const sights = backsights.map(backsight => {
    const bearing = getBearing(instrument, backsight.target);
    return {
      ...findResidual(instrument, orientation, backsight),
      sin: Math.sin(bearing),
      cos: Math.cos(bearing),
      distance: getDistance(instrument, backsight.target)
    };
  });
  const aimed = sights.filter(({across}) => isGiven(across));
  const ranged = sights.filter(({along}) => isGiven(along));
  const distances = aimed.map(({distance}) => distance);
  // Moving the station also changes the orientation that fits best, which shifts each target
  // sideways in proportion to its distance. This takes that part out of a column of the equations.
  const dropTurn = (column: number[]): number[] => {
    const turn = dot(column, distances) / dot(distances, distances);
    return column.map((value, index) => value - turn * distances[index]);
  };
  return fitTwoUnknowns(
    [...dropTurn(aimed.map(({cos}) => -cos)), ...ranged.map(({sin}) => -sin)],
    [...dropTurn(aimed.map(({sin}) => sin)), ...ranged.map(({cos}) => -cos)],
    [...aimed.map(({across}) => across), ...ranged.map(({along}) => along)]
  );
}

interface Fit {
  step: XY;
  /** How far the solution can move for errors of one unit: the error ellipse's semi-major axis. */
  dilution: number;
}

/** The least-squares solution of `a x + b y = values`. */
function fitTwoUnknowns(a: number[], b: number[], values: number[]): Fit {
  const [aa, ab, bb] = [dot(a, a), dot(a, b), dot(b, b)];
  const [av, bv] = [dot(a, values), dot(b, values)];
  const determinant = aa * bb - ab * ab;
  const smallestEigenvalue = (aa + bb - Math.hypot(aa - bb, 2 * ab)) / 2;
  return {
    step: [(bb * av - ab * bv) / determinant, (aa * bv - ab * av) / determinant],
    dilution: 1 / Math.sqrt(smallestEigenvalue)
  };
}

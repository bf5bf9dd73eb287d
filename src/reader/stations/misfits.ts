import type {Residual} from './polar.js';

/** The limit for a misfit is 3 cm. The half millimetre lets anything that rounds to 3.0 cm pass. */
const MISFIT_METRES = 0.0305;

/** Two positions with the same name count as one point only if they are this close. */
export const SAME_POINT_METRES = 0.1;

export function isMisfit(metres: number): boolean {
  return Math.abs(metres) >= MISFIT_METRES;
}

/**
 * A residual's horizontal and vertical sizes, each `null` unless it is over the limit for a misfit.
 * The whole result is `null` if neither is over.
 */
export function findMisfit({
  along,
  across,
  height: rise
}: Residual): {plan: number | null; height: number | null} | null {
  const sizes = [Math.hypot(along || 0, across || 0), Math.abs(rise)];
  const [plan, height] = sizes.map(size => (isMisfit(size) ? size : null));
  return plan || height ? {plan, height} : null;
}

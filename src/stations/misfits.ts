import type {Residual} from './polar.js';

/** The limit for a misfit is 3 cm. The half millimetre lets anything that rounds to 3.0 cm pass. */
const MISFIT_METRES = 0.0305;

/** Two positions of one name that lie further apart are not measurements of one point. */
export const SAME_POINT_METRES = 0.1;

export function isMisfit(metres: number): boolean {
  return Math.abs(metres) >= MISFIT_METRES;
}

/** The sizes of a residual that are over the limit, in plan and in height. `null` if neither is. */
export function findMisfit({
  along,
  across,
  height: rise
}: Residual): {plan: number | null; height: number | null} | null {
  const sizes = [Math.hypot(along || 0, across || 0), Math.abs(rise)];
  const [plan, height] = sizes.map(size => (isMisfit(size) ? size : null));
  return plan || height ? {plan, height} : null;
}

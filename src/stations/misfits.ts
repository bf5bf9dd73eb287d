import type {WarningLog} from '../problems/warning-log.js';
import type {Miss} from './polar.js';

/** Anything that rounds to 3.0 cm is within the limit. */
const MISFIT_METRES = 0.0305;

export function isMisfit(metres: number): boolean {
  return Math.abs(metres) >= MISFIT_METRES;
}

/** The parts of a miss that are over the limit, or `null` if neither is. */
export function findMisfit(miss: Miss): {plan: number | null; height: number | null} | null {
  const [plan, height] = [Math.hypot(miss.along || 0, miss.across || 0), Math.abs(miss.height)].map(
    size => (isMisfit(size) ? size : null)
  );
  return plan || height ? {plan, height} : null;
}

export function formatLength(metres: number): string {
  const size = Math.abs(metres);
  return size < 1 ? `${(size * 100).toFixed(1)} cm` : `${size.toFixed(2)} m`;
}

/** Warns of a miss that is over the limit in plan or in height. `describe` is given its size. */
export function reportMisfit(
  log: WarningLog,
  line: number,
  {along, across, height}: Miss,
  describe: (size: string) => string
): void {
  const plan = Math.hypot(along || 0, across || 0);
  const sizes = [
    isMisfit(plan) && `${formatLength(plan)} in plan`,
    isMisfit(height) && `${formatLength(height)} in height`
  ].filter(Boolean);
  if (sizes.length > 0) log.add('observation-misfit', line, describe(sizes.join(' and ')));
}

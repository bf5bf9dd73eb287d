/** From low to high. Each is lighter than the one before, so the order shows in grey too. */
const COLORS = [
  ...['#4B2FBF', '#7433C7', '#9C35BE', '#C039A6', '#DA4489'],
  ...['#EC5869', '#F7724A', '#FA902C', '#F3B016', '#E3D022']
];
/** This share of the heights at each end does not stretch the scale, since it may hold blunders. */
const TAIL_SHARE = 0.01;
const MIN_STEP_METRES = 0.001;

/** Each colour with the height that it goes up to. The last has no limit. */
export type HeightClasses = [limit: number | null, color: string][];

/** Divides heights into at most ten equal classes, with round limits such as 102, 104 and 106. */
export function classifyHeights(heights: number[]): HeightClasses {
  const sorted = Float64Array.from(heights).sort();
  const tail = Math.floor(sorted.length * TAIL_SHARE);
  const limits = findLimits(sorted[tail] ?? 0, sorted[sorted.length - 1 - tail] ?? 0);
  return [...limits, null].map((limit, index) => [
    limit,
    COLORS[Math.round((index * (COLORS.length - 1)) / limits.length)]
  ]);
}

/** Takes the smallest round step that there are colours enough for. There is at least one limit. */
function findLimits(low: number, high: number): number[] {
  for (let power = MIN_STEP_METRES; ; power *= 10) {
    for (const step of [power, 2 * power, 5 * power]) {
      const first = Math.floor(low / step) + 1;
      const count = Math.max(1, Math.ceil(high / step) - first);
      if (count < COLORS.length)
        return Array.from({length: count}, (_, index) =>
          Number(((first + index) * step).toFixed(3))
        );
    }
  }
}

// Fits the report's plan on paper. Lengths are in millimetres, unless they are said to be metres.

export const PLAN_WIDTH = 180;
const MIN_HEIGHT = 60;
/**
 * A few points share the first page with the summary, and many may take a page of their own. The
 * margin is room for names and arrows.
 */
const FRAMES = {few: {maxHeight: 122, margin: 20}, many: {maxHeight: 220, margin: 13}};
const FEW_POINTS = 40;
/** A lone point gets a plan of at least this many metres across. */
const MIN_SITE_METRES = 2;
/** The scales that are found on scale rulers. */
const SCALE_STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 7.5];
const ROUND_STEPS = [1, 2, 5];
const EXAGGERATION_STEPS = [1, 2, 3, 4, 5];

export interface PlanPoint {
  /** East and north, in metres. */
  place: number[];
  isPlanned: boolean;
}

export interface PlanLayout {
  height: number;
  margin: number;
  /** 500 for 1:500. */
  scale: number;
  /** From east and north to the paper, where y goes down. */
  toPaper(place: number[]): number[];
  isDrawn(place: number[]): boolean;
  /** Roughly how far apart the points are drawn. */
  spacing: number;
}

/** Chooses the largest round scale that fits the site. `points` must not be empty. */
export function layOutPlan(points: PlanPoint[]): PlanLayout {
  const places = listSitePlaces(points);
  const [[west, east], [south, north]] = findRanges(places, 0);
  const {maxHeight, margin} = FRAMES[places.length > FEW_POINTS ? 'many' : 'few'];
  const needed = Math.max(
    Math.max(east - west, MIN_SITE_METRES) / (PLAN_WIDTH - 2 * margin),
    (north - south) / (maxHeight - 2 * margin)
  );
  const scale = roundUp(1000 * needed, SCALE_STEPS);
  const perMetre = 1000 / scale;
  const [across, down] = [(east - west) * perMetre, (north - south) * perMetre];
  const height = Math.max(MIN_HEIGHT, Math.ceil(down + 2 * margin));
  const toPaper = ([x, y]: number[]): number[] => [
    PLAN_WIDTH / 2 + (x - (west + east) / 2) * perMetre,
    height / 2 - (y - (south + north) / 2) * perMetre
  ];
  const onSite = new Set(places);
  return {
    height,
    margin,
    scale,
    toPaper,
    isDrawn: place => onSite.has(place),
    // The second term is for points along a line, which cover no area.
    spacing: Math.max(Math.sqrt((across * down) / places.length), (across + down) / places.length)
  };
}

/**
 * Leaves out points far from the middle of the planned ones. A control point a kilometre away would
 * otherwise shrink the site to a dot.
 */
function listSitePlaces(points: PlanPoint[]): number[][] {
  const planned = points.filter(({isPlanned}) => isPlanned);
  const core = (planned.length > 0 ? planned : points).map(({place}) => place);
  const ranges = findRanges(core, 0.2);
  const reach = 20 + 2 * Math.max(...ranges.map(([low, high]) => high - low));
  return points
    .map(({place}) => place)
    .filter(place =>
      ranges.every(([low, high], axis) => place[axis] >= low - reach && place[axis] <= high + reach)
    );
}

/** The lowest and highest east and north, without the given share of the places at each end. */
function findRanges(places: number[][], share: number): number[][] {
  const skipped = Math.floor(places.length * share);
  return [0, 1].map(axis => {
    const sorted = places.map(place => place[axis]).sort((a, b) => a - b);
    return [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  });
}

export interface ArrowScale {
  exaggeration: number;
  /** Millimetres on paper for a metre of deviation. */
  perMetre: number;
  /** A longer arrow is shortened to this. */
  maxLength: number;
  /** A round deviation for the key, in metres. */
  sample: number;
}

/**
 * Chooses a round exaggeration at which the arrows fit between the points. `deviations` and
 * `tolerance` are horizontal, in metres. A gross error does not count, since it would make all the
 * other arrows too short to see.
 */
export function scaleArrows(
  {scale, spacing, margin}: PlanLayout,
  deviations: number[],
  tolerance: number | null
): ArrowScale {
  const maxLength = Math.min(Math.max(1.2 * spacing, 7), margin - 0.5);
  const sorted = [...deviations].sort((a, b) => a - b);
  const usual = Math.max(
    tolerance ?? 0,
    sorted[Math.floor(0.75 * (sorted.length - 1))] ?? 0,
    0.001
  );
  const longest = Math.max(usual, Math.min(sorted.at(-1) ?? 0, 2 * usual));
  const exaggeration = Math.max(
    1,
    roundDown((0.75 * maxLength * scale) / (1000 * longest), EXAGGERATION_STEPS)
  );
  const perMetre = (1000 * exaggeration) / scale;
  return {exaggeration, perMetre, maxLength, sample: roundDown(maxLength / perMetre)};
}

function listRoundNumbers(near: number, steps: number[]): number[] {
  const power = Math.floor(Math.log10(near));
  return [power - 1, power, power + 1].flatMap(each =>
    steps.map(step => Number(`${step}e${each}`))
  );
}

function roundUp(value: number, steps: number[]): number {
  return Math.min(...listRoundNumbers(value, steps).filter(each => each >= value));
}

/** Rounds down to one of `steps` times a power of ten. */
export function roundDown(value: number, steps = ROUND_STEPS): number {
  return Math.max(...listRoundNumbers(value, steps).filter(each => each <= value));
}

// Works out what the report's plan shows, and where. Lengths are in millimetres on paper.
import {getProperties, listDeviations, type Deviation} from '../compare/compared-points.js';
import {locate, type Result} from '../compare/comparison.js';
import {exceeds, STATUSES, type CheckedPoint, type Status} from '../compare/status.js';
import {formatSigned} from '../ui/format.js';
import {placeLabels, type Box} from './place-labels.js';
import {layOutPlan, PLAN_WIDTH, scaleArrows, type ArrowScale} from './plan-layout.js';

/** Below this spacing, symbols and names are smaller, and no heights are written. */
const DENSE_SPACING = 12;
const SIZES = {normal: {symbol: 3.4, font: 2.6}, dense: {symbol: 2.3, font: 2}};
/** Keeps two names apart. */
const LABEL_PADDING = 0.6;
const FONT = 'Arial, Helvetica, sans-serif';

export interface Arrow {
  from: number[];
  to: number[];
  isShortened: boolean;
}

export interface PlanDrawing {
  height: number;
  scale: number;
  arrowScale: ArrowScale;
  sizes: {symbol: number; font: number};
  /** The statuses that need attention come first. */
  symbols: {at: number[]; status: Status}[];
  arrows: (Arrow & {status: Status})[];
  labels: {text: string; box: Box; status: Status}[];
  hasHeightLabels: boolean;
  unlabelled: number;
  /** The points that are too far from the site to be drawn. */
  distant: CheckedPoint[];
}

export function drawPlan(result: Result): PlanDrawing {
  const {points, tolerances} = result;
  const all = STATUSES.flatMap(status => points.filter(each => each.status === status)).map(
    point => ({
      point,
      place: locate(result, point.planned ? 'planned' : 'measured', getProperties(point)),
      isPlanned: point.planned !== null
    })
  );
  const layout = layOutPlan(all);
  const {height, scale} = layout;
  const drawn = all
    .filter(({place}) => layout.isDrawn(place))
    .map(({point, place}) => ({point, status: point.status, at: layout.toPaper(place)}));
  const isDense = layout.spacing < DENSE_SPACING;
  const sizes = SIZES[isDense ? 'dense' : 'normal'];

  const distances = drawn.flatMap(({point}) => listDeviations(point).map(each => each.horizontal));
  const arrowScale = scaleArrows(layout, distances, tolerances?.horizontal ?? null);
  const arrows = drawn.flatMap(({point, status, at}) =>
    listDeviations(point)
      .filter(({north, east}) => north !== 0 || east !== 0)
      .map(deviation => ({...drawArrow(at, deviation, arrowScale), status}))
  );

  const heights = drawn.map(({point}) =>
    listDeviations(point).flatMap(({height: metres}) =>
      !isDense && exceeds(metres, tolerances?.height)
        ? `ΔH ${formatSigned(metres as number, 3)}`
        : []
    )
  );
  const texts = drawn.map(({point}, index) =>
    [getProperties(point).name, ...heights[index]].join(' ').trim()
  );
  const measureText = createTextMeasurer(sizes.font);
  const boxes = placeLabels(
    drawn.map(({at, status}, index) => ({
      at,
      width: measureText(texts[index], status === 'outside') + LABEL_PADDING,
      height: sizes.font,
      gap: sizes.symbol / 2 + 0.4
    })),
    [
      ...drawn.map(({at}) => surround(at, sizes.symbol * 0.45)),
      // In a dense plan a name may cross an ordinary arrow, or there would be no room for it.
      ...arrows.filter(({status}) => !isDense || status === 'outside').flatMap(listArrowBoxes)
    ],
    [1, 1, PLAN_WIDTH - 1, height - 1]
  );
  return {
    height,
    scale,
    arrowScale,
    sizes,
    symbols: drawn,
    arrows,
    labels: boxes.flatMap((box, index) =>
      box ? {box, text: texts[index], status: drawn[index].status} : []
    ),
    hasHeightLabels: boxes.some((box, index) => box && heights[index].length > 0),
    unlabelled: boxes.filter((box, index) => !box && texts[index]).length,
    distant: all.filter(({place}) => !layout.isDrawn(place)).map(({point}) => point)
  };
}

function drawArrow(from: number[], {north, east}: Deviation, scale: ArrowScale): Arrow {
  const length = Math.hypot(north, east) * scale.perMetre;
  const perMetre = scale.perMetre * Math.min(1, scale.maxLength / length);
  const to = [from[0] + east * perMetre, from[1] - north * perMetre];
  return {from, to, isShortened: length > scale.maxLength};
}

const surround = ([x, y]: number[], reach: number): Box => [
  x - reach,
  y - reach,
  x + reach,
  y + reach
];

/** Small boxes along an arrow, since one box around a slanted arrow would be mostly empty. */
function listArrowBoxes({from, to}: Arrow): Box[] {
  const count = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]));
  return Array.from({length: count}, (_, step) =>
    surround(
      from.map((start, axis) => start + ((to[axis] - start) * (step + 1)) / count),
      0.35
    )
  );
}

function createTextMeasurer(fontSize: number): (text: string, isBold: boolean) => number {
  const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  return (text, isBold) => {
    context.font = `${isBold ? 'bold ' : ''}100px ${FONT}`;
    return (context.measureText(text).width * fontSize) / 100;
  };
}

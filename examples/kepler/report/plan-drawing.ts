// Works out what the report's plan shows, and where. Lengths are in millimetres on paper.
import {getProperties, listDeviations, type Deviation} from '../compare/compared-points.js';
import {locate, type Result} from '../compare/comparison.js';
import {formatDeviation} from '../compare/deviation-cells.js';
import {exceeds, STATUSES, type CheckedPoint, type Status} from '../compare/status.js';
import {getTexts} from '../language/texts.js';
import {placeLabels, type Box, type Label} from './place-labels.js';
import {layOutPlan, PLAN_WIDTH, scaleArrows, type ArrowScale} from './plan-layout.js';
import {computeStatistics} from './statistics.js';

/** Below this spacing, symbols and names are smaller. */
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
  labels: {lines: string[]; box: Box; status: Status}[];
  hasFigures: boolean;
  /** How many points outside tolerance have no room for their deviations. */
  withoutFigures: number;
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

  const names = drawn.map(({point}) => getProperties(point).name.trim());
  const figures = drawn.map(({point}) => listExceeded(point, result));
  const measureText = createTextMeasurer(sizes.font);
  const obstacles = [
    ...drawn.map(({at}) => surround(at, sizes.symbol * 0.45)),
    // In a dense plan a name may cross an ordinary arrow, or there would be no room for it.
    ...arrows.filter(({status}) => !isDense || status === 'outside').flatMap(listArrowBoxes)
  ];
  const labels = drawn.map(({at, status}, index) => {
    const toLabel = (lines: string[]): Label => ({
      at,
      width:
        Math.max(...lines.map(line => measureText(line, status === 'outside'))) + LABEL_PADDING,
      height: lines.length * sizes.font,
      gap: sizes.symbol / 2 + 0.4
    });
    const name = toLabel([names[index]]);
    return figures[index].length > 0
      ? {...toLabel([names[index], ...figures[index]]), fallback: name}
      : name;
  });
  const boxes = placeLabels(labels, obstacles, [1, 1, PLAN_WIDTH - 1, height - 1]);
  // A box that is one line high has room only for the name.
  const shown = boxes.map((box, index) =>
    box && box[3] - box[1] > 1.5 * sizes.font ? figures[index] : []
  );
  return {
    height,
    scale,
    arrowScale,
    sizes,
    symbols: drawn,
    arrows,
    labels: boxes.flatMap((box, index) =>
      box ? {box, lines: [names[index], ...shown[index]], status: drawn[index].status} : []
    ),
    hasFigures: shown.some(lines => lines.length > 0),
    withoutFigures: shown.filter((lines, index) => lines.length < figures[index].length).length,
    unlabelled: boxes.filter((box, index) => !box && names[index]).length,
    distant: all.filter(({place}) => !layout.isDrawn(place)).map(({point}) => point)
  };
}

/** A line for each tolerance that a point exceeds, with its largest deviation. */
function listExceeded(point: CheckedPoint, {tolerances}: Result): string[] {
  return (['horizontal', 'height'] as const).flatMap(key => {
    const largest = computeStatistics([point], key)?.largest ?? null;
    return point.status === 'outside' && exceeds(largest, tolerances?.[key])
      ? `${getTexts().report.symbols[key]} ${formatDeviation(key, largest as number)}`
      : [];
  });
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

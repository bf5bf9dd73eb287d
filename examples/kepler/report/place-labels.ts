// Finds room for the names in the report's plan. Lengths are in millimetres.

export type Box = [left: number, top: number, right: number, bottom: number];

export interface Label {
  /** The centre of the point's symbol. */
  at: number[];
  width: number;
  height: number;
  /** The distance from the centre to the text. */
  gap: number;
  /** A smaller label to try if this one has no room. */
  fallback?: Label;
}

/**
 * The sides of a symbol to try, best first, as steps to the right and down. Above comes first,
 * since a name between two points in a row could belong to either.
 */
const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1]
];
const CELL = 5;

/**
 * Gives each label a box inside `frame` that overlaps no obstacle and no earlier label, or `null`
 * if there is no room. So the labels that matter most must come first.
 */
export function placeLabels(labels: Label[], obstacles: Box[], frame: Box): (Box | null)[] {
  const taken = new Map<string, Box[]>();
  const take = (box: Box): void => {
    for (const cell of listCells(box)) taken.set(cell, [...(taken.get(cell) ?? []), box]);
  };
  const isFree = (box: Box): boolean =>
    contains(frame, box) &&
    listCells(box).every(cell => !taken.get(cell)?.some(other => overlaps(box, other)));
  obstacles.forEach(take);
  return labels.map(label => {
    const sizes = label.fallback ? [label, label.fallback] : [label];
    const box = sizes.flatMap(each => SIDES.map(side => putBeside(each, side))).find(isFree);
    if (box) take(box);
    return box ?? null;
  });
}

function putBeside({at: [x, y], width, height, gap}: Label, [right, down]: number[]): Box {
  const left = x + right * (gap + width / 2) - width / 2;
  // At a corner the label is already clear of the symbol, so it stays closer.
  const top = y + down * (height / 2 + (right === 0 ? gap : 0.3)) - height / 2;
  return [left, top, left + width, top + height];
}

function listCells(box: Box): string[] {
  const [left, top, right, bottom] = box.map(edge => Math.floor(edge / CELL));
  const cells: string[] = [];
  for (let column = left; column <= right; column++)
    for (let row = top; row <= bottom; row++) cells.push(`${column} ${row}`);
  return cells;
}

const overlaps = (a: Box, b: Box): boolean =>
  a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

const contains = (outer: Box, inner: Box): boolean =>
  inner[0] >= outer[0] && inner[1] >= outer[1] && inner[2] <= outer[2] && inner[3] <= outer[3];

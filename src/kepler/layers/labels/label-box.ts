import type {TextLabel} from '../kepler-types.js';
import type {Rectangle} from './label-space.js';

/** Where a label is beside its dot, as [right, down], each -1, 0 or 1. [1, -1] is upper right. */
export type LabelSide = readonly [number, number];

/** kepler.gl draws text at two thirds of its size. */
const FONT_SCALE = 2 / 3;
/** A letter's width, as a share of the font size. kepler.gl's font is monospaced. */
const LETTER_WIDTH = 0.605;
/** Beyond Latin, Greek and Cyrillic, letters come from other fonts, and may be twice as wide. */
const FIRST_WIDE_LETTER = 0x530;
/**
 * The height of the background that deck.gl draws behind a text, as a multiple of the font size.
 */
const BACKGROUND_HEIGHT = 1.2;
/** The space between each end of a text and the edge of its background. */
export const PADDING_PIXELS = 2;
const SIDES: LabelSide[] = [
  [1, 0],
  [-1, 0],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [0, -1],
  [0, 1]
];

/** Lists the sides of a dot where its label may go, with the user's choice first. */
export function listSides({anchor, alignment}: TextLabel): LabelSide[] {
  const x = {start: 1, end: -1}[anchor] ?? 0;
  const y = {top: -1, bottom: 1}[alignment] ?? 0;
  const isChosen = (side: LabelSide): boolean => side[0] === x && side[1] === y;
  return [...SIDES.filter(isChosen), ...SIDES.filter(side => !isChosen(side))];
}

/** The width and height of each text's background, in pixels. An empty text gives [0, 0]. */
export function measureTexts(texts: string[], styles: TextLabel[]): number[][] {
  return texts.map((text, index) => {
    if (!text) return [0, 0];
    const size = styles[index].size * FONT_SCALE;
    let letters = 0;
    for (const letter of text) letters += letter.charCodeAt(0) < FIRST_WIDE_LETTER ? 1 : 2;
    return [letters * LETTER_WIDTH * size + 2 * PADDING_PIXELS, BACKGROUND_HEIGHT * size];
  });
}

/** The box of a label whose nearest edge or corner is `gap` from its dot. */
export function findBox(
  {x, y, gap, width, height}: {x: number; y: number; gap: number; width: number; height: number},
  [across, down]: LabelSide
): Rectangle {
  const step = across && down ? gap * Math.SQRT1_2 : gap;
  const left = x + across * step + ((across - 1) * width) / 2;
  const top = y + down * step + ((down - 1) * height) / 2;
  return [left, top, left + width, top + height];
}

/** Whether a ray from the origin, through `direction`, meets the box. */
export function isCrossed(box: Rectangle, direction: number[]): boolean {
  const [[enterX, leaveX], [enterY, leaveY]] = direction.map((step, axis) =>
    [box[axis] / step, box[axis + 2] / step].sort((a, b) => a - b)
  );
  return Math.max(enterX, enterY, 0) < Math.min(leaveX, leaveY);
}

/**
 * For each text of a label, the offset in pixels from the dot to the middle of the text's left
 * edge. The texts are stacked, and aligned on the side that faces the dot.
 */
export function findOffsets(
  sizes: number[][],
  [left, top, right]: Rectangle,
  [across]: LabelSide
): number[][] {
  return sizes.map(([width, height]) => {
    top += height;
    return [left + ((1 - across) * (right - left - width)) / 2 + PADDING_PIXELS, top - height / 2];
  });
}

/** Left, top, right and bottom, in pixels on the screen. */
export type Rectangle = [number, number, number, number];

/**
 * Labels are also placed this far outside the screen, so that they are ready when the user pans.
 */
const MARGIN_PIXELS = 240;
const FINE_PIXELS = 2;
const COARSE_PIXELS = 8;
const CLAIMS_PER_CELL = 2;
/** Even the shortest label needs an empty square of this size beside its dot. */
const MIN_ROOM_PIXELS = 12;
/**
 * A dot in a crowded area gets no label if another label is within this distance. That keeps labels
 * from hiding most of the dots.
 */
const CLUSTER_SPACING_PIXELS = 48;
/** Dots this near each other look like one. */
const SAME_DOT_PIXELS = 2.5;

/**
 * A grid of square cells over the screen, each with a flag or a count. The grid moves with the map,
 * so that a dot stays in the same cell during a pan.
 */
class Bitmap {
  readonly cells: Uint8Array;
  readonly columns: number;
  private readonly rows: number;
  private readonly origin: number[];

  constructor(
    private readonly size: number,
    {width, height}: {width: number; height: number},
    pan: number[]
  ) {
    this.origin = pan.map(pixels => Math.floor((pixels - MARGIN_PIXELS) / size) * size - pixels);
    this.columns = Math.ceil((width + 2 * MARGIN_PIXELS) / size);
    this.rows = Math.ceil((height + 2 * MARGIN_PIXELS) / size);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /** The index in `cells` of a screen position, or -1 outside the bitmap. */
  findCell(x: number, y: number): number {
    const column = this.toIndex(x, 0);
    const row = this.toIndex(y, 1);
    const isInside = column >= 0 && column < this.columns && row >= 0 && row < this.rows;
    return isInside ? row * this.columns + column : -1;
  }

  /** Whether `test` is true for the middle of any flagged cell that the rectangle touches. */
  some(area: Rectangle, test: (x: number, y: number) => boolean): boolean {
    const [left, top, right, bottom] = this.toIndices(area);
    const {cells, columns, origin, size} = this;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        if (!cells[row * columns + column]) continue;
        if (test(origin[0] + (column + 0.5) * size, origin[1] + (row + 0.5) * size)) return true;
      }
    }
    return false;
  }

  fill(area: Rectangle): void {
    const [left, top, right, bottom] = this.toIndices(area);
    for (let row = top; row <= bottom; row++) {
      this.cells.fill(1, row * this.columns + left, row * this.columns + right + 1);
    }
  }

  private toIndex(pixels: number, axis: number): number {
    return Math.floor((pixels - this.origin[axis]) / this.size);
  }

  private toIndices([left, top, right, bottom]: Rectangle): Rectangle {
    return [
      Math.max(0, this.toIndex(left, 0)),
      Math.max(0, this.toIndex(top, 1)),
      Math.min(this.columns - 1, this.toIndex(right, 0)),
      Math.min(this.rows - 1, this.toIndex(bottom, 1))
    ];
  }
}

/** Where on the screen there are dots and labels. */
export class LabelSpace {
  private readonly dots: Bitmap;
  /** The same dots, in cells as large as the smallest label. */
  private readonly coarseDots: Bitmap;
  private readonly labels: Bitmap;
  private readonly nearLabels: Bitmap;
  /** How many dots in each cell have tried for a label. */
  private readonly claims: Bitmap;
  private readonly claimedTexts = new Map<number, string>();

  constructor(screen: {width: number; height: number}, pan: number[]) {
    this.dots = new Bitmap(FINE_PIXELS, screen, pan);
    this.coarseDots = new Bitmap(MIN_ROOM_PIXELS, screen, pan);
    this.labels = new Bitmap(FINE_PIXELS, screen, pan);
    this.nearLabels = new Bitmap(COARSE_PIXELS, screen, pan);
    this.claims = new Bitmap(COARSE_PIXELS, screen, pan);
  }

  /** Records a dot. Returns `false`, and records nothing, if it is beyond the screen's margin. */
  addDot(x: number, y: number): boolean {
    const cell = this.dots.findCell(x, y);
    const coarseCell = this.coarseDots.findCell(x, y);
    if (cell < 0 || coarseCell < 0 || this.claims.findCell(x, y) < 0) return false;
    this.dots.cells[cell] = 1;
    this.coarseDots.cells[coarseCell] = 1;
    return true;
  }

  /** Whether a dot has other dots on every side. This is quicker than trying each side. */
  isSurrounded(x: number, y: number, gap: number): boolean {
    const step = gap + MIN_ROOM_PIXELS - FINE_PIXELS;
    for (let down = -1; down <= 1; down++) {
      for (let across = -1; across <= 1; across++) {
        const coarseCell = this.coarseDots.findCell(x + across * step, y + down * step);
        if (coarseCell >= 0 && !this.coarseDots.cells[coarseCell]) return false;
      }
    }
    return true;
  }

  addLabel(box: Rectangle): void {
    this.labels.fill(box);
    this.nearLabels.fill(addMargin(box, CLUSTER_SPACING_PIXELS));
  }

  /**
   * Whether the cell at (x, y) has reached its limit of attempts to label a dot. The limit saves
   * time where dots are dense.
   */
  isFull(x: number, y: number): boolean {
    return this.claims.cells[this.claims.findCell(x, y)] >= CLAIMS_PER_CELL;
  }

  /**
   * Notes that a dot tries for a label. Returns `false` if the previous dot in the same cell had
   * the same text. A corner shared by two lines thus gets only one label.
   */
  claim(x: number, y: number, text: string): boolean {
    const cell = this.claims.findCell(x, y);
    if (this.claimedTexts.get(cell) === text) return false;
    this.claimedTexts.set(cell, text);
    this.claims.cells[cell]++;
    return true;
  }

  isNearLabel(x: number, y: number): boolean {
    return this.nearLabels.cells[this.nearLabels.findCell(x, y)] !== 0;
  }

  /**
   * Whether a box overlaps a label. A box that reaches beyond the margin around the screen also
   * counts as a hit, since labels are not tracked there.
   */
  hitsLabel(box: Rectangle): boolean {
    const {labels} = this;
    if (labels.findCell(box[0], box[1]) < 0 || labels.findCell(box[2], box[3]) < 0) return true;
    return labels.some(box, () => true);
  }

  /**
   * Counts the dots within `reach` pixels of a label's box, except its `own` dot. Stops at `limit`.
   */
  countDots(box: Rectangle, reach: number, own: {x: number; y: number}, limit: number): number {
    let count = 0;
    this.dots.some(addMargin(box, reach), (x, y) => {
      const across = Math.max(box[0] - x, 0, x - box[2]);
      const down = Math.max(box[1] - y, 0, y - box[3]);
      const isOwn = (x - own.x) ** 2 + (y - own.y) ** 2 <= SAME_DOT_PIXELS ** 2;
      return !isOwn && across ** 2 + down ** 2 < reach ** 2 && ++count >= limit;
    });
    return count;
  }
}

export function addMargin([left, top, right, bottom]: Rectangle, pixels: number): Rectangle {
  return [left - pixels, top - pixels, right + pixels, bottom + pixels];
}

import type {Row} from '../repair/row.js';
import type {FieldLayout} from './fields.js';
import type {Word} from './words.js';

/**
 * Where a name and a code stand, compared with their columns. Each value has a cue with an example
 * row in cues/spacing-cues.ts.
 */
export type Alignment =
  | 'name alone, into the code column'
  | 'name alone, pushing a blank code'
  | 'code alone, in its column'
  | 'code alone, near its column'
  | 'cut inside a word, off the column'
  | 'code in its column'
  | 'code pushed along with the numbers'
  | 'code pushed alone';

/**
 * Compares a row with the columns. They help to tell the name from the code, even when a long name
 * has pushed the other fields to the right.
 */
export class ColumnRuler {
  /** The first number ends where its column does. */
  private readonly isUnmoved: boolean;

  constructor(
    private readonly row: Row,
    private readonly layout: FieldLayout,
    private readonly number: Word | undefined
  ) {
    this.isUnmoved = !!number && this.spans(row.origin, number.end, layout.numbers[0].end);
  }

  /**
   * Lists the places inside a word where a long name may end and its code start, as before 8250 in
   * "Sandfang_018250".
   */
  findCutsInWords(labels: Word[]): number[] {
    const {origin} = this.row;
    const {name, code, numbers} = this.layout;
    const isInBytes = this.isUnmoved && this.number?.end !== origin + numbers[0].end;
    const cuts: number[] = [];
    for (const [index, {start, end, gap}] of labels.entries()) {
      if (index > 0 && gap > 1) break;
      for (let cut = start + 1; cut < end; cut++) {
        const column = isInBytes ? this.countBytes(origin, cut) : cut - origin;
        if (column === code.start || (column === name.end && !this.isUnmoved)) cuts.push(cut);
      }
    }
    return cuts;
  }

  /** The alignment of a name that ends at `nameEnd`, and a code that runs from `cut` to `end`. */
  findAlignment(nameEnd: number, cut: number, end: number): Alignment | null {
    const {row, number, isUnmoved} = this;
    const {name, code, numbers} = this.layout;
    const codeToNumber = numbers[0].end - code.start;
    const nameColumn = nameEnd - row.origin;
    if (cut === end) {
      if (isUnmoved) return nameColumn > code.start ? 'name alone, into the code column' : null;
      const pushes =
        nameColumn > name.end && number && this.spans(nameEnd, number.end, codeToNumber + 1);
      return pushes ? 'name alone, pushing a blank code' : null;
    }
    const isInColumn = this.spans(row.origin, cut, code.start);
    if (nameEnd === cut) {
      const before = row.text[cut - 1];
      if (before === '\t') return null;
      if (before === ' ' && isInColumn) return 'code alone, in its column';
      if (before === ' ')
        return cut - row.origin >= code.start - 3 ? 'code alone, near its column' : null;
      if (!isInColumn || !isUnmoved) return 'cut inside a word, off the column';
    }
    if (isInColumn && (isUnmoved || end - cut > code.end - code.start)) return 'code in its column';
    if (number && number.gap > 1 && this.spans(cut, number.end, codeToNumber))
      return 'code pushed along with the numbers';
    return isUnmoved && nameColumn >= name.end - 1 ? 'code pushed alone' : null;
  }

  /**
   * Whether the text from `start` to `end` has this width. Characters and UTF-8 bytes are both
   * tried, since some programs count bytes when they pad a field.
   */
  private spans(start: number, end: number, width: number): boolean {
    return end - start === width || this.countBytes(start, end) === width;
  }

  private countBytes(start: number, end: number): number {
    let bytes = end - start;
    for (let index = start; index < end; index++) {
      const code = this.row.text.charCodeAt(index);
      if (code >= 0x80) bytes += code < 0x800 ? 1 : 2;
    }
    return bytes;
  }
}

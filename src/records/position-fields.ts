import {isBlank, isDigit, skipBlanks, sliceTrimmed} from '../dialect/scan.js';

/** What a position row holds. One instance is refilled for each row. */
export class PositionFields {
  name = '';
  fcode = '';
  /** One for each number of the layout, NaN when blank. */
  readonly numbers = new Float64Array(4);
  calcCode = '';
  remark = '';
  isDoubtful = false;

  /** Reads what follows the numbers, from its first character. */
  readTail(text: string, start: number, end: number, mayHaveCalcCode: boolean): void {
    const codeEnd = mayHaveCalcCode ? skipCalcCode(text, start, end) : start;
    const remarkStart = skipBlanks(text, codeEnd, end);
    this.calcCode = text.slice(start, codeEnd);
    this.remark = sliceTrimmed(text, remarkStart + Number(text[remarkStart] === '!'), end);
  }

  clearTail(): void {
    this.calcCode = '';
    this.remark = '';
  }
}

/** The end of the one or two digits that stand alone at `start`; `start` if there are none. */
export function skipCalcCode(text: string, start: number, end: number): number {
  let index = start;
  while (index < end && index < start + 2 && isDigit(text, index)) index++;
  return index === end || isBlank(text, index) || text[index] === '!' ? index : start;
}

import type {FieldLayout} from './fields.js';
import {isLetters, type Profile} from './habits.js';
import type {Row} from '../repair/row.js';
import {isBlank, sliceTrimmed} from '../text/scan.js';
import type {Word} from './words.js';

/** A name and a code, and how unexpected they would be in this file. */
export interface Labels {
  name: string;
  fcode: string;
  surprise: number;
}

/** Next to never. Two readings that differ by this much leave no doubt. */
export const RARE = 5;

/** Every way to divide the words before `words[first]` into a name and a code. */
export function listLabels(
  row: Row,
  layout: FieldLayout,
  words: Word[],
  first: number,
  profile: Profile
): Labels[] {
  const labels = words.slice(0, first);
  if (first === 0) return [{name: '', fcode: '', surprise: RARE + profile.code.blank}];
  const {start} = labels[0];
  const {end} = labels[first - 1];
  const cuts = [...labels.map(word => word.start), end];
  const columns = new ColumnEvidence(row, layout, words[first]);
  const meeting = profile.evenGap > 0 ? [] : columns.findMeeting(labels);

  return [...cuts, ...meeting].map(cut => {
    const name = sliceTrimmed(row.text, start, cut);
    const fcode = row.text.slice(cut, end);
    const surprise =
      weighWords(labels, cut, profile) +
      weighCode(name, fcode, words, first, profile) +
      weighGaps(words, first, cut, layout, profile) -
      (profile.evenGap > 0 ? 0 : columns.support(start + name.length, cut, end));
    return {name, fcode, surprise};
  });
}

/** Blanks and decimals are unusual in a name, and more so in a code. */
function weighWords(labels: Word[], cut: number, {stems}: Profile): number {
  let surprise = 0;
  for (const [index, word] of labels.entries()) {
    const isInCode = word.start >= cut;
    if (word.decimals > 0) {
      surprise +=
        (isInCode ? 7 : index === 0 ? 1.5 : 4) +
        (Math.abs(word.value) >= (isInCode ? 100 : 10_000) ? RARE : 0);
    }
    if (index === 0) continue;
    const before = labels[index - 1].text;
    const isSuffix = /^(\p{L}|\(.*)$/u.test(word.text);
    if (word.start === cut)
      surprise +=
        word.gap > 1 ? 0 : word.text[0] === '(' ? RARE : stems.has(before) ? 2.5 : Number(isSuffix);
    else if (word.gap > 1) surprise += word.gap > 3 ? 2 * RARE + 2 : RARE + 1;
    else if (isInCode) surprise += isLetters(before) && isLetters(word.text) ? 2.5 : 4;
    else if (isLetters(before)) surprise += 1;
    else surprise += isSuffix || /^\p{Ll}+$/u.test(word.text) ? 1.5 : 3.5;
  }
  return surprise;
}

function weighCode(
  name: string,
  fcode: string,
  words: Word[],
  first: number,
  profile: Profile
): number {
  const {codes, code, newCodeSurprise, hasPlainLabels} = profile;
  const unnamed = name === '' ? RARE + 1 : 0;
  // The rows that are beyond doubt may be just those that lack a code.
  if (codes.has(fcode)) return unnamed + Math.min(code.filled, Math.LN2);
  if (fcode !== '') return unnamed + code.filled + newCodeSurprise;
  // Padding behind two words shows the room for a code that they have left.
  const isPadded = words[first]?.gap > 3 && words[first - 1].gap === 1;
  const isPlain = hasPlainLabels && first === 2 && !isPadded;
  return (
    code.blank + (codes.has(words[first - 1].text) ? (first === 1 ? 4 : 3) : 0) + (isPlain ? 4 : 0)
  );
}

/** Whether the gaps around the cut are like those between the row's other fields. */
function weighGaps(
  words: Word[],
  first: number,
  cut: number,
  {name}: FieldLayout,
  {evenGap, showsEmptyFields}: Profile
): number {
  const lacksName = cut === words[0].start;
  const lacksCode = cut === words[first - 1].end;
  const {gap = 1} = words[first] ?? {};
  let surprise = 0;
  if (evenGap > 0) {
    if (gap > evenGap ? !lacksCode : lacksCode && showsEmptyFields) surprise += RARE;
    if (words[0].gap > evenGap) surprise += lacksName ? -RARE : RARE;
  }
  const isTight = words.some(word => word.start === cut && word.gap === 1) && !lacksName;
  const fillsColumn = cut - words[0].start > name.end - name.start;
  if (isTight && evenGap > 1) surprise += RARE;
  else if (isTight && gap > 3 && !fillsColumn) surprise += RARE + 1;
  return surprise;
}

/** Columns still say much about a row that a long name or code has pushed along. */
class ColumnEvidence {
  private readonly isUnmoved: boolean;

  constructor(
    private readonly row: Row,
    private readonly layout: FieldLayout,
    private readonly number: Word | undefined
  ) {
    this.isUnmoved = !!number && this.spans(row.origin, number.end, layout.numbers[0].end);
  }

  /** Where a name that fills all the room would meet its code. */
  findMeeting(labels: Word[]): number[] {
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

  /** How strongly the columns speak for a name up to `nameEnd`, and a code from `cut` to `end`. */
  support(nameEnd: number, cut: number, end: number): number {
    const {row, number, isUnmoved} = this;
    const {name, code, numbers} = this.layout;
    const codeToNumber = numbers[0].end - code.start;
    if (cut === end) {
      if (isUnmoved) return nameEnd - row.origin <= code.start ? RARE : RARE - 1;
      const isLong = nameEnd - row.origin > name.end;
      return isLong && number && this.spans(nameEnd, number.end, codeToNumber + 1) ? RARE + 2 : 0;
    }
    const isInColumn = this.spans(row.origin, cut, code.start);
    if (nameEnd === cut && isBlank(row.text, cut - 1)) {
      if (row.text[cut - 1] === '\t') return 0;
      return isInColumn ? 2 * RARE : cut - row.origin >= code.start - 3 ? RARE - 1.5 : 0;
    }
    if (nameEnd === cut && !(isInColumn && isUnmoved)) return -2;
    if (isInColumn && (isUnmoved || end - cut > code.end - code.start)) return RARE;
    if (number && number.gap > 1 && this.spans(cut, number.end, codeToNumber)) return RARE;
    // A long name may also take of the code's room, and leave the numbers where they are.
    return isUnmoved && nameEnd - row.origin >= name.end - 1 ? RARE - 1 : 0;
  }

  /** Whether a stretch is this wide in characters or, as some writers pad, in UTF-8 bytes. */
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

// The ways in which programs count a row's columns.

export interface Ruler {
  /** Whether a letter is as wide as its UTF-8 bytes, so that "Ø" takes two columns. */
  countsBytes: boolean;
  /** The distance between tab stops. */
  tabWidth: number;
}

/** Those that could differ for these rows, the most usual first. */
export function listRulers(texts: string[], encoding: string): Ruler[] {
  const tabWidths = texts.some(text => text.includes('\t')) ? [8, 4] : [8];
  return (encoding === 'utf-8' ? [false, true] : [false]).flatMap(countsBytes =>
    tabWidths.map(tabWidth => ({countsBytes, tabWidth}))
  );
}

/** The text with one character for each column. */
export function expand(text: string, {countsBytes, tabWidth}: Ruler): string {
  const countBytes = (letter: string): number => new TextEncoder().encode(letter).length;
  return text
    .replace(/[^\0-\x7f]/gu, letter => 'x'.repeat(countsBytes ? countBytes(letter) : 1))
    .split('\t')
    .reduce((row, piece) => row + ' '.repeat(tabWidth - (row.length % tabWidth)) + piece);
}

export function measure(text: string, ruler: Ruler): number {
  return expand(text, ruler).length;
}

import {hashText} from './hash-text.js';

/** Of middle lightness, so that each shows on both a dark and a white map. */
const PALETTE = [
  '#E8590C',
  '#1C8FE0',
  '#2F9E44',
  '#D94FB0',
  '#B58900',
  '#0CA39A',
  '#9A6BF2',
  '#F03E55',
  '#7A9A01',
  '#B9774A'
];
const BLANK_CODE_COLOR = '#7F8FA6';

export interface ColorRange {
  name: string;
  type: string;
  category: string;
  colors: string[];
  colorMap: [string[], string][];
}

/**
 * A code has its own colour in every file, unless another code of the same file came first to it
 * and one is still free.
 */
export function createColorRange(codes: string[]): ColorRange {
  const codesByColor = new Map<string, string[]>(
    codes.includes('') ? [[BLANK_CODE_COLOR, ['']]] : []
  );
  for (const code of codes.filter(code => code !== '')) {
    const start = hashText(code) % PALETTE.length;
    const choices = [...PALETTE.slice(start), ...PALETTE.slice(0, start)];
    const color = choices.find(choice => !codesByColor.has(choice)) ?? choices[0];
    const sharers = codesByColor.get(color) ?? [];
    sharers.push(code);
    codesByColor.set(color, sharers);
  }
  return {
    name: 'KOF codes',
    type: 'customOrdinal',
    category: 'Custom',
    colors: [...codesByColor.keys()],
    colorMap: [...codesByColor].map(([color, sharers]) => [sharers, color])
  };
}

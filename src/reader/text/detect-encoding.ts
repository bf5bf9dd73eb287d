import {CODE_PAGES, type CodePage} from './code-pages.js';

export const NORWEGIAN_LETTERS = 'æøåÆØÅ';

/** Detects UTF-16 by its byte-order mark, or by the zero byte that each ASCII character has. */
export function detectUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  let balance = 0;
  head.forEach((byte, index) => {
    if (byte === 0) balance += index % 2 ? 1 : -1;
  });
  if (Math.abs(balance) <= head.length / 4) return null;
  return balance > 0 ? 'utf-16le' : 'utf-16be';
}

/** The length of a multi-byte UTF-8 character with this first byte; 0 for any other byte. */
export function getUtf8Length(leadByte: number): number {
  if (leadByte < 0xc2 || leadByte > 0xf4) return 0;
  return leadByte < 0xe0 ? 2 : leadByte < 0xf0 ? 3 : 4;
}

/** The length of the multi-byte UTF-8 character at `index`; 0 if there is none. */
export function measureUtf8Character(bytes: Uint8Array, index: number): number {
  const length = getUtf8Length(bytes[index]);
  for (let offset = 1; offset < length; offset++) {
    if ((bytes[index + offset] & 0xc0) !== 0x80) return 0;
  }
  return length;
}

export interface Detection {
  encoding: 'utf-8' | CodePage;
  /** False when the sample had no Norwegian letter to tell Windows from DOS. */
  isCertain: boolean;
}

/** Chooses an 8-bit encoding for a sample that holds non-ASCII bytes. */
export function detectEightBit(sample: Uint8Array, byteBefore: number): Detection {
  if (isMostlyUtf8(sample)) return {encoding: 'utf-8', isCertain: true};
  const windowsLetters = countNorwegianLetters(sample, byteBefore, 'windows-1252');
  const dosLetters = countNorwegianLetters(sample, byteBefore, 'cp865');
  if (dosLetters <= windowsLetters) {
    return {encoding: 'windows-1252', isCertain: windowsLetters > 0};
  }
  const isWestern = countLatinLetters(sample, 'cp850') > countLatinLetters(sample, 'cp865');
  return {encoding: isWestern ? 'cp850' : 'cp865', isCertain: true};
}

function isMostlyUtf8(sample: Uint8Array): boolean {
  let valid = 0;
  let invalid = 0;
  for (let index = 0; index < sample.length; index++) {
    const byte = sample[index];
    if (byte < 0x80) continue;
    const length = measureUtf8Character(sample, index);
    // Some Windows text is valid UTF-8 by accident: Æ (0xc6) or Ø (0xd8) before a symbol, as in
    // "Ø½". Such a pair counts neither for nor against UTF-8.
    if (length === 0) invalid++;
    else if (byte !== 0xc6 && byte !== 0xd8) valid++;
    index += Math.max(0, length - 1);
  }
  return valid > 0 && valid >= invalid;
}

function countNorwegianLetters(sample: Uint8Array, byteBefore: number, page: CodePage): number {
  let count = 0;
  sample.forEach((byte, index) => {
    if (byte < 0x80) return;
    const letter = CODE_PAGES[page][byte - 0x80];
    const before = index > 0 ? sample[index - 1] : byteBefore;
    // Byte 0x92 is Æ in DOS, and a closing quote in Windows. After a small letter, as in "Ola’s" or
    // "‘kum’", it is likelier a quote. It then takes one off the DOS count. That cancels an opening
    // quote (0x91), which DOS counts as the letter æ.
    const isQuote =
      byte === 0x92 && /^[a-z][^A-Z\d]/.test(String.fromCharCode(before, sample[index + 1]));
    if (isQuote) count -= letter === 'Æ' ? 1 : 0;
    else if (NORWEGIAN_LETTERS.includes(letter)) count++;
    // After a digit, byte 0xff is the no-break space of DOS and not the ÿ of Windows.
    else if (byte === 0xff && letter === '\xa0' && before >= 0x30 && before <= 0x39) count++;
  });
  return count;
}

function countLatinLetters(sample: Uint8Array, page: CodePage): number {
  return sample.filter(byte => byte >= 0x80 && /[À-ÖØ-ÿ]/.test(CODE_PAGES[page][byte - 0x80]))
    .length;
}

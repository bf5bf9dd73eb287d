export type CodePage = 'windows-1252' | 'cp865' | 'cp850';

const DOS_SHARED = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø';

/**
 * The characters of bytes 128-255 in each code page. TextDecoder cannot do this job: it has no DOS
 * pages, and in Node 20 it decodes Windows-1252 as Latin-1.
 */
export const CODE_PAGES: Record<CodePage, string> = {
  'windows-1252':
    '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ' +
    String.fromCharCode(...Array.from({length: 96}, (_, index) => 0xa0 + index)),
  cp865:
    `${DOS_SHARED}₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧` +
    '╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  cp850:
    `${DOS_SHARED}×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤` +
    'ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0'
};

export function isCodePage(encoding: string): encoding is CodePage {
  return Object.hasOwn(CODE_PAGES, encoding);
}

/** The standard name of an encoding, as "utf-8" for "UTF8". `null` if the label is unknown. */
export function findEncoding(label: string): string | null {
  const dosPage = /^(?:cp|ibm|dos)?-?(865|850)$/i.exec(label);
  if (dosPage) return `cp${dosPage[1]}`;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}

const KOF_ROW =
  /^[ \t\xa0]{0,16}(?:-05[ \t]|0[01][ \t]|09[ _]\d\d\b|(?:05|50|[34][25])[ \t\xa0].{0,80}\d{2}[.,]\d)/;
const SNIFFED_LENGTH = 1024;

/** Strict, since loaders.gl asks this of any text response before it looks at the URL. */
export function startsLikeKof(text: string): boolean {
  const head = text.slice(0, SNIFFED_LENGTH).replace(/^\ufeff/, '');
  const [first = ''] = head.split(/[\r\n]/).filter(row => !/^(\s*|-{3,}.*)$/.test(row));
  // A table with the row numbers 00, 01, 02 … starts like a comment or a header.
  return (
    KOF_ROW.test(first) && (!/^0[01]/.test(first) || /^\s?(05\s|09[ _]|01\s.*\$\d)/m.test(head))
  );
}

/** What the loaders and the writer have in common. */
export const KOF_FORMAT = {
  name: 'KOF',
  id: 'kof',
  module: 'kof',
  version: '1.0.0',
  category: 'geometry',
  // kepler.gl compares extensions case-sensitively.
  extensions: ['kof', 'KOF'],
  mimeTypes: ['application/x-kof'],
  text: true,
  // Without this, core would decode the bytes as UTF-8 first.
  binary: true
};

/** For choosing the loader by content. Of a File, loaders.gl shows only ten bytes. */
export function testBytes(bytes: ArrayBuffer): boolean {
  const head = new Uint8Array(bytes, 0, Math.min(bytes.byteLength, SNIFFED_LENGTH));
  // Dropping zeros and byte-order marks turns UTF-16 into text that is good enough to judge.
  const text = new TextDecoder().decode(head.filter(byte => byte > 0 && byte < 0xfe));
  return startsLikeKof(text) || (head.length <= 10 && /^( 05 |-05 | 09[ _])/.test(text));
}

const KOF_ROW =
  /^[ \t\xa0]{0,16}(?:-05[ \t]|0[01][ \t]|09[ _]\d\d\b|(?:05|50|[34][25])[ \t\xa0].{0,80}\d{2}[.,]\d)/;
const SNIFFED_LENGTH = 1024;

/**
 * Whether a text starts like a KOF file. The test is strict, since loaders.gl runs it on any text
 * response before it looks at the URL.
 */
export function startsLikeKof(text: string): boolean {
  const head = text.slice(0, SNIFFED_LENGTH).replace(/^\ufeff/, '');
  const [first = ''] = head.split(/[\r\n]/).filter(row => !/^(\s*|-{3,}.*)$/.test(row));
  // A first row that starts with 00 or 01 is not enough, since any table with the row numbers 00,
  // 01, 02 … has one. An 05 row, an 09 row or an 01 row with units ("$111") must be there too.
  return (
    KOF_ROW.test(first) && (!/^0[01]/.test(first) || /^\s?(05\s|09[ _]|01\s.*\$\d)/m.test(head))
  );
}

/** What the loaders and the writer have in common. */
export const KOF_FORMAT = {
  name: 'KOF',
  id: 'kof',
  module: 'kof',
  version: '1.1.0',
  category: 'geometry',
  // kepler.gl compares extensions case-sensitively, and skips any other file without a message. It
  // shows an icon for each extension, so only the spellings that people use are listed.
  extensions: ['kof', 'KOF', 'Kof'],
  mimeTypes: ['application/x-kof'],
  text: true,
  // Without `binary`, loaders.gl would decode the bytes as UTF-8 before we can detect the encoding.
  binary: true
};

/** Whether bytes start like a KOF file. For a File, loaders.gl passes only the first ten. */
export function testBytes(bytes: ArrayBuffer): boolean {
  const head = new Uint8Array(bytes, 0, Math.min(bytes.byteLength, SNIFFED_LENGTH));
  // Dropping zeros and byte-order marks turns UTF-16 into text that is good enough to test.
  const text = new TextDecoder().decode(head.filter(byte => byte > 0 && byte < 0xfe));
  return startsLikeKof(text) || (head.length <= 10 && /^( 05 |-05 | 09[ _])/.test(text));
}

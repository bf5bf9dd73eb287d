import type {OtherFormat} from '../../problems/en/lists.js';

/** How files of other formats begin. The more specific patterns come first. */
const SIGNATURES: [OtherFormat, RegExp][] = [
  ['workbook', /^PK\x03\x04.*?(xl\/|\[Content_Types\]\.xml|opendocument\.spreadsheet)/s],
  [
    'workbook',
    /^.{4,6}\x1a.{1,2}\0{8}|^\s*<.*urn:schemas-microsoft-com:office:(spreadsheet|excel)/s
  ],
  ['zip', /^PK(\x03\x04|\x05\x06)/],
  ['pdf', /^%PDF-/],
  ['gpx', /^\s*<.*?(?<=<)gpx\b/s],
  ['xml', /^\s*<(\?xml|!doctype|html|kml|landxml)/i],
  ['sosi', /^ *\.HODE\b/m],
  ['dxf', /^(\s*999\n.*\n)*\s*0\nSECTION\b|^AC10\d\d\0|^AutoCAD Binary DXF/],
  ['binary', /[\x01-\x08].{0,200}[\x01-\x08].{0,200}[\x01-\x08]/s]
];
const SNIFFED_LENGTH = 4096;

export function findOtherFormat(head: string[]): OtherFormat | null {
  const text = head.join('\n').slice(0, SNIFFED_LENGTH);
  // A Word document is a zip file too, and would be mistaken for a workbook.
  if (/^PK\x03\x04.*word\//s.test(text)) return 'binary';
  return SIGNATURES.find(([, signature]) => signature.test(text))?.[0] ?? null;
}

// Tells from a heading, such as "Nord" or "Punktnavn", what its column holds.
import {METRES_PER_FOOT} from '../../reader/sections/section.js';

const ROW_NUMBER = /^(nr|nummer|no|number|id)$/;

/**
 * The headings for each meaning, likeliest first. If a list has both "ID" and "Navn" (name), "Navn"
 * is taken as the point's name.
 */
const WORDS = {
  name: [
    /^(punkt|pkt|point|pt)(navn|name)$/,
    /^(navn|name)$/,
    /^((punkt|pkt|point|pt|p)(nr|nummer|id|no|number)?)$/,
    ROW_NUMBER
  ],
  rowNumber: [ROW_NUMBER],
  /** Surveyed objects whose column can name the points, as "Kumnr" (manhole number) does. */
  thing: [
    /^(kum|sluk|pel|pæl|(bor)?hull|borpunkt|bolt|mast|stolpe|fastmerke)(nr|nummer|navn|id)?$/
  ],
  fcode: [
    /^(tema|punkt|objekt|felt|feature|point|s?f|p)?(kode|code)$|^[pl]?tema$/,
    /^(beskrivelse|(raw|full)?description|desc|objekttype|objtype)$/
  ],
  height: [
    /^(punkt|point|terreng|orto|ortho|ortometrisk|orthometric)?(h(ø|o|oe)yde|høgde?|height|elevation|elevasjon|elev|kote)(h|z|moh)?$/,
    /^[hz](h(ø|o|oe)yde|height|elevation)?$/,
    /^(altitude|alt|moh)$/,
    /^(topp|lokk|bunn)(høyde|kote)$/
  ],
  ellipsoidalHeight: [/^ell(ip[a-z]*)?(h|h(ø|o|oe)yde|height)$|^(h|høyde|height)ell(ip[a-z]*)?$/],
  north: [/^[xyn]?(nord(ing|lig)?|north(ing)?)[xyn]?$/, /^[xy]?n[xy]?$/],
  east: [/^[xyeø]?((ø|o|oe|au)st(ing|lig)?|east(ing)?)[xyeø]?$/, /^[xy]?[eøo][xy]?$/],
  x: [/^(point|punkt|pos)?x$/],
  y: [/^(point|punkt|pos)?y$/],
  z: [/^(point|punkt|pos)?z$/],
  latitude: [/^(breddegrad|latitude|lat)n?$/, /^bredde$/],
  longitude: [/^(lengdegrad|longitude|long?|lng)[eø]?$/, /^lengde$/],
  remark: [/^(merknad(er)?|kommentar|remarks?|comments?|notes?)$/],
  system: [
    /^(system|sys|ksys|epsg|epsgkode|crs|srid)$/,
    /^(datum|referansesystem|projeksjon|projection)$/
  ],
  heightSystem: [/^(heightsystem|høydesystem|høydereferanse)$/]
};

export type Meaning = keyof typeof WORDS;

/** Words that leave the meaning as it is, as in "Nord-koordinat UTM32 m". */
const FILLER =
  /koord(inat(er)?)?|coord(inates?)?|verdi|utm|ntm|euref|etrs|wgs|(?<!\p{L})(ed|ngo|nn|eu|sone|zone|grid|i|m|mm|cm|km|ft|meter|metres|meters|feet|fot|grader|deg|degrees|dd)(?!\p{L})|(?<=\d\d)[nv]\b(?=.*\p{L})/gu;
/** Words that tell one of several positions from the others, as in "Nord målt" and "Høyde topp". */
const QUALIFIERS = [
  /(?<!\p{L})((inn)?m(å|a|aa)lt|measured)(?!\p{L})/gu,
  /(?<!\p{L})(teoretisk|teor|prosjektert|planlagt|design|planned|fra|til|from|to|start|slutt|end|topp?|bunn|bottom|lokk|terreng)(?!\p{L})/gu
];
const QUALIFIED: Meaning[] = ['north', 'east', 'x', 'y', 'z', 'height', 'latitude', 'longitude'];
const BRACKETS = /[([].*?[)\]]/g;
const METRES_PER_UNIT: [RegExp, number][] = [
  [/[\W_]mm\b/i, 0.001],
  [/[\W_]cm\b/i, 0.01],
  [/[\W_]km\b/i, 1000],
  [/[\W_](ft|feet|fot)\b/i, METRES_PER_FOOT]
];

/**
 * Gives four spellings to try for each heading, all in lower case and without `FILLER`:
 * 0. With the text in brackets: "X (øst)" gives "xøst", which means east.
 * 1. Without it: "Nord (målt)" gives "nord".
 * 2. As 1, and without the first group of `QUALIFIERS`: "Nord målt" gives "nord".
 * 3. As 1, and without the second group: "Nord teoretisk" gives "nord".
 */
export function spellHeadings(headings: string[]): string[][] {
  return headings.map(heading => {
    const bare = heading.toLowerCase().replace(BRACKETS, '');
    return [heading.toLowerCase(), bare, ...QUALIFIERS.map(words => bare.replace(words, ' '))].map(
      text => text.replace(FILLER, '').replace(/\P{L}/gu, '')
    );
  });
}

/** The indices of the columns with this meaning, likeliest first. */
export function listColumns(spellings: string[][], meaning: Meaning): number[] {
  // Each round lists which spellings from `spellHeadings` to try, and earlier rounds rank first.
  // The first finds a plain "Nord", the second "Nord målt" (measured), the third "Nord teoretisk".
  const rounds = QUALIFIED.includes(meaning) ? [[0, 1], [2], [3]] : [[0, 1]];
  const found = new Set<number>();
  for (const round of rounds) {
    for (const pattern of WORDS[meaning]) {
      spellings.forEach((texts, column) => {
        if (round.some(turn => pattern.test(texts[turn]))) found.add(column);
      });
    }
  }
  return [...found];
}

/** The index of the likeliest column with this meaning, or `null`. */
export function findColumn(spellings: string[][], meaning: Meaning): number | null {
  return listColumns(spellings, meaning)[0] ?? null;
}

export function getMetresPerUnit(heading: string): number {
  return METRES_PER_UNIT.find(([unit]) => unit.test(heading))?.[1] ?? 1;
}

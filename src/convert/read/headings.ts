// What the heading of a column says that it holds.
import {METRES_PER_FOOT} from '../../sections/section.js';

/** Likeliest first: of "ID" and "Navn", the second is the name. */
const WORDS = {
  name: [
    /^(punkt|pkt|point|pt)(navn|name)$/,
    /^(navn|name)$/,
    /^((punkt|pkt|point|pt|p)(nr|nummer|id|no|number)?)$/,
    /^(nr|nummer|no|number|id)$/
  ],
  fcode: [
    /^(tema|punkt|objekt|felt|feature|point|f|p)?(kode|code)$|^[pl]?tema$/,
    /^(beskrivelse|description|desc|objekttype|objtype)$/
  ],
  height: [
    /^(terreng|orto|ortho|ortometrisk|orthometric)?(h(ø|o|oe)yde|høgde?|height|elevation|elev|kote)(h|z|moh)?$/,
    /^[hz](h(ø|o|oe)yde|height|elevation)?$/,
    /^(altitude|alt|moh)$/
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
  system: [/^(system|sys|ksys|epsg|epsgkode|crs|srid)$/],
  heightSystem: [/^(heightsystem|høydesystem|høydereferanse)$/]
};

export type Meaning = keyof typeof WORDS;

/** Words that leave the meaning as it is, as in "Nord-koordinat UTM32 m". */
const FILLER =
  /koord(inat(er)?)?|coord(inates?)?|verdi|utm|ntm|euref|etrs|wgs|(?<!\p{L})(ed|ngo|nn|eu|sone|zone|grid|i|m|mm|cm|km|ft|meter|metres|meters|feet|fot|grader|deg|degrees|dd)(?!\p{L})|(?<=\d\d)[nv]\b(?=.*\p{L})/gu;
const BRACKETS = /[([].*?[)\]]/g;
const METRES_PER_UNIT: [RegExp, number][] = [
  [/[\W_]mm\b/i, 0.001],
  [/[\W_]cm\b/i, 0.01],
  [/[\W_]km\b/i, 1000],
  [/[\W_](ft|feet|fot)\b/i, METRES_PER_FOOT]
];

/** For each heading, the spellings to try: "X (øst)" is east, and "Nord (målt)" is north. */
export function spellHeadings(headings: string[]): string[][] {
  return headings.map(heading =>
    [heading, heading.replace(BRACKETS, '')].map(text =>
      text.toLowerCase().replace(FILLER, '').replace(/\P{L}/gu, '')
    )
  );
}

/** The index of the column with this meaning, or `null`. */
export function findColumn(spellings: string[][], meaning: Meaning): number | null {
  for (const pattern of WORDS[meaning]) {
    const index = spellings.findIndex(texts => texts.some(text => pattern.test(text)));
    if (index >= 0) return index;
  }
  return null;
}

export function getMetresPerUnit(heading: string): number {
  return METRES_PER_UNIT.find(([unit]) => unit.test(heading))?.[1] ?? 1;
}

// Tells from a heading, such as "Nord" or "Punktnavn", what its column holds. No list of words is
// complete, so `column-checks.ts` checks the choice against the values.
import type {SystemHeading} from '../../crs/choice/row-system.js';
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
    /^(beskrivelse|(raw|full|point)?description|desc|objekttype|objtype)$/
  ],
  height: [
    /^(elevation|elevasjon|elev|kote)$/,
    /^(punkt|point|terreng|orto|ortho|ortometrisk|orthometric|kote)?(h(ø|o|oe)yde|høgde?|height|elevation|elevasjon|elev|kote)(h|z|moh)?$/,
    /^[hz](h(ø|o|oe)yde|height|elevation)?$/,
    /^(altitude|alt|moh)$/
  ],
  /** The words for a height that are also used for how tall something is. */
  tallness: [/^(h|h(ø|o|oe)yde|høgde?|height)$/],
  ellipsoidalHeight: [/^(h|høyde|height)?ell(ip[a-z]*)?(h|h(ø|o|oe)yde|height)?$/],
  north: [/^[xyn]?(nord(ing|lig)?|north(ing)?)[xyn]?$/, /^[xy]?n[xy]?$/],
  east: [/^[xyeø]?((ø|o|oe|au)st(ing|lig)?|east(ing)?)[xyeø]?$/, /^[xy]?[eøo][xy]?$/],
  x: [/^(point|punkt|pos)?x$/],
  y: [/^(point|punkt|pos)?y$/],
  z: [/^(point|punkt|pos)?z$/],
  latitude: [/^(breddegrad|latitude|lat)n?$/, /^bredde$/],
  longitude: [/^(lengdegrad|longitude|long?|lng)[eø]?$/, /^lengde$/],
  remark: [/^(merknad(er)?|kommentar|remarks?|comments?|notes?)$/],
  system: [/^(system|sys|datum|referansesystem|projeksjon|projection)$/],
  heightSystem: [/^(heightsystem|høydesystem|høydereferanse)$/],
  systemCode: [/^(ksys|epsg|epsgkode|crs|srid)$/]
};

export type Meaning = keyof typeof WORDS;

/** Words that leave the meaning as it is, as in "Nord-koordinat UTM32 m". */
const FILLER =
  /koord(inat(er)?)?|coord(inates?)?|verdi|utm|ntm|euref|etrs|wgs|(?<!\p{L})(ed|ngo|nn|eu|sone|zone|grid|i|m|mm|cm|km|ft|meter|metres|meters|feet|fot|grader|deg|degrees|dd)(?!\p{L})|(?<=\d\d)[nv]\b(?=.*\p{L})/gu;
/** Where a heading has two words with nothing between them: "GridNorth", "Grensepunkt". */
const JOINT = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L}{3})(?=høyde|kote|punkt)/gu;
const BRACKETS = /[([].*?[)\]]/g;

/** What the other words of a heading say, as "målt" (measured) does in "Nord målt". Best first. */
const QUALIFIERS = {
  none: /^(terreng)?$/,
  measured: /^((inn)?m(å|a|aa)lt|measured)$/,
  part: /^(fra|til|from|to|start|slutt|end|topp?|bunn|bottom|lokk)$/,
  unknown: null,
  planned: /^(teoretisk|teor|prosjektert|planlagt|design|planned)$/
};
const QUALIFIER_KINDS = Object.keys(QUALIFIERS) as (keyof typeof QUALIFIERS)[];

const METRES_PER_UNIT: [RegExp, number][] = [
  [/[\W_]mm\b/i, 0.001],
  [/[\W_]cm\b/i, 0.01],
  [/[\W_]km\b/i, 1000],
  [/[\W_](ft|feet|fot)\b/i, METRES_PER_FOOT]
];

/** A heading that has a word with the wanted meaning. */
export interface HeadingMatch {
  column: number;
  /** Its other words, such as "staked" in "Staked N". */
  qualifier: string;
  kind: keyof typeof QUALIFIERS;
}

/** The headings with this meaning, likeliest first. */
export function matchHeadings(headings: string[], meaning: Meaning): HeadingMatch[] {
  const findRank = (word: string): number => WORDS[meaning].findIndex(known => known.test(word));
  const matches = splitHeadings(headings).flatMap(({whole, words}, column) => {
    const rank = [...whole, ...words].map(findRank).find(each => each >= 0);
    if (rank === undefined) return [];
    // An axis letter adds nothing, as in "X/Longitude".
    const isWhole = whole.some(word => findRank(word) >= 0);
    const qualifier = isWhole
      ? ''
      : words.filter(word => findRank(word) < 0 && !/^[xyz]$/.test(word)).join(' ');
    const kind = QUALIFIER_KINDS.find(each => QUALIFIERS[each]?.test(qualifier)) ?? 'unknown';
    return {column, qualifier, kind, rank};
  });
  const order = ({kind}: HeadingMatch): number => QUALIFIER_KINDS.indexOf(kind);
  return matches.sort((a, b) => order(a) - order(b) || a.rank - b.rank);
}

/** Each row of headings is asked for many meanings, so it is split only once. */
const splitRows = new WeakMap<string[], {whole: string[]; words: string[]}[]>();

/**
 * A heading is first tried as one word (`whole`), with its brackets and without: "X (øst)" means
 * east, and "Nord (målt)" north. Then each of its `words` is tried.
 */
function splitHeadings(headings: string[]): {whole: string[]; words: string[]}[] {
  const split =
    splitRows.get(headings) ??
    headings.map(heading => ({
      whole: [heading, heading.replace(BRACKETS, ' ')].map(text => splitWords(text).join('')),
      words: splitWords(heading.replace(JOINT, ' '))
    }));
  splitRows.set(headings, split);
  return split;
}

function splitWords(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(FILLER, ' ')
      .match(/\p{L}+/gu) ?? []
  );
}

/** The columns whose heading has this meaning, with or without other words. */
export function listColumns(headings: string[], meaning: Meaning): number[] {
  return matchHeadings(headings, meaning).map(({column}) => column);
}

/** The likeliest column whose heading has this meaning and no other words, or `null`. */
export function findColumn(headings: string[], meaning: Meaning): number | null {
  const [first] = matchHeadings(headings, meaning);
  return first?.kind === 'none' ? first.column : null;
}

/** What a heading says of cells that may name a coordinate system. */
export function classifySystemHeading(heading = ''): SystemHeading {
  if (listColumns([heading], 'systemCode').length > 0) return 'code';
  if (/[sz]one|^[un]tm$/i.test(heading)) return 'zone';
  if (findColumn([heading], 'system') === null) return 'other';
  return /[ck]oord/i.test(heading) ? 'code' : 'system';
}

export function getMetresPerUnit(heading: string): number {
  return METRES_PER_UNIT.find(([unit]) => unit.test(heading))?.[1] ?? 1;
}

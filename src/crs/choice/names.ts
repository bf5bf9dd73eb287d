// Finds the names of systems in a text, without trying to understand sentences. A name can thus be
// misread, so `chooseCrs` checks where it puts the site, and warns when in doubt.
import {NGO_NUMERALS, type CrsFamily, type Datum} from '../systems/catalogue.js';
import type {HeightDatum} from '../systems/epsg-codes.js';
import {NAME_PART, normalizeSpelling, PADDING} from './spellings.js';

/** What is said of a system, which may be less than its whole name. */
export interface CrsAttributes {
  datum?: Datum;
  family?: CrsFamily;
  zone?: number;
}

/** What one name consists of: a code, a height system, a foreign name, or `CrsAttributes`. */
interface Parts extends CrsAttributes {
  epsg?: number;
  sosi?: number;
  height?: HeightDatum;
  foreign?: string;
  /** The letter after a zone's number, as in "33N". */
  band?: string;
}

export interface Name extends Parts {
  /** In "fra A til B, ikke C" (from, to, not), A is the source, B the target, and C is denied. */
  role: 'plain' | 'source' | 'target' | 'denied';
  /** Whether the name stands alone or after a label ("Kartgrunnlag: UTM33"), not in a sentence. */
  isStatement: boolean;
  /** Whether the name is said of heights or of GNSS: "Høyder EPSG:3855", "GNSS i EPSG:4258". */
  isAboutOtherData: boolean;
}

// The patterns below are tested on the text before or after a name. That text is in capitals, with
// "§" in place of each other name. In "fra ED50 til UTM33", the text before UTM33 is " FRA § TIL ".
const behind = (words: string): RegExp =>
  new RegExp(` (?:${words})(?: :)?(?: §| \\((?: §)+ \\))*(?: \\()? $`);
const BEHIND_FROM = behind('FRAA?|FROM');
const BEHIND_NOT = behind('IKKJ?E(?: I)?|NOT(?: IN)?');
const BEHIND_TO = behind('TIL|TO|INTO|>');
const BEFORE_ARROW = /^[ §()]*>/;
const BEFORE_TARGET = /^ (?:TIL|TO) §/;
const HEIGHTS_OR_GNSS = /HOE?[YG]D|HEIGHT|VERTI[CK]AL|ELEVATION|GEOID|\b(?:GNSS|GPS|RTK|CPOS|BASE)/;
const PADDING_WORD = new RegExp(`\\b(?:${PADDING.source})\\b`, 'g');
const HEIGHT_WORD = /\b(?:HOE[YG]DE|HEIGHT|VERTI[CK]AL|GEOID|Z\b)\w*/g;
const LABEL = /[^§:]*:/g;
const ROLE_WORD = /\b(?:FRAA?|FROM|IKKJ?E|NOT|(?<=§ )(?:TIL|TO))(?=[ (]*§)/g;

/** A cache of the latest texts, since some programs repeat their comments for every point. */
const remembered = new Map<string, Name[]>();
const MAX_REMEMBERED = 16;

export function findNames(text: string): readonly Name[] {
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  const names = remembered.get(text) ?? readNames(normalizeSpelling(text));
  remembered.set(text, names);
  return names;
}

function readNames(words: string): Name[] {
  const {names, gaps} = joinParts(words);
  return names.map((parts, index) => {
    const before = gaps.slice(0, index + 1).join('§');
    const after = gaps.slice(index + 1).join('§');
    const clauseStart = before.replace(/.*[,;]/, '');
    const clause = `${clauseStart}§${after.replace(/[,;].*/, '')}`;
    const isLabelled = clauseStart.includes(':');
    const clauses = isLabelled ? [clause] : `${before}§${after}`.split(/[,;]/);
    return {
      ...parts,
      role: findRole(parts, before, after),
      isStatement: clauses.every(holdsOnlyNames),
      isAboutOtherData: HEIGHTS_OR_GNSS.test(clauseStart.replace(/.*§/, ''))
    };
  });
}

/**
 * Whether a clause has only names, labels and filler words, as "Kilde: EUREF89 UTM33" (source) and
 * "ikke UTM32" (not) have. Any other word makes it prose, which is trusted less.
 */
function holdsOnlyNames(clause: string): boolean {
  return !/[A-Z?]/.test(
    clause
      .replace(LABEL, '')
      .replace(PADDING_WORD, '')
      .replace(HEIGHT_WORD, '')
      .replace(ROLE_WORD, '')
  );
}

function findRole({datum, zone}: Parts, before: string, after: string): Name['role'] {
  if (BEHIND_NOT.test(before)) return 'denied';
  if (BEHIND_FROM.test(before) || BEFORE_ARROW.test(after)) return 'source';
  // In "ED50_til_UTM33.kof", ED50 is what the file was converted from, not the zone's datum.
  if (datum && !zone && BEFORE_TARGET.test(after)) return 'source';
  return BEHIND_TO.test(before) ? 'target' : 'plain';
}

/** Joins parts such as "ED50", "UTM" and "32" into names. `gaps` has the text around the names. */
function joinParts(words: string): {names: Parts[]; gaps: string[]} {
  const names: Parts[] = [];
  const gaps: string[] = [];
  let end = 0;
  for (const {0: spelled, index, groups = {}} of words.matchAll(NAME_PART)) {
    const gap = words.slice(end, index);
    const rest = words.slice(index + spelled.length);
    const last = names.at(-1);
    const part = readPart(groups);
    const isBareNumber = groups.zone && !groups.zoneWord;
    if (isBareNumber && !(last && isZoneOf(last, part, gap, rest))) continue;
    end = index + spelled.length;
    const isSetAside = [BEHIND_FROM, BEHIND_NOT].some(cue => cue.test(gaps.at(-1) ?? ''));
    // After "ikke" (not) or "fra" (from), a comma ends the name, unless a zone follows. So "Ikke
    // ED50, UTM33" is two names, and "fra ED50, sone 32" is one.
    const isCutOff = isSetAside && /[,)]/.test(gap) && !part.zone;
    if (last && !isCutOff && continues(last, part, gap, rest)) {
      // "EUREF89 (WGS84)" is EUREF89.
      Object.assign(last, part, last.datum === 'EUREF89' && {datum: last.datum});
    } else {
      names.push(part);
      // The match for "EPSG-kode: 25833" includes the colon. It is copied to the gap, so that the
      // words before it are still seen as a label.
      gaps.push(spelled.includes(':') ? `${gap}: ` : gap);
    }
  }
  return {names, gaps: [...gaps, words.slice(end)]};
}

function readPart(groups: Record<string, string | undefined>): Parts {
  const {epsg, sosi = groups.knownSosi, height, foreign, family, zone, band} = groups;
  if (epsg) return {epsg: Number(epsg)};
  if (sosi) return {sosi: Number(sosi)};
  if (height) return {height: height === '2000' ? 'NN2000' : 'NN1954'};
  if (foreign) return {foreign};
  if (family) return {family: family.toLowerCase() as CrsFamily};
  if (zone) return {zone: Number(zone) || NGO_NUMERALS.indexOf(zone) + 1, band};
  if (groups.NGO1948) return {datum: 'NGO1948', family: 'ngo'};
  return {datum: (['ED50', 'EUREF89', 'WGS84'] as const).find(datum => groups[datum])};
}

/** A number is a zone in "UTM 33" and "EUREF89 33N", but not in "EUREF89 33 punkter". */
function isZoneOf(name: Parts, {band}: Parts, gap: string, rest: string): boolean {
  if (name.zone || (gap !== ' ' && gap !== ' : ')) return false;
  return Boolean(name.family ?? (name.datum && (band || !/^ (?!NN )[A-Z\d]/.test(rest))));
}

/**
 * Whether `part` belongs to the name before it. A name has at most one datum, one family and one
 * zone, and a code is a name by itself.
 */
function continues(name: Parts, part: Parts, gap: string, rest: string): boolean {
  if (name.epsg || name.sosi || name.height || /[^ (),:]/.test(gap.replace(PADDING_WORD, '')))
    return false;
  // A foreign name joins the part next to it: "ED87 UTM33" is one name, as is "ETRS89 / DKTM3".
  if (name.foreign || part.foreign) return gap === ' ' && !name.zone && !part.height;
  // "Sone 33 UTM" is one name. "Sone 2 UTM33" is two, since "UTM" is followed by its own zone.
  if (part.family && name.zone)
    return !name.family && !/^ (?:[SZ]ONE |AKSE )?\d\d?[A-Z]? /.test(rest);
  // A name may repeat its family: "NGO 1948 (Oslo) / NGO zone III".
  if (part.family)
    return (name.family ?? part.family) === part.family && !(part.datum && name.datum);
  if (!part.datum) return Boolean(part.zone) && !name.zone;
  if (name.datum) return [name, part].every(({datum}) => datum === 'EUREF89' || datum === 'WGS84');
  // A datum after a zone is usually part of the same name: "UTM33, ED50". It is not if it starts
  // the next name ("UTM32 ED50 UTM33"), or a remark ("UTM33, ED50 utgår": ED50 is dropped).
  const startsMore = /[,(]/.test(gap) ? /^ (?!NN |DATUM )[A-Z]/ : /^ [UN]TM /;
  return !(name.zone && startsMore.test(rest));
}

import {CATALOGUE, isLocalSosiCode, NGO_NUMERALS} from '../systems/catalogue.js';
import {
  findEpsgSystem,
  getBuiltInSystem,
  type CoordinateSystem
} from '../systems/coordinate-system.js';

/** A coordinate system as a header, a comment or a file name gives it. */
export interface Mention {
  /** How to call it in a message when it has no definition. */
  label: string;
  system: CoordinateSystem | null;
  /** A bare "UTM 32" is EUREF89 only until something else names the datum. */
  isDatumAssumed: boolean;
}

const HEIGHT_SYSTEMS = [5776, 5941, 9672];

const MENTION = new RegExp(
  [
    /(?:EPSG|SRID) ?(?:CODE |KODE )?(?<epsg>\d{4,6})/,
    /(?:KOORDSYS|SYSKODE|\bK ?SYS) ?(?<sosi>\d{1,5})/,
    /UTM ?(?:EUREF ?89 |ETRS ?89 |ED ?50 |WGS ?84 )?(?:[SZ]ONE? ?)?(?<utm>29|3[0-6])/,
    /NTM ?(?:[SZ]ONE? ?)?(?<ntm>\d\d?)/,
    /NGO ?(?:(?:19)?48 ?)?(?:OSLO )?(?:NGO )?(?:NORWAY )?(?:AKSE|AXIS|[SZ]ONE) ?(?<ngo>[1-8]|[IV]{1,4}\b)/
  ]
    .map(pattern => `${pattern.source}(?!\\d)`)
    .join('|'),
  'g'
);

/** A cheap test that most comments fail. */
const KEYWORD = /EPSG|SRID|SYS|UTM|NTM|NGO|ED.?50|EUROPEAN/i;

/** Reads K.sys: a SOSI code or an EPSG code. */
export function readSystemCode(code: number): Mention {
  const entry = CATALOGUE.find(candidate => candidate.sosi === code);
  return {
    label: isLocalSosiCode(code) ? `local grid K.sys ${code}` : `K.sys ${code}`,
    system: entry ? getBuiltInSystem(entry) : findEpsgSystem(code),
    isDatumAssumed: false
  };
}

export interface Mentions {
  systems: Mention[];
  /** The text says ED50 with no zone beside it, as in "Datum: ED50". */
  namesEd50Alone: boolean;
}

/** Finds the systems that a comment or a file name speaks of. `null` when it speaks of none. */
export function findMentions(text: string): Mentions | null {
  if (!KEYWORD.test(text)) return null;
  const words = text
    .toUpperCase()
    // A geoid model's name often holds a zone or a datum, and says nothing of the coordinates.
    .replace(/GEOID[^,;]*|HREF\S*/g, ' ')
    .replace(/[^A-Z0-9]+/g, ' ');
  // In "fra UTM32 til UTM33" the file is in the second.
  const sides = words.split(/ (?:TIL|TO) /).map(side => listSystems(side));
  const systems = sides.filter(side => side.length > 0).at(-1) ?? [];
  const namesEd50Alone = systems.length === 0 && findDatumBase(words) === 23000;
  return systems.length > 0 || namesEd50Alone ? {systems, namesEd50Alone} : null;
}

function listSystems(words: string): Mention[] {
  const datumBase = findDatumBase(words);
  return [...words.matchAll(MENTION)].flatMap((match): Mention[] => {
    const {epsg, sosi, utm, ntm, ngo} = match.groups ?? {};
    if (sosi) return Number(sosi) > 0 ? [readSystemCode(Number(sosi))] : [];
    if (epsg && HEIGHT_SYSTEMS.includes(Number(epsg))) return [];
    let code = Number(epsg);
    if (utm) code = (datumBase ?? 25800) + Number(utm);
    if (ntm) code = 5100 + Number(ntm);
    if (ngo) code = 27390 + (Number(ngo) || NGO_NUMERALS.indexOf(ngo) + 1);
    const system = findEpsgSystem(code);
    if (!system && !epsg) return [];
    return [{label: `EPSG:${code}`, system, isDatumAssumed: Boolean(utm) && !datumBase}];
  });
}

/** The EPSG code that a UTM zone's number is added to. */
function findDatumBase(words: string): number | null {
  if (/(?<![A-Z])ED ?(19)?50|EUROPEAN (DATUM )?1950/.test(words)) return 23000;
  if (/EUREF|ETRS/.test(words)) return 25800;
  return /WGS ?(19)?84/.test(words) ? 32600 : null;
}

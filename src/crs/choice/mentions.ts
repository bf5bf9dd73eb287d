// What the names in a comment or a file name say of the file's system.
import type {BareName} from '../../problems/system-facts.js';
import {CATALOGUE, isLocalSosiCode, type Datum} from '../systems/catalogue.js';
import {
  findEpsgSystem,
  getBuiltInSystem,
  type CoordinateSystem
} from '../systems/coordinate-system.js';
import {
  findHeightDatum,
  isGnssCode,
  isHorizontalCode,
  type HeightDatum
} from '../systems/epsg-codes.js';
import {findNames, type Name, type CrsAttributes} from './names.js';
import {OUTDATED_PREFIX, readGuessComment} from './own-comments.js';
import {LOCAL_GRID_STATEMENT, MAY_HOLD_NAME, ZONE_IN_BARE_CODE} from './spellings.js';

/** A whole name of a system, as a header, a comment or a file name gives it. */
export interface Mention extends BareName {
  /** `null` for a system without a known definition, such as a town grid. */
  system: CoordinateSystem | null;
  /**
   * True for "UTM 32" with no datum. It is taken as EUREF89, unless the file states ED50. Also true
   * when the named datum is not built in for the zone.
   */
  isDatumAssumed?: boolean;
  /**
   * True in prose, such as "Naboens fil er i UTM33" (the neighbour's file is in UTM33), which may
   * be about other data. False in a plain statement, such as "Koordinatsystem: UTM33".
   */
  isInSentence?: boolean;
  /** Whether the name follows "til", "to" or an arrow, as UTM33 does in "UTM32 => UTM33". */
  isTarget?: boolean;
}

export interface LoneDatum {
  datum: Datum;
  isInSentence: boolean;
}

/** What one text says of the file that it stands in. */
export interface Mentions {
  /** The systems that the file may be in. */
  systems: Mention[];
  /** Datums that are named without a zone: "Datum: ED50". */
  datums: LoneDatum[];
  /** Parts of names, such as "Sone 33" (zone 33). They only narrow a guess. */
  hints: CrsAttributes[];
  /** Systems that the file was converted from: they follow "fra" or "from", or precede "=>". */
  convertedFrom: Mention[];
  /** What the file is said not to be in: the names after "ikke" or "not". */
  negated: CrsAttributes[];
  heightDatum: HeightDatum | null;
  /** True for "Målt med CPOS, NN2000" (measured with), and false for "Høyder: NN2000" (heights). */
  isHeightInSentence?: boolean;
  /** A second height system in the same text, which conflicts with `heightDatum`. */
  otherHeightDatum?: HeightDatum;
  /** The code in our writer's comment "K.sys 22 is a guess". `null` for any other text. */
  guessedCode: number | null;
  /**
   * Whether the text calls the grid local: "Lokalt koordinatsystem". That rules no system out,
   * since people say it of NTM and NGO too, but it is reported.
   */
  saysLocalGrid?: boolean;
}

const NO_MENTIONS: Mentions = {
  systems: [],
  datums: [],
  hints: [],
  convertedFrom: [],
  negated: [],
  heightDatum: null,
  guessedCode: null
};

/** Only this many characters of a text are searched for names. A normal KOF row has 80. */
const MAX_READ_LENGTH = 500;

/** Finds what a comment says of systems. `null` when it says nothing. */
export function findMentions(text: string): Mentions | null {
  if (!MAY_HOLD_NAME.test(text) || text.startsWith(OUTDATED_PREFIX.trimEnd())) return null;
  const guessedCode = readGuessComment(text);
  if (guessedCode) return {...NO_MENTIONS, guessedCode};
  const start = text.slice(0, MAX_READ_LENGTH);
  const mentions = sortNames(findNames(start));
  return LOCAL_GRID_STATEMENT.test(start)
    ? {...NO_MENTIONS, ...mentions, saysLocalGrid: true}
    : mentions;
}

/**
 * Like `findMentions`, but for a file's name, a column's heading, or a K.sys in words. A system
 * named there is taken as stated outright, whatever other words are around it.
 */
export function findStatedMentions(text: string): Mentions | null {
  const stem = text.slice(-MAX_READ_LENGTH).replace(/\.[a-z]+$/i, '');
  // A bare 25833 may be a job's number, so it is read as "sone 33", which only narrows a guess.
  const zone = ZONE_IN_BARE_CODE.exec(stem)?.[1];
  const words = zone ? `${stem}; sone ${zone}` : stem;
  const names = MAY_HOLD_NAME.test(words) ? findNames(words) : [];
  return sortNames(
    names.map(name => ({
      ...name,
      isStatement: true,
      isAboutOtherData: name.isAboutOtherData && !identify(name)?.system
    }))
  );
}

/**
 * Turns the systems and datums that a text names into hints. A hint only helps a guess to choose.
 * This is for rows that a "-" has switched off, such as "- Koordinatsystem: EUREF89 UTM33".
 */
export function reduceToHints({systems, datums, hints}: Mentions): Mentions {
  const named = systems.flatMap(({system, isDatumAssumed}): CrsAttributes[] => {
    const {datum, family, zone} = system?.entry ?? {};
    return family ? [{datum: isDatumAssumed ? undefined : datum, family, zone}] : [];
  });
  return {...NO_MENTIONS, hints: [...named, ...datums, ...hints]};
}

/** Sorts names into the lists of `Mentions`, by their role and by whether they are whole. */
function sortNames(names: readonly Name[]): Mentions | null {
  if (names.length === 0) return null;
  const mentions: Mentions = {
    ...NO_MENTIONS,
    systems: [],
    datums: [],
    hints: [],
    convertedFrom: [],
    negated: []
  };
  const hasTargetDatum = names.some(({role, datum, zone}) => role === 'target' && datum && !zone);
  for (const name of names.filter(isAboutGrid)) {
    const mention = identify(name);
    const {datum, family, zone} =
      (name.epsg ?? name.sosi) ? (mention?.system?.entry ?? name) : name;
    const isInSentence = !name.isStatement;
    // "WGS84" alone is ignored. It mostly refers to GNSS, and gives the same positions as EUREF89.
    const loneDatum = !mention && datum !== 'WGS84' && datum;
    if (name.role === 'denied') {
      if (family ?? zone ?? datum === 'ED50') mentions.negated.push({datum, family, zone});
    } else if (name.role === 'source') {
      if (mention) mentions.convertedFrom.push(mention);
      else if (loneDatum) mentions.convertedFrom.push({label: loneDatum, system: null});
      // "Fra ED50 UTM33 til EUREF89" changes the datum, and leaves the zone as it was.
      if (hasTargetDatum && family === 'utm') mentions.hints.push({family, zone});
    } else if (mention) {
      mentions.systems.push({...mention, isInSentence, isTarget: name.role === 'target'});
      // ED50 has no built-in zone 30. The datum is listed alone, so that it gets a warning.
      if (datum && mention.isDatumAssumed) mentions.datums.push({datum, isInSentence});
    } else {
      if (loneDatum) mentions.datums.push({datum: loneDatum, isInSentence});
      if (family ?? zone)
        mentions.hints.push(isInSentence ? {family, zone} : {datum, family, zone});
    }
  }
  return {...mentions, ...chooseHeightDatum(names)};
}

function isAboutGrid(name: Name): boolean {
  const code = name.epsg ?? name.sosi;
  if (name.height || (code !== undefined && (!isHorizontalCode(code) || isGnssCode(code))))
    return false;
  // A name after a word for GNSS or heights is usually not about the grid. The exceptions are ED50
  // and names with a zone, as in "Målt med GNSS i UTM33" (measured by GNSS in UTM33).
  return (
    !name.isAboutOtherData ||
    name.datum === 'ED50' ||
    Boolean(name.zone ?? identify(name)?.system?.entry?.zone)
  );
}

/** Finds the system that a name means. `null` for less than a whole name, such as "UTM". */
function identify({epsg, sosi, foreign, datum, family, zone, band}: Name): Mention | null {
  if (epsg) return {label: `EPSG:${epsg}`, system: findEpsgSystem(epsg)};
  if (sosi) return readSystemCode(sosi);
  if (foreign) return {label: foreign, system: null};
  // "Sone 32" alone may be a part of the building site. With a datum, it is a UTM zone.
  const grid = family ?? (datum && zone && zone > 30 ? 'utm' : null);
  if (!zone || !grid) return null;
  const inZone = CATALOGUE.filter(entry => entry.family === grid && entry.zone === zone);
  const entry = inZone.find(candidate => candidate.datum === datum) ?? inZone[0];
  if (entry && (band !== 'S' || grid !== 'utm')) {
    const isDatumAssumed = datum === 'ED50' ? entry.datum !== datum : grid === 'utm' && !datum;
    return {label: entry.name, system: getBuiltInSystem(entry), isDatumAssumed};
  }
  // The zone is not built in, or has an "S" after its number. A zone abroad, such as "UTM 18N",
  // counts as a name. A likely mistake is ignored: in "EUREF89 UTM 22", 22 is a K.sys, and "UTM32S"
  // more likely means southern Norway than south of the equator.
  const isForeign =
    datum === 'WGS84' || (datum ? !entry && zone >= 28 && zone <= 38 : band && zone !== 32);
  if (grid !== 'utm' || zone > 60 || !isForeign) return null;
  const system = datum === 'WGS84' ? findEpsgSystem((band === 'S' ? 32700 : 32600) + zone) : null;
  return {label: `UTM ${zone}${band ?? ''}`, system};
}

/**
 * Finds the height system that a text names and does not set aside. Of several, a statement wins,
 * then the target of a conversion, then the first.
 */
function chooseHeightDatum(names: readonly Name[]): Partial<Mentions> {
  const rank = ({isStatement, role}: Name): number =>
    (isStatement ? 0 : 2) + (role === 'target' ? 0 : 1);
  const getHeight = ({height, epsg, sosi}: Name): HeightDatum | null =>
    height ?? findHeightDatum(epsg ?? sosi ?? 0);
  const [best, ...rest] = names
    .filter(name => (name.role === 'plain' || name.role === 'target') && getHeight(name))
    .sort((a, b) => rank(a) - rank(b));
  if (!best) return {};
  const heightDatum = getHeight(best);
  // In "NN1954 til NN2000" (to), the first name is what was converted, and is no conflict.
  const other = best.role === 'plain' && rest.map(getHeight).find(each => each !== heightDatum);
  return {heightDatum, isHeightInSentence: !best.isStatement, otherHeightDatum: other || undefined};
}

/** Reads K.sys: a SOSI code or an EPSG code. */
export function readSystemCode(code: number): Mention {
  const entry = CATALOGUE.find(candidate => candidate.sosi === code);
  return {
    label: `K.sys ${code}`,
    isLocalGrid: isLocalSosiCode(code),
    system: entry ? getBuiltInSystem(entry) : findEpsgSystem(code)
  };
}

export function namesEd50({systems = [], datums = []}: Partial<Mentions>): boolean {
  return [...datums, ...systems.map(({system}) => system?.entry)].some(
    each => each?.datum === 'ED50'
  );
}

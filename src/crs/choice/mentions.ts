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
import {findNames, type Name, type Traits} from './names.js';
import {OUTDATED_PREFIX, readGuessComment} from './own-comments.js';
import {LOCAL_GRID_STATEMENT, MAY_HOLD_NAME, ZONE_IN_BARE_CODE} from './spellings.js';

/** A whole name of a system, as a header, a comment or a file name gives it. */
export interface Mention extends BareName {
  /** `null` when it has no definition. */
  system: CoordinateSystem | null;
  /** A bare "UTM 32" is EUREF89 only until a statement names the datum. */
  isDatumAssumed?: boolean;
  /** It stands in a sentence, which may be about something else than the file. */
  isInSentence?: boolean;
  /** It stands behind "til", "to" or an arrow. */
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
  /** Less than a whole name, such as "Sone 33". It narrows a guess. */
  hints: Traits[];
  /** What stands behind "fra" or "from", or before an arrow. */
  convertedFrom: Mention[];
  /** What stands behind "ikke" or "not". */
  denied: Traits[];
  heightDatum: HeightDatum | null;
  /** The K.sys that the writer's comment marks as a guess. */
  guessedCode: number | null;
  /** "Lokalt koordinatsystem". It is only told of, since people say that of NTM and NGO too. */
  saysLocalGrid?: boolean;
}

const NO_MENTIONS: Mentions = {
  systems: [],
  datums: [],
  hints: [],
  convertedFrom: [],
  denied: [],
  heightDatum: null,
  guessedCode: null
};

/** Bounds the work on a row. A KOF row has 80 characters. */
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

/** For a file's name or a K.sys in words, which are statements whatever their other words are. */
export function findStatedMentions(text: string): Mentions | null {
  const stem = text.slice(-MAX_READ_LENGTH).replace(/\.[a-z]+$/i, '');
  // A bare 25833 may be a job's number, so it counts no more than "sone 33": as a hint to the guess.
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

/** A switched-off row, such as a banner, only chooses among the candidates of a guess. */
export function reduceToHints({systems, datums, hints}: Mentions): Mentions {
  const named = systems.flatMap(({system, isDatumAssumed}): Traits[] => {
    const {datum, family, zone} = system?.entry ?? {};
    return family ? [{datum: isDatumAssumed ? undefined : datum, family, zone}] : [];
  });
  return {...NO_MENTIONS, hints: [...named, ...datums, ...hints]};
}

/** Puts each name where its role and its completeness say. */
function sortNames(names: readonly Name[]): Mentions | null {
  if (names.length === 0) return null;
  const mentions: Mentions = {
    ...NO_MENTIONS,
    systems: [],
    datums: [],
    hints: [],
    convertedFrom: [],
    denied: []
  };
  const hasTargetDatum = names.some(({role, datum, zone}) => role === 'target' && datum && !zone);
  for (const name of names.filter(isAboutGrid)) {
    const mention = identify(name);
    const {datum, family, zone} =
      (name.epsg ?? name.sosi) ? (mention?.system?.entry ?? name) : name;
    const isInSentence = !name.isStatement;
    // WGS84 alone is mostly talk of GNSS, and changes no position.
    const loneDatum = !mention && datum !== 'WGS84' && datum;
    if (name.role === 'denied') {
      if (family ?? zone ?? datum === 'ED50') mentions.denied.push({datum, family, zone});
    } else if (name.role === 'source') {
      if (mention) mentions.convertedFrom.push(mention);
      else if (loneDatum) mentions.convertedFrom.push({label: loneDatum, system: null});
      // "Fra ED50 UTM33 til EUREF89" changes the datum, and leaves the zone as it was.
      if (hasTargetDatum && family === 'utm') mentions.hints.push({family, zone});
    } else if (mention) {
      mentions.systems.push({...mention, isInSentence, isTarget: name.role === 'target'});
    } else {
      if (loneDatum) mentions.datums.push({datum: loneDatum, isInSentence});
      if (family ?? zone)
        mentions.hints.push(isInSentence ? {family, zone} : {datum, family, zone});
    }
  }
  return {...mentions, heightDatum: chooseHeightDatum(names)};
}

function isAboutGrid(name: Name): boolean {
  const code = name.epsg ?? name.sosi;
  if (name.height || (code !== undefined && (!isHorizontalCode(code) || isGnssCode(code))))
    return false;
  // "Målt med GNSS i UTM33" is about the grid all the same.
  return (
    !name.isAboutOtherData ||
    name.datum === 'ED50' ||
    Boolean(name.zone ?? identify(name)?.system?.entry?.zone)
  );
}

/** `null` for less than a whole name. */
function identify({epsg, sosi, foreign, datum, family, zone, band}: Name): Mention | null {
  if (epsg) return {label: `EPSG:${epsg}`, system: findEpsgSystem(epsg)};
  if (sosi) return readSystemCode(sosi);
  if (foreign) return {label: foreign, system: null};
  // "Sone 32" is a system only with a datum, since a site has zones of its own.
  const grid = family ?? (datum && zone && zone > 30 ? 'utm' : null);
  if (!zone || !grid) return null;
  const inZone = CATALOGUE.filter(entry => entry.family === grid && entry.zone === zone);
  const entry = inZone.find(candidate => candidate.datum === datum) ?? inZone[0];
  if (entry && (band !== 'S' || grid !== 'utm')) {
    const isDatumAssumed = grid === 'utm' && !datum;
    return {label: entry.name, system: getBuiltInSystem(entry), isDatumAssumed};
  }
  // "EUREF89 UTM 22" has K.sys for a zone, and "UTM32S" is likelier southern Norway than Gabon.
  const isForeign =
    datum === 'WGS84' || (datum ? !entry && zone >= 28 && zone <= 38 : band && zone !== 32);
  if (grid !== 'utm' || zone > 60 || !isForeign) return null;
  const system = datum === 'WGS84' ? findEpsgSystem((band === 'S' ? 32700 : 32600) + zone) : null;
  return {label: `UTM ${zone}${band ?? ''}`, system};
}

/** "Fastmerke H12 har høyde i NN1954" says nothing of the other heights. */
function chooseHeightDatum(names: readonly Name[]): HeightDatum | null {
  const list = (wanted: Name['role']): HeightDatum[] =>
    names.flatMap(({role, height, epsg, sosi, isStatement, isAboutAllHeights}) => {
      const code = epsg ?? sosi ?? 0;
      const counts =
        isStatement || isAboutAllHeights || role === 'target' || isHorizontalCode(code);
      return (role === wanted && counts && (height ?? findHeightDatum(code))) || [];
    });
  const plain = new Set(list('plain'));
  return list('target').at(-1) ?? (plain.size === 1 ? [...plain][0] : null);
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

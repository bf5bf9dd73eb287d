// Gathers what the options, the 01 row, the comments and the file's name say of a section's system.
import type {NamingSource} from '../../problems/system-facts.js';
import {findEpsgSystem, type CoordinateSystem} from '../systems/coordinate-system.js';
import type {HeightDatum} from '../systems/epsg-codes.js';
import {WGS84} from '../systems/transform.js';
import {mayBeZoneNumber} from './ksys-like-zone.js';
import {
  findStatedMentions,
  namesEd50,
  type LoneDatum,
  type Mention,
  type Mentions
} from './mentions.js';
import type {CrsAttributes} from './names.js';
import {readCode, type RowSystem} from './row-system.js';

/** Where something is said. */
export interface Citation {
  source: NamingSource;
  /** `null` for an option or the file's name. */
  line: number | null;
}

export type Evidence = Mention & Citation;

export type Comment = Mentions & {line: number};

/** What the rows of one section say of its system. */
export interface HeaderAndComments {
  /** From the 01 row. `code` is its K.sys: a number such as 22, or text such as "33N". */
  header: {code: number | string; date: string; line: number} | null;
  /** From the first row of a section in a point list or GeoJSON. */
  row: (RowSystem & {line: number}) | null;
  comments: Comment[];
}

/** All that is said of one section's system, by the file and the options. Strongest first. */
export interface Clues {
  /** The systems that are named in full, such as "UTM33" or K.sys 23. */
  evidence: Evidence[];
  /** Datums that are named without a zone. "Datum: ED50" comes before a mention in prose. */
  datums: (Citation & LoneDatum)[];
  hints: CrsAttributes[];
  /** What the file says that it was converted from. */
  convertedFrom: Evidence[];
  negated: (Citation & {attributes: CrsAttributes})[];
  heights: (Citation & {heightDatum: HeightDatum})[];
  /** The comment, or the cell of a list, that calls the grid local. */
  localGrid: Citation | undefined;
  /** Whether the 01 row has our writer's comment "K.sys 22 is a guess" below it. */
  isHeaderGuess: boolean;
  /**
   * Whether the 01 row's K.sys may be a mistake. K.sys 32, 33 and 35 mean ED50, but people type
   * them for the EUREF89 UTM zone of that number.
   */
  mayHeaderBeZone: boolean;
}

export interface CrsOptions {
  sourceCrs: CoordinateSystem | null;
  defaultCrs: CoordinateSystem | null;
  fileName: string;
  inferCrs: boolean;
  /** Longitude and latitude of a place near the site. */
  near: readonly number[] | null;
}

type CitedText = Partial<Mentions> & Citation;

/** Latitude and longitude are in WGS84, unless the file states another datum. */
const DEGREES: CitedText = {
  systems: [{label: WGS84.name, system: WGS84, isDatumAssumed: true}],
  source: 'default',
  line: null
};
const ED50_DEGREES = 4230;

export function gatherClues(
  {header, row, comments}: HeaderAndComments,
  inFileName: Mentions | null,
  options: CrsOptions
): Clues {
  // `sourceCrs` is how a user tells which grid a list calls "local".
  const cells = (row?.cells ?? []).filter(cell => !(cell.saysLocalGrid && options.sourceCrs));
  const texts: CitedText[] = [
    citeOption(options.sourceCrs, 'option'),
    {...(header && readHeaderCode(header.code)), source: 'header', line: header?.line ?? null},
    ...cells.map((cell): CitedText => ({...cell, source: 'header', line: row?.line ?? null})),
    ...comments.map((comment): CitedText => ({...comment, source: 'comment'})),
    {...inFileName, source: 'file-name', line: null},
    row?.isInDegrees && !options.defaultCrs?.isGeographic
      ? DEGREES
      : citeOption(options.defaultCrs, 'default')
  ];
  const collect = <Item>(list: (text: CitedText) => Item[] | undefined): (Item & Citation)[] =>
    texts.flatMap(text => {
      const {source, line} = text;
      return (list(text) ?? []).map(item => ({...item, source, line}));
    });
  const named = collect(({systems}) => systems);
  const datums = collect(({datums}) => datums).sort(
    (a, b) => Number(a.isInSentence) - Number(b.isInSentence)
  );
  const heights = collect(({heightDatum, otherHeightDatum, isHeightInSentence: isInSentence}) =>
    [heightDatum, otherHeightDatum].flatMap(each => (each ? {heightDatum: each, isInSentence} : []))
  ).sort((one, other) => rankSource(one) - rankSource(other));
  const saysEd50 = texts.some(text => text.source !== 'header' && namesEd50(text));
  const hasNn2000 = heights.some(
    ({source, heightDatum}) => source !== 'default' && heightDatum === 'NN2000'
  );
  return {
    evidence: named.map(each => applyStatedDatum(each, named, datums)).sort(compareStrength),
    datums,
    hints: collect(({hints}) => hints),
    convertedFrom: collect(({convertedFrom}) => convertedFrom),
    negated: collect(({systems, negated}) =>
      systems?.length ? [] : negated?.map(attributes => ({attributes}))
    ),
    heights,
    localGrid: texts.find(({saysLocalGrid}) => saysLocalGrid),
    isHeaderGuess:
      cells.some(({isGuess}) => isGuess) ||
      comments.some(({guessedCode, line}) => guessedCode === header?.code && line > header.line),
    mayHeaderBeZone:
      !saysEd50 &&
      (mayBeZoneNumber(header?.code, header?.date ?? '', hasNn2000) ||
        // A list has no date, and is taken to be recent.
        cells.some(({code}) => mayBeZoneNumber(code, '', true)))
  };
}

/**
 * The sources, strongest first. A comment ranks as `'comment'` if it is a statement, such as
 * "Kartgrunnlag: UTM33", and as `'sentence'` otherwise, such as "Trolig UTM33" (probably).
 */
const STRENGTH = ['option', 'header', 'comment', 'file-name', 'sentence', 'default'];

function rankSource({source, isInSentence}: Citation & {isInSentence?: boolean}): number {
  return STRENGTH.indexOf(isInSentence && source === 'comment' ? 'sentence' : source);
}

/**
 * Sorts by `STRENGTH`. A tie goes to the target of a conversion ("til UTM33", to UTM33), then to a
 * system in EUREF89, then to the name that comes first.
 */
function compareStrength(one: Evidence, other: Evidence): number {
  const rank = ({isTarget, system, ...cited}: Evidence): number =>
    rankSource(cited) * 4 + (isTarget ? 0 : 2) + (system?.entry?.datum === 'EUREF89' ? 0 : 1);
  return rank(one) - rank(other);
}

/** Moves a plain "UTM32", or degrees, to ED50 if the file also states "Datum: ED50" or "ED50 UTM32". */
function applyStatedDatum(evidence: Evidence, all: Evidence[], datums: LoneDatum[]): Evidence {
  const zone = evidence.system?.entry?.zone;
  if (!evidence.isDatumAssumed) return evidence;
  const sameZone = all.find(
    ({source, system, isDatumAssumed, isInSentence}) =>
      source !== 'default' &&
      !isDatumAssumed &&
      !isInSentence &&
      (!zone || system?.entry?.zone === zone)
  );
  const datum = datums.find(({isInSentence}) => !isInSentence) ?? sameZone?.system?.entry;
  const system = datum?.datum === 'ED50' && findEpsgSystem(zone ? 23000 + zone : ED50_DEGREES);
  return system ? {...evidence, system} : evidence;
}

function readHeaderCode(code: number | string): Partial<Mentions> | null {
  // A K.sys with a letter, such as 33N or U32, is no SOSI code, and is read as a UTM zone.
  if (typeof code === 'string')
    return findStatedMentions(code.replace(/^[UZ]?(?=3\d[NVW]?$)/i, 'UTM'));
  return readCode(code);
}

function citeOption(system: CoordinateSystem | null, source: NamingSource): CitedText {
  const systems = system ? [{label: system.id, system}] : [];
  return {systems, heightDatum: system?.heightDatum, source, line: null};
}

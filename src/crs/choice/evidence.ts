import {
  describeSystem,
  findEpsgSystem,
  type CoordinateSystem
} from '../systems/coordinate-system.js';
import {findHeightDatum, isHorizontalCode, type HeightDatum} from '../systems/epsg-codes.js';
import {mayBeZoneNumber} from './ksys-like-zone.js';
import {
  findMentions,
  findStatedMentions,
  hasTraits,
  isSameDatum,
  namesEd50,
  readSystemCode,
  type LoneDatum,
  type Mention,
  type Mentions
} from './mentions.js';
import type {Traits} from './names.js';

/** Why a coordinate system was chosen. */
export type CrsSource =
  'option' | 'header' | 'comment' | 'file-name' | 'default' | 'inferred' | 'gnss';

export interface Origin {
  source: CrsSource;
  /** `null` for what is not in the file. */
  line: number | null;
}

export type Evidence = Mention & Origin;

export type Comment = Mentions & {line: number};

/** What one part of a file says of its system. */
export interface Statements {
  /** K.sys, as a number or as text. */
  header: {code: number | string; date: string; line: number} | null;
  comments: Comment[];
}

/** All that is said of one part's system, by the file and the options. Strongest first. */
export interface Testimony {
  evidence: Evidence[];
  /** Datums that are named without a system. */
  datums: (Origin & LoneDatum)[];
  hints: Traits[];
  /** What the file says that it was converted from. */
  sources: Evidence[];
  denied: (Origin & {traits: Traits})[];
  heights: (Origin & {heightDatum: HeightDatum})[];
  /** The writer's comment marks K.sys as a guess. */
  isHeaderGuess: boolean;
  /** K.sys is 32, 33 or 35, and nothing else speaks for ED50. */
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

export const SOURCE_NAMES: Partial<Record<CrsSource, string>> = {
  option: 'kof.sourceCrs',
  header: 'the header',
  comment: 'a comment',
  'file-name': 'the file name',
  default: 'kof.defaultCrs'
};

type Witness = Partial<Mentions> & Origin;

/** `inName` is what the file name says. */
export function gatherTestimony(
  {header, comments}: Statements,
  inName: Mentions | null,
  options: CrsOptions
): Testimony {
  const witnesses: Witness[] = [
    citeOption(options.sourceCrs, 'option'),
    {...(header && readHeaderCode(header.code)), source: 'header', line: header?.line ?? null},
    ...comments.map((comment): Witness => ({...comment, source: 'comment'})),
    {...inName, source: 'file-name', line: null},
    citeOption(options.defaultCrs, 'default')
  ];
  const collect = <Item>(list: (witness: Witness) => Item[] | undefined): (Item & Origin)[] =>
    witnesses.flatMap(witness => {
      const {source, line} = witness;
      return (list(witness) ?? []).map(item => ({...item, source, line}));
    });
  const named = collect(({systems}) => systems);
  const datums = collect(({datums}) => datums).sort(
    (a, b) => Number(a.isInSentence) - Number(b.isInSentence)
  );
  const heights = collect(({heightDatum}) => (heightDatum ? [{heightDatum}] : []));
  const saysEd50 = witnesses.some(witness => witness.source !== 'header' && namesEd50(witness));
  const hasNn2000 = heights.some(
    ({source, heightDatum}) => source !== 'default' && heightDatum === 'NN2000'
  );
  return {
    evidence: named.map(each => applyStatedDatum(each, named, datums)).sort(compareStrength),
    datums,
    hints: collect(({hints}) => hints),
    sources: collect(({sources}) => sources),
    denied: collect(({systems, denied}) =>
      systems?.length ? [] : denied?.map(traits => ({traits}))
    ),
    heights,
    isHeaderGuess: comments.some(
      ({guessedCode, line}) => guessedCode === header?.code && line > header.line
    ),
    mayHeaderBeZone: !saysEd50 && mayBeZoneNumber(header?.code, header?.date ?? '', hasNn2000)
  };
}

const STRENGTH = ['option', 'header', 'comment', 'file-name', 'sentence', 'default'];

/** Within a source, a name behind "til" comes first, then EUREF89, then the first in the file. */
function compareStrength(one: Evidence, other: Evidence): number {
  const rank = ({source, isInSentence, isTarget, system}: Evidence): number =>
    STRENGTH.indexOf(isInSentence && source === 'comment' ? 'sentence' : source) * 4 +
    (isTarget ? 0 : 2) +
    (system?.entry?.datum === 'EUREF89' ? 0 : 1);
  return rank(one) - rank(other);
}

/** "UTM32" is ED50 when a statement says "Datum: ED50" or "ED50 UTM32". */
function applyStatedDatum(evidence: Evidence, all: Evidence[], datums: LoneDatum[]): Evidence {
  const zone = evidence.system?.entry?.zone;
  if (!evidence.isDatumAssumed || !zone) return evidence;
  const sameZone = all.find(
    ({source, system, isDatumAssumed, isInSentence}) =>
      source !== 'default' && !isDatumAssumed && !isInSentence && system?.entry?.zone === zone
  );
  const datum = datums.find(({isInSentence}) => !isInSentence) ?? sameZone?.system?.entry;
  const system = datum?.datum === 'ED50' && findEpsgSystem(23000 + zone);
  return system ? {...evidence, system} : evidence;
}

function readHeaderCode(code: number | string): Partial<Mentions> | null {
  // A zone with a letter, such as 33N or U32, is no SOSI code.
  if (typeof code === 'string')
    return findStatedMentions(code.replace(/^[UZ]?(?=3\d[NVW]?$)/i, 'UTM'));
  const systems = isHorizontalCode(code) ? [readSystemCode(code)] : [];
  return {systems, heightDatum: findHeightDatum(code)};
}

function citeOption(system: CoordinateSystem | null, source: CrsSource): Witness {
  const systems = system ? [{label: system.id, system}] : [];
  return {systems, heightDatum: system?.heightDatum, source, line: null};
}

/** Whether a mention allows `system`. */
export function agreesWith(mention: Mention, system: CoordinateSystem): boolean {
  if (mention.system?.id === system.id) return true;
  const [named, chosen] = [mention.system?.entry, system.entry];
  if (!named || !chosen || named.family !== chosen.family) return false;
  const isSameGrid =
    (named.family === 'degrees' && named.datum !== chosen.datum) ||
    (named.family === 'utm' && named.zone === chosen.zone);
  return isSameGrid && (mention.isDatumAssumed || isSameDatum(named.datum, chosen.datum));
}

/** Such as "the header says EUREF89 UTM 32 (EPSG:25832)". */
export function describeEvidence({source, system, label}: Evidence): string {
  return `${SOURCE_NAMES[source]} says ${system ? describeSystem(system) : label}`;
}

/** Whether a text names another system or datum than `system`, or denies it. */
export function speaksAgainst(mentions: Mentions, system: CoordinateSystem): boolean {
  const {systems, datums, denied} = mentions;
  const {entry} = system;
  return (
    systems.some(mention => !agreesWith(mention, system)) ||
    datums.some(({datum}) => (entry ? !isSameDatum(datum, entry.datum) : datum === 'ED50')) ||
    (systems.length === 0 && denied.some(traits => hasTraits(entry, traits)))
  );
}

/** Whether a comment would mislead in a file that is written in `system`. */
export function contradicts(comment: string, system: CoordinateSystem | null): boolean {
  const mentions = findMentions(comment);
  return mentions !== null && system !== null && speaksAgainst(mentions, system);
}

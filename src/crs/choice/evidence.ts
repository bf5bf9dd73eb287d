import type {Datum} from '../systems/catalogue.js';
import {
  describeSystem,
  findEpsgSystem,
  type CoordinateSystem
} from '../systems/coordinate-system.js';
import {findHeightDatum, isHorizontalCode, type HeightDatum} from '../systems/epsg-codes.js';
import {
  findMentions,
  hasTraits,
  isSameDatum,
  readSystemCode,
  type Mention,
  type Mentions
} from './mentions.js';
import type {Traits} from './phrases.js';

/** Why a coordinate system was chosen. */
export type CrsSource =
  'option' | 'header' | 'comment' | 'file-name' | 'default' | 'inferred' | 'gnss';

export interface Origin {
  source: CrsSource;
  /** `null` for what is not in the file. */
  line: number | null;
}

export interface Evidence extends Mention, Origin {
  isResult: boolean;
}

export type Comment = Mentions & {line: number};

/** What one part of a file says of its system. */
export interface Statements {
  /** K.sys, as a number or as text. */
  header: {code: number | string; line: number} | null;
  comments: Comment[];
}

/** All that is said of one part's system, by the file and the options. Strongest first. */
export interface Testimony {
  evidence: Evidence[];
  /** Datums that are named without a system. */
  datums: (Origin & {datum: Datum})[];
  hints: Traits[];
  denied: (Origin & {traits: Traits})[];
  heights: (Origin & {heightDatum: HeightDatum})[];
  /** The writer's comment marks K.sys as a guess. */
  isHeaderGuess: boolean;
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
  const byStrength = [...comments].sort((a, b) => Number(b.isResult) - Number(a.isResult));
  const witnesses: Witness[] = [
    citeOption(options.sourceCrs, 'option'),
    {...(header && readHeaderCode(header.code)), source: 'header', line: header?.line ?? null},
    ...byStrength.map((comment): Witness => ({...comment, source: 'comment'})),
    {...inName, source: 'file-name', line: null},
    citeOption(options.defaultCrs, 'default')
  ];
  const isEd50 = witnesses.find(({datum}) => datum)?.datum === 'ED50';
  const testimony: Testimony = {
    evidence: [],
    datums: [],
    hints: [],
    denied: [],
    heights: [],
    isHeaderGuess: comments.some(
      ({guessedCode, line}) => guessedCode === header?.code && line > header.line
    )
  };
  for (const witness of witnesses) {
    const {source, line, systems = [], isResult = false, datum, heightDatum} = witness;
    for (const mention of systems) {
      const system = isEd50 ? assumeEd50(mention) : mention.system;
      testimony.evidence.push({...mention, system, source, line, isResult});
    }
    if (datum && systems.length === 0) testimony.datums.push({datum, source, line});
    if (heightDatum) testimony.heights.push({heightDatum, source, line});
    testimony.hints.push(...(witness.hints ?? []));
    if (systems.length > 0) continue;
    for (const traits of witness.denied ?? []) testimony.denied.push({traits, source, line});
  }
  return testimony;
}

function readHeaderCode(code: number | string): Partial<Mentions> | null {
  // A zone with a letter, such as 33N or U32, is no SOSI code.
  if (typeof code === 'string') return findMentions(code.replace(/^[UZ]?(?=3\d[NVW]?$)/i, 'UTM'));
  const systems = isHorizontalCode(code) ? [readSystemCode(code)] : [];
  return {systems, heightDatum: findHeightDatum(code)};
}

function citeOption(system: CoordinateSystem | null, source: CrsSource): Witness {
  const systems = system ? [{label: system.id, system, isDatumAssumed: false}] : [];
  return {systems, heightDatum: system?.heightDatum, source, line: null};
}

function assumeEd50({system, isDatumAssumed}: Mention): CoordinateSystem | null {
  return (isDatumAssumed && findEpsgSystem(23000 + (system?.entry?.zone ?? 0))) || system;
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
  const {systems, datum, denied} = mentions;
  if (systems.length > 0) return systems.some(mention => !agreesWith(mention, system));
  const {entry} = system;
  if (!entry) return datum === 'ED50';
  return (
    (datum !== null && !isSameDatum(datum, entry.datum)) ||
    denied.some(traits => hasTraits(entry, traits))
  );
}

/** Whether a comment would mislead in a file that is written in `system`. */
export function contradicts(comment: string, system: CoordinateSystem | null): boolean {
  const mentions = findMentions(comment);
  return mentions !== null && system !== null && speaksAgainst(mentions, system);
}

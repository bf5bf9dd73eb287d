import {
  describeSystem,
  findEpsgSystem,
  type CoordinateSystem
} from '../systems/coordinate-system.js';
import {findMentions, readSystemCode, type Mention, type Mentions} from './mentions.js';

/** Why a coordinate system was chosen. */
export type CrsSource =
  'option' | 'header' | 'comment' | 'file-name' | 'default' | 'inferred' | 'gnss';

export interface Evidence extends Mention {
  source: CrsSource;
  /** `null` for what is not in the file. */
  line: number | null;
}

/** What one part of a file says of its system. */
export interface Statements {
  header: {code: number; line: number} | null;
  comments: (Mentions & {line: number})[];
}

export interface CrsOptions {
  sourceCrs: CoordinateSystem | null;
  defaultCrs: CoordinateSystem | null;
  fileName: string;
  inferCrs: boolean;
  /** Longitude and latitude of a place near the site. */
  near: readonly number[] | null;
}

const SOURCE_NAMES: Partial<Record<CrsSource, string>> = {
  option: 'kof.sourceCrs',
  header: 'the header',
  comment: 'a comment',
  'file-name': 'the file name',
  default: 'kof.defaultCrs'
};

/** Lists all that names a system, strongest first. */
export function listEvidence({header, comments}: Statements, options: CrsOptions): Evidence[] {
  const inName = findMentions(options.fileName);
  const evidence: Evidence[] = [
    ...citeOption(options.sourceCrs, 'option'),
    ...(header ? cite([readSystemCode(header.code)], 'header', header.line) : []),
    ...comments.flatMap(({systems, line}) => cite(systems, 'comment', line)),
    ...cite(inName?.systems ?? [], 'file-name', null),
    ...citeOption(options.defaultCrs, 'default')
  ];
  const isEd50 = [inName, ...comments].some(mentions => mentions?.namesEd50Alone);
  return isEd50 ? evidence.map(assumeEd50) : evidence;
}

function cite(mentions: Mention[], source: CrsSource, line: number | null): Evidence[] {
  return mentions.map(mention => ({...mention, source, line}));
}

function citeOption(system: CoordinateSystem | null, source: CrsSource): Evidence[] {
  return system ? cite([{label: system.id, system, isDatumAssumed: false}], source, null) : [];
}

function assumeEd50(evidence: Evidence): Evidence {
  const entry = evidence.system?.entry;
  if (!evidence.isDatumAssumed || !entry) return evidence;
  return {...evidence, system: findEpsgSystem(23000 + (entry.epsg % 100)) ?? evidence.system};
}

/** Whether a mention allows `system`. EUREF89 and WGS84 count as one datum. */
export function agreesWith(mention: Mention, system: CoordinateSystem): boolean {
  if (mention.system?.id === system.id) return true;
  const [named, chosen] = [mention.system?.entry, system.entry];
  if (!named || !chosen || named.family !== chosen.family) return false;
  const isSameGrid =
    named.family === 'degrees' ||
    (named.family === 'utm' && (named.epsg - chosen.epsg) % 100 === 0);
  const isSameDatum = [named, chosen].every(({datum}) => datum === 'EUREF89' || datum === 'WGS84');
  return isSameGrid && (isSameDatum || mention.isDatumAssumed);
}

/** Such as "the header says EUREF89 UTM 32 (EPSG:25832)". */
export function describeEvidence({source, system, label}: Evidence): string {
  return `${SOURCE_NAMES[source]} says ${system ? describeSystem(system) : label}`;
}

/** Whether a comment would mislead in a file that is written in `system`. */
export function contradicts(comment: string, system: CoordinateSystem | null): boolean {
  const mentions = findMentions(comment);
  if (!mentions || !system) return false;
  if (mentions.namesEd50Alone) return system.entry?.datum !== 'ED50';
  return mentions.systems.some(mention => !agreesWith(mention, system));
}

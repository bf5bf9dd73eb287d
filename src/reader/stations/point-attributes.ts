// Decides which attributes a point gets when several rows make it, and warns of those it loses.
import type {WarningLog} from '../../problems/warning-log.js';
import type {AttributeName, KOFAttributes} from '../records/attributes.js';
import {ATTRIBUTE_CODES} from '../records/coded-attributes.js';
import type {SetUpRecord, SightRecord} from '../records/records.js';

interface AttributedRow {
  name: string;
  line: number;
  fcode?: string;
  attributes: KOFAttributes | null;
}

/**
 * Attributes that are never reported as lost. A calculation code and a remark only describe their
 * own row, and the lengths of an ABC pole still apply to the rows below.
 */
const NEVER_LOST: readonly string[] = ['calcCode', 'remark', 'abcPole'];
/** The attributes of an 08 160 row. */
const QUALITY: readonly AttributeName[] = ['qualityMethod', 'qualityAccuracy', 'qualityVisibility'];

/**
 * The quality that a point inherits from the 08 160 row above its set-up's 02 row. `null` if there
 * is no such row, or if the point has a quality of its own.
 */
export function getSharedQuality(
  {attributes}: SetUpRecord,
  own: KOFAttributes | null
): KOFAttributes | null {
  if (!attributes || own?.qualityMethod !== undefined) return null;
  const names = QUALITY.filter(name => attributes[name] !== undefined);
  return names.length > 0 ? Object.fromEntries(names.map(name => [name, attributes[name]])) : null;
}

/** Merges a set's sights to one point into one row. If attributes differ, the first wins. */
export function mergeRows(log: WarningLog, [first, ...repeats]: SightRecord[]): SightRecord {
  const merged = {...first};
  for (const repeat of repeats) {
    reportClashes(log, merged, repeat);
    merged.fcode ||= repeat.fcode;
    merged.attributes = {...repeat.attributes, ...merged.attributes};
  }
  return merged;
}

/** Warns of the attributes that a station, backsight or check loses because it gives no feature. */
export function reportUnusedAttributes(
  log: WarningLog,
  {name, line, attributes}: AttributedRow,
  role: 'known-station' | 'backsight' | 'check'
): void {
  const used: readonly string[] = role === 'known-station' ? QUALITY : [];
  const lost = Object.keys(attributes ?? {}).filter(
    key => !NEVER_LOST.includes(key) && !used.includes(key)
  );
  if (lost.length > 0) log.report(line, {kind: 'attributes-unused', name, role, attributes: lost});
}

/**
 * Warns if two rows of one point disagree on the feature code or an 08 attribute. GNSS quality and
 * remarks are expected to differ, and are not compared.
 */
export function reportClashes(
  log: WarningLog,
  kept: Omit<AttributedRow, 'line'>,
  other: AttributedRow
): void {
  const names: AttributeName[] = [
    ...ATTRIBUTE_CODES.flatMap(code => code.names),
    'otherAttributes'
  ];
  const values = names
    .filter(name => !NEVER_LOST.includes(name))
    .map(name => [name, kept.attributes?.[name], other.attributes?.[name]]);
  const clashes = [['fcode', kept.fcode || undefined, other.fcode || undefined], ...values]
    .filter(([, own, lost]) => own !== undefined && lost !== undefined && own !== lost)
    .map(([property, own, lost]) => ({property: `${property}`, kept: `${own}`, lost: `${lost}`}));
  if (clashes.length > 0)
    log.report(other.line, {kind: 'attributes-clash', name: kept.name, clashes});
}

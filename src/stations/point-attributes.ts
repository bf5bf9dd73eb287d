// Which attributes a point gets when several rows make it, and warnings about those that it does not get.
import type {WarningLog} from '../problems/warning-log.js';
import type {AttributeName, KOFAttributes} from '../records/attributes.js';
import {ATTRIBUTE_CODES} from '../records/coded-attributes.js';
import type {SetUpRecord, SightRecord} from '../records/records.js';

interface AttributedRow {
  name: string;
  line: number;
  fcode?: string;
  attributes: KOFAttributes | null;
}

/** The row's own fields are about the sight, and a pole holds for the rows below. */
const NEVER_LOST: readonly string[] = ['calcCode', 'remark', 'abcPole'];
/** Those of an 08 160 row. */
const QUALITY: readonly AttributeName[] = ['qualityMethod', 'qualityAccuracy', 'qualityVisibility'];

/** What the 08 160 above an 02 row gives to a point of that set-up that has none of its own. */
export function getSharedQuality(
  {attributes}: SetUpRecord,
  own: KOFAttributes | null
): KOFAttributes | null {
  if (!attributes || own?.qualityMethod !== undefined) return null;
  const names = QUALITY.filter(name => attributes[name] !== undefined);
  return names.length > 0 ? Object.fromEntries(names.map(name => [name, attributes[name]])) : null;
}

/** One row for all the sights of a set to one point. Where they disagree, the first wins. */
export function mergeRows(log: WarningLog, [first, ...repeats]: SightRecord[]): SightRecord {
  const merged = {...first};
  for (const repeat of repeats) {
    reportClashes(log, merged, repeat);
    merged.fcode ||= repeat.fcode;
    merged.attributes = {...repeat.attributes, ...merged.attributes};
  }
  return merged;
}

/** For a row that is used, but gives no feature to carry its 08 and quality rows. */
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

/** For two rows of one point. Their quality rows and remarks are expected to differ. */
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

import {quote} from '../problems/quote.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {AttributeName, KOFAttributes} from '../records/attributes.js';
import {ATTRIBUTE_CODES} from '../records/coded-attributes.js';

interface Row {
  name: string;
  line: number;
  fcode?: string;
  attributes: KOFAttributes | null;
}

/** The row's own fields are about the sight, and a pole holds for the rows below. */
const NEVER_LOST: readonly string[] = ['calcCode', 'remark', 'abcPole'];

/** For a row that is used, but gives no feature to carry its 08 and quality rows. */
export function reportUnusedAttributes(
  log: WarningLog,
  {name, line, attributes}: Row,
  role: string,
  used: readonly string[] = []
): void {
  const lost = Object.keys(attributes ?? {}).filter(
    key => !NEVER_LOST.includes(key) && !used.includes(key)
  );
  if (lost.length === 0) return;
  const message = `Attribute left out: ${role} gives no feature, so ${quote(name)} does not get ${lost.join(', ')}. Move the attribute to the row that gives the point.`;
  log.add('stray-attribute', line, message);
}

/** For two rows of one point. Their quality rows and remarks are expected to differ. */
export function reportClashes(log: WarningLog, kept: Omit<Row, 'line'>, other: Row): void {
  const names: AttributeName[] = ATTRIBUTE_CODES.flatMap(code => code.names);
  const pairs = [...names, 'otherAttributes' as const]
    .filter(name => !NEVER_LOST.includes(name))
    .map(name => [name, kept.attributes?.[name], other.attributes?.[name]]);
  const lost = [['code', kept.fcode || undefined, other.fcode || undefined], ...pairs]
    .filter(([, own, value]) => own !== undefined && value !== undefined && own !== value)
    .map(([name, own, value]) => `${name} ${quote(`${own}`)}, not ${quote(`${value}`)}`);
  if (lost.length === 0) return;
  const message = `Attribute left out: two rows disagree, and ${quote(kept.name)} keeps ${lost.join(', and ')}. Make its rows agree.`;
  log.add('stray-attribute', other.line, message);
}

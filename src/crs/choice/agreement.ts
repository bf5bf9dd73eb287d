// Whether what a text says fits a system.
import type {CatalogueEntry, Datum} from '../systems/catalogue.js';
import type {CoordinateSystem} from '../systems/coordinate-system.js';
import type {Mention, Mentions} from './mentions.js';
import type {CrsAttributes} from './names.js';

/** EUREF89 and WGS84 count as one datum. */
export function isSameDatum(one: Datum, other: Datum): boolean {
  return one === other || [one, other].every(datum => datum === 'EUREF89' || datum === 'WGS84');
}

export function hasAttributes(
  entry: CatalogueEntry | null,
  {datum, family, zone}: CrsAttributes
): boolean {
  return (
    entry !== null &&
    (!datum || isSameDatum(datum, entry.datum)) &&
    (!family || family === entry.family) &&
    (!zone || zone === entry.zone)
  );
}

/**
 * Whether a name can mean `system`. "UTM32" agrees with zone 32 in any datum. "EUREF89 UTM32" also
 * agrees with WGS84 UTM 32.
 */
export function agreesWith(
  mention: Pick<Mention, 'system' | 'isDatumAssumed'>,
  system: CoordinateSystem
): boolean {
  if (mention.system?.id === system.id) return true;
  const [named, chosen] = [mention.system?.entry, system.entry];
  if (!named || !chosen || named.family !== chosen.family) return false;
  // Degrees in EUREF89 agree with degrees in WGS84. The `!==` keeps apart NGO1948's two systems in
  // degrees, of which one counts longitude from Oslo, and the other from Greenwich.
  const isSameGrid =
    (named.family === 'degrees' && named.datum !== chosen.datum) ||
    (named.family === 'utm' && named.zone === chosen.zone);
  return isSameGrid && (mention.isDatumAssumed || isSameDatum(named.datum, chosen.datum));
}

/** Whether a text names another system or datum than `system`, or denies it. */
export function contradicts(mentions: Mentions, system: CoordinateSystem): boolean {
  const {systems, datums, negated} = mentions;
  const {entry} = system;
  return (
    systems.some(mention => !agreesWith(mention, system)) ||
    datums.some(({datum}) => (entry ? !isSameDatum(datum, entry.datum) : datum === 'ED50')) ||
    (systems.length === 0 && negated.some(attributes => hasAttributes(entry, attributes)))
  );
}

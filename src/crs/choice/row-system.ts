// What a row of a point list, or a feature of GeoJSON, says of its own coordinate system.
import {
  findEpsgSystem,
  resolveSystem,
  type CoordinateSystem
} from '../systems/coordinate-system.js';
import {findHeightDatum, isHorizontalCode} from '../systems/epsg-codes.js';
import type {XY} from '../systems/transform.js';
import {findMentions, findStatedMentions, readSystemCode, type Mentions} from './mentions.js';
import {GUESSED_SUFFIX, LOCAL_GRID_CELL} from './own-comments.js';

/** What one cell says. It is as strong as the K.sys of an 01 row. */
export interface SystemCell extends Partial<Mentions> {
  /** The SOSI or EPSG code, if the cell gives one. */
  code?: number;
  /** Whether our CSV writer has marked the system as a guess. */
  isGuess?: boolean;
}

/** The evidence of one row. It holds for the rows below too, until another row has its own. */
export interface RowSystem {
  /** A row can have several, such as a datum, a zone and a height system. */
  cells: SystemCell[];
  /** Whether the coordinates are known to be latitude and longitude, in some datum. */
  isInDegrees?: boolean;
  /** A longitude and latitude that the file gives. They help a guess, as the option `near` does. */
  near?: XY;
}

/**
 * What a column's heading says that its cells are:
 * - `code`: systems, and a number is a code, as under "EPSG".
 * - `system`: perhaps systems. Under "System", a number may also be that of a pipe network.
 * - `zone`: zones, as under "UTM-sone".
 * - `other`: anything. A cell then counts only if it holds nothing but a system's name.
 */
export type SystemHeading = 'code' | 'system' | 'zone' | 'other';

/** The start of a PROJ string or WKT. */
const DEFINITION = /^\+proj=|^[A-Z_]+\[/;
/** A zone such as "33V". A program that takes it for a number may write "33.0". */
const ZONE = /^(\d\d?)(?:[.,]0+| ?[NVWX])?$/i;
const UTM_ZONES = {first: 29, last: 37};
const MAX_LABEL_LENGTH = 60;

/** Reads a cell of a list. Gives `null` if it says nothing of a system. */
export function readSystemCell(text: string, kind: SystemHeading, heading = ''): SystemCell | null {
  if (DEFINITION.test(text)) return readDefinition(text);
  if (text.endsWith(GUESSED_SUFFIX)) {
    const cell = readSystemCell(text.slice(0, -GUESSED_SUFFIX.length), kind, heading);
    return cell && {...cell, isGuess: true};
  }
  const [, label, digits] = /^(EPSG: ?)?(\d{1,6})(?:[.,]0+)?$/i.exec(text) ?? [];
  const code = Number(digits);
  if (label || (digits && (kind === 'code' || (kind === 'system' && findEpsgSystem(code)))))
    return readCode(code);
  if (kind === 'other') return keepIfStated(findMentions(text));
  if (LOCAL_GRID_CELL.test(text)) return kind === 'zone' ? null : {saysLocalGrid: true};
  const zone = Number(ZONE.exec(text)?.[1]);
  if (!zone || (kind === 'system' && digits)) return keepIfStated(findStatedMentions(text));
  // "Sone" with a low number is likelier a part of the building site than an NTM zone.
  const isUtm = zone >= UTM_ZONES.first && zone <= UTM_ZONES.last;
  return (
    keepIfStated(findStatedMentions(`${heading} ${zone}`)) ??
    (isUtm ? findStatedMentions(`UTM ${zone}`) : null)
  );
}

/** Reads a SOSI code or an EPSG code. */
export function readCode(code: number): SystemCell {
  const systems = isHorizontalCode(code) ? [readSystemCode(code)] : [];
  return {code, systems, heightDatum: findHeightDatum(code)};
}

/** The evidence for a system that is already known. */
export function toSystemCell(system: CoordinateSystem): SystemCell {
  const code = Number(/^EPSG:(\d+)$/.exec(system.id)?.[1]) || undefined;
  return {code, systems: [{label: system.id, system}], heightDatum: system.heightDatum};
}

function readDefinition(text: string): SystemCell {
  try {
    return toSystemCell(resolveSystem(text, 'system'));
  } catch {
    // It is left to the choice to refuse the file, since `sourceCrs` may overrule the cell.
    return {systems: [{label: text.slice(0, MAX_LABEL_LENGTH), system: null}]};
  }
}

function keepIfStated(mentions: Mentions | null): Mentions | null {
  if (!mentions) return null;
  const names = [...mentions.systems, ...mentions.datums];
  const isStated = names.length > 0 ? !names[0].isInSentence : mentions.heightDatum !== null;
  return isStated ? mentions : null;
}

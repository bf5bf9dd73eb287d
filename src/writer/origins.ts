import {readSystemCode} from '../crs/choice/mentions.js';
import type {HeightDatum, KOFPart} from '../crs/choice/result.js';
import {resolveSystem, type CoordinateSystem} from '../crs/systems/coordinate-system.js';
import {WGS84} from '../crs/systems/transform.js';
import {KEEP_GRID, type KOFMetadata} from '../reader/table/metadata.js';
import {isCrsMember, readCrsMember} from './crs-member.js';
import type {AnyFeature} from './flatten.js';

/** The column of our CSV, and the property of our GeoJSON, that names a point's height system. */
export const HEIGHT_SYSTEM = 'heightSystem';

/** What is known of a feature's coordinates. */
export interface Origin {
  /**
   * The system that its geometry is in. `null` if it was read with `targetCrs: 'source'` from a
   * file whose grid is not known.
   */
  current: CoordinateSystem | null;
  /** The system that the feature was measured in, if that is known. */
  grid: CoordinateSystem | null;
  /** Whether to write in `grid` by default. False for a GNSS file, and for GeoJSON in degrees. */
  isGridWritten: boolean;
  isGuess: boolean;
  /** Whether the app chose the system with `sourceCrs`, which overrides what the file says. */
  isChosen: boolean;
  /** Whether the feature is from a file that was made by joining several files. */
  isFromJoinedFile: boolean;
  heightDatum: HeightDatum | null;
  /** The K.sys code in the source file's 01 row. `null` unless the system was taken from it. */
  headerCode: number | null;
  /**
   * The K.sys of the source file's 01 row, if it names a local or town grid. We have no definition
   * of such a grid, so the writer can only copy its code.
   */
  localCode: number | null;
}

/** The names of the systems that are guesses, each once. */
export function listGuessedSystems(origins: Iterable<Origin>): string[] {
  return [...new Set([...origins].flatMap(({isGuess, grid}) => (isGuess && grid?.name) || []))];
}

/**
 * Finds each feature's `Origin`, from the table's metadata and any GeoJSON `crs` member. If the
 * table was read from joined files, `lineNumber` says which of them the feature is from.
 */
export class Origins {
  private readonly parts: KOFPart[];
  private readonly known = new Map<unknown, Origin>();
  private partIndex = 0;

  constructor(
    private readonly metadata: Partial<KOFMetadata>,
    private readonly crsMember: unknown
  ) {
    const {parts, crs, header, heightDatum = null} = metadata;
    const whole: KOFPart = {
      line: 1,
      crs: crs?.id ?? null,
      source: crs?.source ?? null,
      coordinateSystem: header?.coordinateSystem ?? null,
      heightDatum
    };
    this.parts = Array.isArray(parts) && parts.length > 1 ? parts : [whole];
  }

  /**
   * A feature without a `lineNumber`, such as one that an app added, is taken to be from the same
   * part of the file as the feature before it.
   */
  find(feature: AnyFeature | undefined): Origin {
    const {lineNumber, [HEIGHT_SYSTEM]: named} = (feature?.properties ?? {}) as Record<
      string,
      unknown
    >;
    if (typeof lineNumber === 'number') this.partIndex = this.findPart(lineNumber);
    let part = this.parts[this.partIndex];
    // GeoJSON from `writeSurvey` has no metadata, and names the height system in each feature.
    const namesHeights = !part.heightDatum && (named === 'NN2000' || named === 'NN1954');
    if (namesHeights) part = {...part, heightDatum: named};
    const member = [feature?.geometry?.crs, feature?.crs, this.crsMember].find(isCrsMember);
    const key = member || namesHeights ? JSON.stringify([member, part]) : part;
    const origin = this.known.get(key) ?? this.describe(part, member);
    this.known.set(key, origin);
    return origin;
  }

  private findPart(line: number): number {
    let [low, high] = [0, this.parts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.parts[middle].line <= line) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private describe({crs, source, coordinateSystem, heightDatum}: KOFPart, member: unknown): Origin {
    const {targetCrs = WGS84.id} = this.metadata;
    const readFrom = crs ? resolveSystem(crs, 'metadata.crs') : null;
    const stated = member ? readCrsMember(member) : null;
    const isLocal = coordinateSystem !== null && !readSystemCode(coordinateSystem).system;
    const grid = readFrom ?? (stated?.isMetric ? stated : null);
    return {
      current:
        stated ??
        (targetCrs === KEEP_GRID ? readFrom : resolveSystem(targetCrs, 'metadata.targetCrs')),
      grid,
      isGridWritten: grid !== null && source !== 'gnss',
      isGuess: source === 'inferred',
      isChosen: source === 'option',
      isFromJoinedFile: this.parts.length > 1,
      heightDatum: heightDatum ?? stated?.heightDatum ?? null,
      headerCode: source === 'header' ? coordinateSystem : null,
      localCode: isLocal ? coordinateSystem : null
    };
  }
}

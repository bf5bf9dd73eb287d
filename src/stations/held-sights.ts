import type {FeatureText, Turn} from '../placing/items.js';
import type {SightRecord} from '../records/records.js';
import type {CodeKind} from './program-codes.js';
import type {SightSet} from './sets.js';
import {findLack, type Sight} from './sight.js';

/** An orientation and its sets: the sights that wait until they can be solved together. */
export class HeldSights {
  /** The backsights and checks above the first set. */
  readonly singles: Sight[] = [];
  readonly sets: SightSet[] = [];
  /** Sights with angles only, to names without a position: backsights that are of no use. */
  readonly unknown: SightRecord[] = [];
  /** Below an 09 39, only a further set can follow. */
  isClosed = false;
  rowCount = 0;
  /** The new points of the sets, each with the 12 rows above its sights. */
  private readonly newPoints = new Map<string | number, FeatureText[]>();
  /** The 12 rows that no sight to a new point has followed yet. */
  private readonly texts: FeatureText[] = [];
  /** The backsights since the latest set began, or all before the first: whether each has a distance. */
  private readonly backsights = new Map<string, boolean>();

  startSet(isHalf: boolean): void {
    this.isClosed = false;
    this.backsights.clear();
    this.sets.push({isHalf, sights: []});
  }

  /** Returns false for the first sight to a new point outside a set, which ends the orientation. */
  add(sight: Sight): boolean {
    const {record, known, isCheck, ownRow, reading} = sight;
    const isNew = !known && !isCheck;
    const set = this.sets.at(-1);
    if (set) {
      set.sights.push(sight);
      if (isNew && !ownRow) {
        const texts = this.newPoints.get(getPointKey(record)) ?? [];
        this.newPoints.set(getPointKey(record), [...texts, ...this.takeTexts()]);
      }
    } else if (!isNew) {
      this.singles.push(sight);
    } else if (findLack(reading) === 'distance') {
      this.unknown.push(record);
    } else {
      return false;
    }
    return true;
  }

  addText(text: FeatureText): void {
    this.texts.push(text);
  }

  /** Counts a sight to a known point towards `hasEnoughBacksights`. A check does not count. */
  countBacksight({record: {name}, known, isCheck, reading}: Sight): void {
    if (!known || isCheck) return;
    this.backsights.set(name, this.backsights.get(name) || findLack(reading) === null);
  }

  /** A known station needs one, and a free station two with distances or three without. */
  hasEnoughBacksights(isFreeStation: boolean): boolean {
    const {size} = this.backsights;
    if (!isFreeStation) return size > 0;
    return size > 2 || (size === 2 && [...this.backsights.values()].every(Boolean));
  }

  isEndedByCode(kind: CodeKind): boolean {
    if (this.isClosed || kind === 'line-start') return true;
    if (kind === 'abc') return this.singles.length > 0 || this.sets.length > 0;
    return kind === 'line-end' && this.sets.length > 0;
  }

  /**
   * A position row among the sights may be there to give a backsight its position. So it ends them
   * only when their points must come first: in a line, or when it has the name of one.
   */
  isEndedByPosition(name: string | null, isLineOpen: boolean): boolean {
    return this.isClosed || (isLineOpen ? this.newPoints.size > 0 : this.newPoints.has(name ?? ''));
  }

  /** The first sight to each new point of the sets. */
  listNewPoints(): SightRecord[] {
    const left = new Set(this.newPoints.keys());
    return this.sets
      .flatMap(({sights}) => sights)
      .filter(({record, known, isCheck}) => !known && !isCheck && left.delete(getPointKey(record)))
      .map(({record}) => record);
  }

  /** For a point that is about to go on. Returns the 12 rows that must go before it. */
  releasePoint(point: Turn): FeatureText[] {
    const texts = this.newPoints.get(getPointKey(point)) ?? [];
    this.newPoints.delete(getPointKey(point));
    return texts;
  }

  takeTexts(): FeatureText[] {
    return this.texts.splice(0);
  }
}

/** Rows without a name are not sights to one point. */
function getPointKey({name, line}: Turn | SightRecord): string | number {
  return name || line;
}

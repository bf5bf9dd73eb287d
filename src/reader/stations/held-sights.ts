import type {FeatureText, Turn} from '../placing/items.js';
import type {SightRecord} from '../records/records.js';
import type {CodeKind} from './program-codes.js';
import type {SightSet} from './sets.js';
import {findLack, type Sight} from './sight.js';

/** A set-up's backsights and sets, which wait here until they can be solved together. */
export class HeldSights {
  /** The backsights and checks above the first set. */
  readonly singles: Sight[] = [];
  readonly sets: SightSet[] = [];
  /** Sights that have neither a distance nor a known target. They cannot orient or give points. */
  readonly unknown: SightRecord[] = [];
  /** True below an 09 39, which ends the backsights. Only another set can then be added. */
  isClosed = false;
  rowCount = 0;
  /** The new points of the sets, each with the text rows (block 12) above its sights. */
  private readonly newPoints = new Map<string | number, FeatureText[]>();
  /** The text rows that still wait for a sight to a new point. */
  private readonly texts: FeatureText[] = [];
  /** Whether each backsight, by name, has a distance. It is emptied when a set starts. */
  private readonly backsights = new Map<string, boolean>();

  startSet(isHalf: boolean): void {
    this.isClosed = false;
    this.backsights.clear();
    this.sets.push({isHalf, sights: []});
  }

  /**
   * Holds a sight back, and returns true. A sight that measures a new point outside a set is not
   * held: it ends the backsights, and the result is false.
   */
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

  /** A known station needs one backsight. A free one needs two with distances, or three without. */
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
   * Whether a position row ends the wait, so that the held sights are solved first. Usually it does
   * not, since the row may just give the position of a backsight. It does in three cases:
   * - An 09 39 has ended the backsights.
   * - A line is open, and the sets have new points, which come before the row in that line.
   * - The row names one of the sets' new points.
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

  /** Forgets a point that is being passed on, and returns the text rows that go before it. */
  releasePoint(point: Turn): FeatureText[] {
    const texts = this.newPoints.get(getPointKey(point)) ?? [];
    this.newPoints.delete(getPointKey(point));
    return texts;
  }

  takeTexts(): FeatureText[] {
    return this.texts.splice(0);
  }
}

/** A row without a name is a point of its own, so its line number is its key. */
function getPointKey({name, line}: Turn | SightRecord): string | number {
  return name || line;
}

// Warnings that explain why a comparison has few pairs, or senseless ones. Its two sides are the
// planned table and the measured one.
import type {XY} from '../../crs/systems/transform.js';
import type {ExportProblem, Side} from '../../problems/en/exports.js';
import {pickExamples} from '../../problems/examples.js';
import {countLostRows} from '../../writer/source-table.js';
import type {KOFSurveyInput} from '../table-features.js';

/**
 * A measured point this many metres from its planned place is more than a surveying error. For
 * example, mistaking ED50 for EUREF89 moves a point about 200 m.
 */
const FAR = 100;
/**
 * When no points were paired, the surveys count as far apart if the gap between them is over this
 * many metres. It is more than `FAR`, since they may cover neighbouring sites.
 */
const FAR_WITHOUT_PAIRS = 10_000;
const NEARLY_ALL = 0.9;

export function checkSide(table: KOFSurveyInput, side: Side): ExportProblem[] {
  const count = countLostRows(table);
  const problems: ExportProblem[] = table.features.length > 0 ? [] : [{kind: 'side-empty', side}];
  return count > 0 ? [...problems, {kind: 'rows-not-compared', side, count}] : problems;
}

/** Warns when the two surveys lie far apart. `distances` has the distance within each pair. */
export function checkDistance(distances: number[], planned: XY[], measured: XY[]): ExportProblem[] {
  const far = distances.filter(distance => distance > FAR).sort((a, b) => a - b);
  if (far.length > 0 && far.length >= distances.length * NEARLY_ALL) {
    return [{kind: 'sides-far-apart', metres: Math.round(far[far.length >> 1])}];
  }
  if (distances.length > 0 || planned.length === 0 || measured.length === 0) return [];
  const metres = Math.round(measureBoxDistance(planned, measured));
  return metres > FAR_WITHOUT_PAIRS ? [{kind: 'sides-far-apart', metres}] : [];
}

/** The gap between the bounding boxes of the two sides; 0 if they overlap. */
function measureBoxDistance(...sides: [XY[], XY[]]): number {
  const gaps = [0, 1].map(axis => {
    const [one, other] = sides.map(places => ({
      least: places.reduce((least, place) => Math.min(least, place[axis]), Infinity),
      most: places.reduce((most, place) => Math.max(most, place[axis]), -Infinity)
    }));
    return Math.max(0, one.least - other.most, other.least - one.most);
  });
  return Math.hypot(...gaps);
}

/** Warns of unpaired names that differ only in case or blanks, such as "SK 1" and "sk1". */
export function checkSpelling(planned: string[], measured: string[]): ExportProblem[] {
  const simplify = (name: string): string => name.toLowerCase().replace(/\s/g, '');
  const spellings = new Map(measured.map(name => [simplify(name), name]));
  const alike = planned.filter(name => (spellings.get(simplify(name)) ?? name) !== name);
  return alike.length > 0 ? [{kind: 'names-nearly-alike', ...pickExamples(new Set(alike))}] : [];
}

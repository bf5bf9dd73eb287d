import type {SiteItem} from '../placing/items.js';
import {isComputed, type Vertex} from '../placing/vertex.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';
import {findGap} from './site-plane.js';

/** A position row and a computed point with the same name count as one place if this close. */
const DUPLICATE_NAME_METRES = 1;

/**
 * Makes each vertex a known point, once means and ABC poles have given it its final position. A
 * computed vertex is first compared with any position that a row or a control point gives for its
 * name. This stage holds nothing back.
 *
 * Stations are not added here. Their positions are final at once, so earlier stages add them.
 */
export class KnownPointRecorder implements Stage<SiteItem> {
  constructor(
    private readonly next: Stage<SiteItem>,
    private readonly context: StationContext
  ) {}

  push(item: SiteItem): void {
    if (item.type === 'vertex') {
      if (isComputed(item)) this.compareWithGiven(item);
      else if (this.context.stationLog.hasSolvedSetUp) this.checkForDuplicate(item);
      this.context.knownPoints.add(item);
    }
    this.next.push(item);
  }

  flush(): void {}

  /**
   * Warns of a point that is drawn twice, from its sight and from its position row. That happens
   * when the two are not adjacent, as in "03 A, 03 B, 05 A, 05 B".
   */
  private checkForDuplicate(row: Vertex): void {
    const {knownPoints, systems, log} = this.context;
    const {name, line} = row;
    const duplicate = knownPoints.findComputed(name);
    if (!duplicate || duplicate.line < (knownPoints.findInFile(name)?.line ?? 0)) return;
    if (findGap(duplicate, row, systems) < DUPLICATE_NAME_METRES) {
      log.report(line, {kind: 'point-twice', name, sightLine: duplicate.line});
    }
  }

  private compareWithGiven(vertex: Vertex): void {
    const given = this.context.knownPoints.findGiven(vertex.name);
    if (given) this.context.stationLog.addRemeasured(given, vertex);
  }
}

import type {SiteItem} from '../placing/items.js';
import {isComputed, type Vertex} from '../placing/vertex.js';
import type {Stage} from '../stage.js';
import type {StationContext} from './context.js';

/**
 * Makes each vertex a known point, once means and ABC poles have given it its final position. One
 * that was computed is first compared with the given point of its name. It holds nothing back.
 *
 * A station is final from the start, so the stage that finds it adds it to the known points.
 */
export class KnownPointRecorder implements Stage<SiteItem> {
  constructor(
    private readonly next: Stage<SiteItem>,
    private readonly context: StationContext
  ) {}

  push(item: SiteItem): void {
    if (item.type === 'vertex') {
      if (isComputed(item)) this.compareWithGiven(item);
      this.context.knownPoints.add(item);
    }
    this.next.push(item);
  }

  flush(): void {}

  private compareWithGiven(vertex: Vertex): void {
    const given = this.context.knownPoints.findGiven(vertex.name);
    if (given) this.context.stationLog.addRemeasured(given, vertex);
  }
}

import type {FeatureItem, SiteItem} from '../placing/items.js';
import {isComputed, type Vertex} from '../placing/vertex.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {Stage} from '../stage.js';
import {HeightCheck} from './height-check.js';
import {OutlierCheck} from './outlier-check.js';
import {checkZones} from './zone-check.js';

/**
 * Warns of sites, positions and heights that do not belong with the rest. It changes nothing, and
 * holds nothing back: a warning comes when enough rows have passed. An 01 row starts the checks
 * again.
 */
export class SiteCheck implements Stage<SiteItem> {
  private readonly gridOutliers: OutlierCheck;
  /** GNSS rows are checked separately from grid rows, since their positions are in degrees. */
  private readonly gnssOutliers: OutlierCheck;
  private readonly heights: HeightCheck;

  /** `isConverting` is false when the file's grid is kept. Where a site lands is then unchecked. */
  constructor(
    private readonly next: Stage<FeatureItem>,
    isConverting: boolean,
    log: WarningLog
  ) {
    this.gridOutliers = new OutlierCheck(log, clusters => {
      if (isConverting) checkZones(clusters, log);
    });
    this.gnssOutliers = new OutlierCheck(log);
    this.heights = new HeightCheck(log);
  }

  push(item: SiteItem): void {
    switch (item.type) {
      case 'vertex':
        this.check(item);
        break;
      // A free station is checked, since it is on the site. A GNSS base may well be far away.
      case 'station':
        if (isComputed(item.vertex)) this.check(item.vertex);
        break;
      case 'base-found':
        return this.getOutliers(item.vertex).markBase(item.vertex);
      case 'header':
        this.flush();
    }
    this.next.push(item);
  }

  flush(): void {
    this.gridOutliers.finish();
    this.gnssOutliers.finish();
    this.heights.finish();
  }

  private check(vertex: Vertex): void {
    this.getOutliers(vertex).add(vertex);
    this.heights.add(vertex);
  }

  private getOutliers(vertex: Vertex): OutlierCheck {
    return vertex.isInGrid ? this.gridOutliers : this.gnssOutliers;
  }
}

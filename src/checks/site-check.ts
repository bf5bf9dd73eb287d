import type {WarningLog} from '../problems/warning-log.js';
import type {Vertex} from '../geometry/shapes.js';
import {HeightCheck} from './height-check.js';
import {OutlierCheck} from './outlier-check.js';

/** Looks for positions and heights that do not belong with the rest. It changes nothing. */
export class SiteCheck {
  private readonly grid: OutlierCheck;
  /** Apart from the grid rows, since these are in degrees. */
  private readonly gnss: OutlierCheck;
  private readonly heights: HeightCheck;

  constructor(log: WarningLog) {
    this.grid = new OutlierCheck(log);
    this.gnss = new OutlierCheck(log);
    this.heights = new HeightCheck(log);
  }

  add(vertex: Vertex): void {
    (vertex.isInGrid ? this.grid : this.gnss).add(vertex);
    this.heights.add(vertex);
  }

  /** For a position that turns out to be a GNSS station, which may well be far from the site. */
  excuse(station: Vertex): void {
    (station.isInGrid ? this.grid : this.gnss).excuse(station);
  }

  /** Ends a file, or one of several that were joined. */
  finish(): void {
    this.grid.finish();
    this.gnss.finish();
    this.heights.finish();
  }
}

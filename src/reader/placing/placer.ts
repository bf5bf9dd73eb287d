import type {Problem, WarningLog} from '../../problems/warning-log.js';
import {findSawPeriod} from '../records/line-starts.js';
import {isGridBlock, isStationBlock, type PositionRecord} from '../records/records.js';
import {markInSaw, mayTakeTurn} from '../records/saw-check.js';
import type {Section, SectionItem} from '../sections/section.js';
import type {Stage} from '../stage.js';
import {GnssPlacer, isVectorBlock, listBaseNames} from './gnss-placer.js';
import {GridPlacer} from './grid-placer.js';
import {createMissingVertex, type PlacedItem} from './items.js';
import type {KnownPoints} from './known-points.js';
import type {PlacingSettings} from './settings.js';
import {Vertex, type Systems} from './vertex.js';

const [SET_UP_BLOCK, LAST_SIGHT_BLOCK] = [2, 4];

export interface PlacerContext {
  settings: PlacingSettings;
  systems: Systems;
  knownPoints: KnownPoints;
  log: WarningLog;
}

/** Turns grid and GNSS rows into vertices in the result's system. It holds nothing back. */
export class Placer implements Stage<SectionItem> {
  /** Counts the position rows that were readable, but could not be placed. */
  badRowCount = 0;
  hasGnssPositions = false;
  private grid: GridPlacer;
  private readonly gnss: GnssPlacer;
  /**
   * True to keep only grid rows, and false to keep only GNSS rows. The first position row decides.
   * It applies only when the result is in an unknown grid, which GNSS rows cannot be converted to.
   */
  private keepsGridRows: boolean | null = null;
  /** Above 0 while a saw or wave is open. */
  private sawPeriod = 0;

  constructor(
    private readonly next: Stage<PlacedItem>,
    private readonly context: PlacerContext
  ) {
    const {settings, systems, knownPoints, log} = context;
    const noSection = {choice: null, header: null, trusted: null};
    this.grid = new GridPlacer(noSection, settings.targetCrs, log);
    this.gnss = new GnssPlacer(systems, knownPoints);
  }

  push(record: SectionItem): void {
    if (record.type === 'position') this.addPosition(record);
    else this.addOther(record);
  }

  flush(): void {}

  /**
   * Returns the row's vertex, or why it has none. It must not keep `row`, since the fast lane
   * reuses that object for the next row.
   */
  place(row: PositionRecord): Vertex | Problem {
    const isGrid = isGridBlock(row.block);
    if (this.context.systems.result === null && isGrid !== (this.keepsGridRows ??= isGrid)) {
      return {kind: 'gnss-beside-unknown-grid'};
    }
    return isGrid ? this.grid.place(row) : this.gnss.place(row);
  }

  private addPosition(row: PositionRecord): void {
    const placed = this.place(row);
    if (!(placed instanceof Vertex)) this.leaveOut(row, placed);
    else if (placed.isInGrid) this.next.push(placed);
    else this.addGnssVertex(placed, row.block);
  }

  private leaveOut(row: PositionRecord, problem: Problem): void {
    this.badRowCount++;
    const isInSaw = this.sawPeriod > 0 && mayTakeTurn(row.block);
    this.context.log.report(row.line, isInSaw ? markInSaw(problem) : problem);
    if (!isStationBlock(row.block)) return this.next.push(createMissingVertex(row));
    this.gnss.loseBase(row.line);
    this.next.push({type: 'base-name', name: row.name});
  }

  private addGnssVertex(vertex: Vertex, block: number): void {
    const {gnss, next} = this;
    this.hasGnssPositions = true;
    if (isStationBlock(block)) {
      gnss.base = vertex;
      next.push({type: 'station', vertex});
      return this.context.knownPoints.add(vertex);
    }
    next.push(vertex);
    if (isVectorBlock(block) && gnss.base) {
      next.push({type: 'baseline', base: gnss.base, far: vertex});
    }
  }

  private addOther(record: Exclude<SectionItem, PositionRecord>): void {
    switch (record.type) {
      case 'section':
        return this.startSection(record.section);
      case 'gap':
        return this.addUnreadRow(record.block, record.line);
      case 'station-name':
        return this.selectBase(record.name, record.line);
      case 'switched-off':
        return this.context.knownPoints.addAbsent(record.name, 'switched-off', record.line);
      case 'crs-comment':
        return;
      case 'line-code':
        this.sawPeriod = findSawPeriod(record.code) ?? this.sawPeriod;
        break;
      case 'header':
        this.sawPeriod = 0;
        this.gnss.forgetBase();
    }
    this.next.push(record);
  }

  private startSection(section: Section): void {
    const {settings, systems, knownPoints, log} = this.context;
    const grid = section.choice?.system ?? null;
    const isGridChanging = systems.grid !== null && systems.grid.id !== grid?.id;
    this.next.push({type: 'section-end', isGridChanging});
    systems.grid = grid;
    systems.result = settings.targetCrs ?? grid;
    knownPoints.startSection();
    this.grid = new GridPlacer(section, settings.targetCrs, log);
  }

  private addUnreadRow(block: number, line: number): void {
    if (block === SET_UP_BLOCK) return this.next.push({type: 'bad-set-up'});
    if (isStationBlock(block)) return this.gnss.loseBase(line);
    const type = block <= LAST_SIGHT_BLOCK ? 'bad-sight' : 'missing-vertex';
    this.next.push({type, name: null, line, attributes: null});
  }

  private selectBase(fields: string, line: number): void {
    const names = listBaseNames(fields);
    // The base may be the point just above, which a later stage may still be holding back. This
    // item releases that point, so that `findBase` can find it.
    this.next.push({type: 'base-name', name: names[0]});
    this.gnss.findBase(names, line);
    if (this.gnss.base) this.next.push({type: 'base-found', vertex: this.gnss.base});
  }
}

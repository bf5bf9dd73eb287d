import {EUREF89} from '../crs/systems/transform.js';
import {quote} from '../problems/quote.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {Systems} from '../geometry/plane.js';
import {ShapeBuilder} from '../geometry/shape-builder.js';
import type {ShapeReceiver, Vertex} from '../geometry/shapes.js';
import type {KOFStation} from '../stations/station-report.js';
import {
  isGridBlock,
  isStationBlock,
  type KOFHeader,
  type PositionRecord
} from '../records/records.js';
import type {Section, SectionItem} from '../sections/section.js';
import type {Stage} from '../stage.js';
import {Drafter} from './drafter.js';
import {findStation, isVectorBlock, listStationNames, placeGnssRow} from './gnss-placer.js';
import {GridPlacer} from './grid-placer.js';
import {KnownPoints} from './known-points.js';
import {ABSENCE} from './position-ring.js';
import type {PlacingSettings} from './settings.js';
import {SightRowPairs, type PairedSight, type PlacedItem} from '../stations/sight-row-pairs.js';
import {TotalStation} from '../stations/total-station.js';

const LAST_TOTAL_STATION_BLOCK = 4;
const NO_STATION = 'has no station above it';

/** Gives each position its place in the result's system, and hands it on to become geometry. */
export class Placer implements Stage<SectionItem> {
  readonly shapes: ShapeBuilder;
  /** Rows that could be read, but had no place. */
  readonly rejected = {positions: 0};
  hasGnssPositions = false;
  private readonly systems: Systems;
  private readonly known: KnownPoints;
  private readonly drafter: Drafter;
  private readonly totalStation: TotalStation;
  private readonly pairs: SightRowPairs;
  /** Where vectors start, or why they cannot. */
  private station: Vertex | string = NO_STATION;
  private grid: GridPlacer;
  /** What the positions so far are in, when the grid is kept and is not known. */
  private unknownGridKind: 'grid' | 'gnss' | null = null;

  constructor(
    receiver: ShapeReceiver,
    private readonly settings: PlacingSettings,
    private readonly log: WarningLog
  ) {
    const {targetCrs, observations} = settings;
    const systems = (this.systems = {grid: null, result: targetCrs});
    this.shapes = new ShapeBuilder(receiver, settings, systems, log);
    this.known = new KnownPoints(settings, systems);
    this.drafter = new Drafter(observations, this.shapes, this.known.memory, systems, log);
    this.totalStation = new TotalStation(observations, this.known, this.drafter, systems, log);
    this.pairs = new SightRowPairs({push: item => this.use(item)}, observations, log);
    this.grid = new GridPlacer({choice: null, header: null, trusted: null}, targetCrs, log);
  }

  get setUps(): KOFStation[] {
    return this.totalStation.stations;
  }

  private startSection(section: Section): void {
    const {systems, settings} = this;
    const system = section.choice?.system ?? null;
    this.pairs.flush();
    if (systems.grid && systems.grid.id !== system?.id) {
      this.totalStation.endSetUp();
      this.drafter.interrupt();
    }
    systems.grid = system;
    systems.result = settings.targetCrs ?? system;
    this.known.startSection();
    this.grid = new GridPlacer(section, settings.targetCrs, this.log);
  }

  push(record: SectionItem): void {
    switch (record.type) {
      case 'section':
        return this.startSection(record.section);
      case 'position':
        return this.addPosition(record);
      case 'switched-off':
        return this.known.memory.addAbsent(record.name, ABSENCE.switchedOff, record.line);
      case 'gap':
        return this.addGap(record.block, record.line);
      case 'station-name':
        return this.selectStation(record.name, record.line);
      case 'crs-comment':
        return;
      default:
        return this.pairs.push(record);
    }
  }

  private use(item: PlacedItem | PairedSight): void {
    switch (item.type) {
      case 'vertex':
      case 'missing-vertex':
        this.totalStation.makeWayFor(item.name);
        return this.drafter.add(item);
      case 'set-up':
        return this.totalStation.addSetUp(item);
      case 'sight':
        return this.totalStation.addSight(item);
      case 'paired-sight':
        return this.totalStation.addSight(item.record, item);
      case 'bad-set-up':
        return this.totalStation.addGap(2, item.line);
      case 'bad-sight':
        return this.totalStation.addGap(3, item.line);
      case 'line-code':
        this.totalStation.addLineCode(item.code, item.line);
        return this.drafter.addLineCode(item.code, item.line);
      case 'feature-text':
        return this.totalStation.addFeatureText(item.text, item.line);
      case 'header':
        this.endFile(item.header);
        return this.shapes.endFile();
    }
  }

  flush(): void {
    this.pairs.flush();
    this.endFile(null);
    this.shapes.finish();
  }

  private endFile(nextHeader: KOFHeader | null): void {
    this.totalStation.endFile(nextHeader);
    this.drafter.endFile(nextHeader);
    this.station = NO_STATION;
  }

  private addPosition(row: PositionRecord): void {
    const {name, line, block, attributes} = row;
    const vertex = this.place(row);
    if (isStationBlock(block)) {
      this.pairs.flush();
      this.totalStation.makeWayFor(name);
    }
    if (typeof vertex === 'string') {
      this.rejected.positions++;
      this.log.addBadRow(line, vertex);
      if (isStationBlock(block)) this.loseStation(line);
      else this.pairs.push({type: 'missing-vertex', name, line, attributes});
    } else if (vertex.isInGrid) {
      this.pairs.push(vertex);
    } else {
      this.addGnssPosition(vertex, block);
    }
  }

  private addGnssPosition(vertex: Vertex, block: number): void {
    this.hasGnssPositions = true;
    if (isStationBlock(block)) {
      this.station = vertex;
      return this.drafter.addStation(vertex);
    }
    this.pairs.push(vertex);
    if (isVectorBlock(block) && typeof this.station !== 'string') {
      this.pairs.flush();
      this.drafter.addBaseline(this.station, vertex);
    }
  }

  private addGap(block: number, line: number): void {
    if (block === 2) return this.pairs.push({type: 'bad-set-up', line});
    if (isStationBlock(block)) return this.loseStation(line);
    const type = block <= LAST_TOTAL_STATION_BLOCK ? 'bad-sight' : 'missing-vertex';
    this.pairs.push({type, name: null, line, attributes: null});
  }

  private place(row: PositionRecord): Vertex | string {
    const isGrid = isGridBlock(row.block);
    if (!this.systems.result) {
      const kind = isGrid ? 'grid' : 'gnss';
      this.unknownGridKind ??= kind;
      if (kind !== this.unknownGridKind) {
        return 'GNSS and grid positions can only be kept together when kof.sourceCrs names the grid';
      }
    }
    if (isGrid) return this.grid.place(row);
    const {station} = this;
    const result = this.systems.result ?? EUREF89;
    if (typeof station !== 'string') return placeGnssRow(row, station, result);
    return isVectorBlock(row.block)
      ? `the vector to ${quote(row.name)} ${station}`
      : placeGnssRow(row, null, result);
  }

  private loseStation(line: number): void {
    this.station = `has no station, since line ${line} is a bad row`;
  }

  /** The position may also come in the 32 or 42 row below, so a name without one is no fault yet. */
  private selectStation(fields: string, line: number): void {
    const names = listStationNames(fields);
    this.pairs.flush();
    this.totalStation.makeWayFor(names[0]);
    this.drafter.interrupt();
    const station = names
      .map(name => findStation(name, this.known.memory, this.systems))
      .find(Boolean);
    if (station) this.drafter.site.excuse(station);
    this.station =
      station ??
      `has no station, since ${this.known.describeAbsent(names[0])} on line ${line} has no position above it`;
  }
}

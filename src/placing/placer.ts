import {EUREF89} from '../crs/systems/transform.js';
import {quote} from '../diagnostics/kof-error.js';
import type {WarningLog} from '../diagnostics/warning-log.js';
import type {Systems} from '../geometry/plane.js';
import {ShapeBuilder} from '../geometry/shape-builder.js';
import type {ShapeReceiver, Vertex} from '../geometry/shapes.js';
import type {KOFStation} from '../observations/station-report.js';
import {LONE_POINT_CALC_CODE} from '../records/layouts.js';
import {
  isGridBlock,
  isStationBlock,
  type KOFRecord,
  type PositionRecord,
  type RecordReceiver
} from '../records/records.js';
import {isVectorBlock, placeGnssRow} from './gnss-placer.js';
import {GridPlacer, type Section} from './grid-placer.js';
import type {PlacingSettings} from './settings.js';
import {StationIndex} from './station-index.js';

/** Gives each position its place in the result's system, and hands it on to become geometry. */
export class Placer implements RecordReceiver {
  readonly shapes: ShapeBuilder;
  /** Rows that could be read, but had no place. */
  readonly rejected = {positions: 0, stations: 0};
  hasGnssPositions = false;
  readonly setUps: KOFStation[] = [];
  private readonly systems: Systems;
  private readonly stations = new StationIndex();
  private station: Vertex | null = null;
  private grid: GridPlacer;
  /** What the positions so far are in, when the grid is kept and is not known. */
  private unknownGridKind: 'grid' | 'gnss' | null = null;

  constructor(
    receiver: ShapeReceiver,
    private readonly settings: PlacingSettings,
    private readonly log: WarningLog
  ) {
    this.systems = {grid: null, result: settings.targetCrs};
    this.shapes = new ShapeBuilder(receiver, settings, this.systems, log);
    this.grid = new GridPlacer(
      {choice: null, header: null, trusted: null},
      settings.targetCrs,
      log
    );
  }

  startSection(section: Section): void {
    const {targetCrs} = this.settings;
    this.systems.grid = section.choice?.system ?? null;
    this.systems.result = targetCrs ?? this.systems.grid;
    this.grid = new GridPlacer(section, targetCrs, this.log);
  }

  addRecord(record: KOFRecord): void {
    switch (record.type) {
      case 'position':
        return this.addPosition(record);
      case 'gap':
        if (isStationBlock(record.block)) this.station = null;
        return this.shapes.skipVertex();
      case 'line-code':
        return this.shapes.addLineCode(record.code, record.line);
      case 'feature-text':
        return this.shapes.addFeatureText(record.text, record.line);
      case 'station-name':
        return this.selectStation(record.name, record.line);
      case 'header':
        return this.shapes.endFile();
    }
  }

  finish(): void {
    this.shapes.finish();
  }

  private addPosition(row: PositionRecord): void {
    const vertex = this.place(row);
    const isPlaced = typeof vertex !== 'string';
    if (isStationBlock(row.block)) this.station = isPlaced ? vertex : null;
    if (!isPlaced) {
      this.rejected.positions++;
      this.log.addBadRow(row.line, vertex);
      if (row.attributes?.calcCode !== LONE_POINT_CALC_CODE) this.shapes.skipVertex();
      return;
    }
    this.hasGnssPositions ||= !vertex.isInGrid;
    this.stations.add(vertex);
    this.shapes.addVertex(vertex);
    if (isVectorBlock(row.block) && this.station) this.shapes.addBaseline(this.station, vertex);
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
    return isGrid
      ? this.grid.place(row)
      : placeGnssRow(row, this.station, this.systems.result ?? EUREF89);
  }

  private selectStation(fields: string, line: number): void {
    this.station = this.stations.find(fields);
    if (this.station) return;
    this.rejected.stations++;
    this.log.addBadRow(line, `the station in ${quote(fields)} has no position above it`);
  }
}

import {toSystemCell} from '../../crs/choice/row-system.js';
import type {CoordinateSystem} from '../../crs/systems/coordinate-system.js';
import type {HeightDatum} from '../../crs/systems/epsg-codes.js';
import type {FileSummary} from '../../reader/records/file-summary.js';
import {LINE_CODES} from '../../reader/records/layouts.js';
import {PositionRecord, type KOFRecord} from '../../reader/records/records.js';
import type {Stage} from '../../reader/stage.js';
import {isOwnProperty} from '../../reader/table/extra-fields.js';
import type {KOFMeasuredPoint} from '../../reader/table/table.js';
import {
  findMeasuredPoints,
  isObject,
  listGeoJsonParts,
  type GeoJsonPart,
  type Json
} from './geojson-parts.js';
import {
  isOurs,
  readHeightSystem,
  type GeoJsonProperties,
  type PointValues
} from './geojson-properties.js';
import type {ListLog, ListProblem} from './list-problems.js';

const GRID_BLOCK = 5;

interface GeoJsonContext {
  summary: FileSummary;
  log: ListLog;
  properties: GeoJsonProperties;
}

/** Turns features into the records that KOF rows would give. Each position counts as a row. */
export class GeoJsonReader {
  /** The system of the feature before, with its height system. */
  private latestSystem = '';
  private line = 1;

  constructor(
    private readonly records: Stage<KOFRecord>,
    private readonly context: GeoJsonContext
  ) {
    context.summary.isKof = true;
  }

  /** `number` counts the features from 1. */
  read(feature: Json, number: number, system: CoordinateSystem | null): void {
    const {log} = this.context;
    const properties = isObject(feature.properties) ? feature.properties : {};
    const name = this.context.properties.readName(properties, feature.id);
    const parts = listGeoJsonParts(feature.geometry);
    this.setSystem(system, readHeightSystem(properties) ?? system?.heightDatum ?? null);
    for (const part of parts) {
      if (part?.type === 'hole') log.report(this.line, {kind: 'geojson-hole', number, name});
      if (!part) {
        this.reportBadRow({kind: 'geojson-bad-geometry', number, name});
      } else if (part.type === 'point') {
        const [position] = part.positions;
        this.addPosition(
          position,
          this.context.properties.read(properties, position[2], feature.id)
        );
      } else {
        const measured = parts.length === 1 ? findMeasuredPoints(feature, part) : null;
        if (measured?.every(isOurs)) this.addMeasuredLine(part, properties, measured);
        else this.addLine(part, properties, feature.id);
        this.addLineCode(part.type === 'ring' ? LINE_CODES.close : LINE_CODES.end);
      }
    }
  }

  reportBadRow(problem: ListProblem): void {
    this.context.summary.counts.bad++;
    this.context.log.report(this.line++, problem);
  }

  private setSystem(system: CoordinateSystem | null, heightDatum: HeightDatum | null): void {
    const key = `${system?.id ?? ''}${heightDatum ?? ''}`;
    if (key === this.latestSystem) return;
    this.latestSystem = key;
    const cells = [{...(system && toSystemCell(system)), heightDatum}];
    this.records.push({type: 'row-system', line: this.line, evidence: {cells}});
  }

  /** Adds a line of ours by its measured points. The engine draws any curve again. */
  private addMeasuredLine(
    {positions}: GeoJsonPart,
    properties: Json,
    measured: KOFMeasuredPoint[]
  ): void {
    const {kind} = properties;
    this.addLineCode(kind === 'arc' || kind === 'spline' ? LINE_CODES[kind] : LINE_CODES.line);
    // A line takes its properties from its first point, so those that a user has added go there.
    const added = Object.fromEntries(
      Object.entries(properties).filter(([key]) => !isOwnProperty(key))
    );
    measured.forEach((point, turn) => {
      const position = positions[point.index];
      const own = {...point, ...(turn === 0 && added)};
      const values = this.context.properties.read(own, position[2] ?? point.height ?? NaN);
      this.addPosition(position, {...values, name: String(point.name ?? '')});
    });
  }

  private addLine({type, positions}: GeoJsonPart, properties: Json, id: unknown): void {
    const reader = this.context.properties;
    // Any curve is already in the positions, so our `curveRadius` must not bend the line again.
    const own = isOurs(properties)
      ? {...properties, curveRadius: null, calcCode: null}
      : properties;
    const first = reader.read(own, positions[0][2], id);
    const isClosed = type === 'ring' && String(positions[0]) === String(positions.at(-1));
    this.addLineCode(LINE_CODES.line);
    positions
      .slice(0, isClosed && positions.length > 1 ? -1 : undefined)
      .forEach((position, index) => {
        const height = reader.readHeight(properties, position[2]);
        this.addPosition(position, index === 0 ? first : {...first, height, attributes: null});
      });
  }

  private addLineCode(code: number): void {
    this.records.push({type: 'line-code', line: this.line, code});
  }

  private addPosition(
    [east, north]: number[],
    {name, fcode, height, attributes}: PointValues
  ): void {
    this.context.summary.counts.positions++;
    const fields = {name, fcode, numbers: [north, east, height]};
    this.records.push(new PositionRecord(this.line++, GRID_BLOCK, fields, attributes));
  }
}

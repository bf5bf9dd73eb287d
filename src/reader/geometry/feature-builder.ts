import type {FeatureItem, MissingVertex} from '../placing/items.js';
import type {Systems, Vertex} from '../placing/vertex.js';
import {createError} from '../../problems/kof-error.js';
import type {WarningLog} from '../../problems/warning-log.js';
import {appendText} from '../records/attributes.js';
import {LINE_CODES, LONE_POINT_CALC_CODE} from '../records/layouts.js';
import type {Stage} from '../stage.js';
import {LineGroup} from './line-group.js';
import {PathBuilder} from './path-builder.js';
import type {GeometryOptions, FeatureReceiver} from './feature-receiver.js';

const MAX_FEATURE_TEXT_LENGTH = 65_536;
/**
 * The most vertices in the open lines, which stay in memory even when a file is read in batches.
 * Attributes take memory too, so two attributes count as one vertex.
 */
const MAX_OPEN_VERTICES = 200_000;
const SMOOTHING_CODES = [50, 52];

/**
 * Follows the 09 codes, and gathers vertices into points, lines and polygons. It is the last stage.
 *
 * Holds back the vertices of an open line until its end code, and text rows (block 12) until their
 * point or vertex comes.
 */
export class FeatureBuilder implements Stage<FeatureItem> {
  featureCount = 0;
  private readonly paths: PathBuilder;
  private group: LineGroup | null = null;
  private openVertices = 0;
  private isInLoosePoints = false;
  private upcomingText: {text: string; line: number} | null = null;

  constructor(
    private readonly receiver: FeatureReceiver,
    private readonly options: GeometryOptions,
    systems: Systems,
    private readonly log: WarningLog
  ) {
    this.paths = new PathBuilder(options, systems, log);
  }

  push(item: FeatureItem): void {
    if (item.type === 'vertex') this.addVertex(item);
    else this.addOther(item);
  }

  flush(): void {
    this.endOpenLines();
    this.dropText();
  }

  private addOther(item: Exclude<FeatureItem, Vertex>): void {
    switch (item.type) {
      case 'line-code':
        return this.addLineCode(item.code, item.line);
      case 'missing-vertex':
        return this.skipVertex(item);
      case 'station':
        return this.addTo(undefined, item.vertex);
      case 'baseline':
        return this.addBaseline(item.base, item.far);
      case 'feature-text':
        return this.addFeatureText(item.text, item.line);
      case 'header':
        // An 01 row may start another file. Open lines and waiting text must not carry over to it.
        return this.flush();
    }
  }

  private addVertex(vertex: Vertex): void {
    const isLone = vertex.attributes?.calcCode === LONE_POINT_CALC_CODE;
    this.addTo(isLone ? undefined : this.group?.takeTurn(), vertex);
  }

  /** Adds `vertex` to the open line `vertices`. If no line is given, it becomes a point. */
  private addTo(vertices: Vertex[] | undefined, vertex: Vertex): void {
    if (this.upcomingText) {
      vertex.attributes = {...vertex.attributes, attributeText: this.upcomingText.text};
      this.upcomingText = null;
    }
    if (!vertices) return this.addPoint(vertex);
    vertices.push(vertex);
    const attributeCount = vertex.attributes ? Object.keys(vertex.attributes).length : 0;
    this.openVertices += (1 + (attributeCount >> 1)) * (this.options.vertices ? 2 : 1);
    if (this.openVertices > MAX_OPEN_VERTICES) {
      const {line} = vertices[0];
      throw createError({kind: 'line-too-long', line, limit: MAX_OPEN_VERTICES}, {line});
    }
  }

  /** A bad row still takes its turn, or the rest of a saw would land on the wrong lines. */
  private skipVertex({attributes}: MissingVertex): void {
    if (attributes?.calcCode === LONE_POINT_CALC_CODE) return;
    // The row's text is left out with it. Text above a line's first vertex describes the whole line.
    if (this.group?.takeTurn().length !== 0) this.upcomingText = null;
  }

  /** The baseline is named after its far end, and has that end's attributes. */
  private addBaseline(base: Vertex, far: Vertex): void {
    const {name, fcode, line, attributes} = far;
    const path = this.paths.build([base, far], {kind: 'baseline', isClosed: false});
    const {kind, length, heightType} = path.attributes;
    this.featureCount++;
    this.receiver.addPath({
      ...path,
      name,
      fcode,
      line,
      attributes: {...attributes, kind, length, ...(heightType && {heightType})}
    });
  }

  private addFeatureText(text: string, line: number): void {
    if ((this.upcomingText?.text.length ?? 0) > MAX_FEATURE_TEXT_LENGTH) this.dropText();
    this.upcomingText = {
      text: appendText(this.upcomingText?.text, text),
      line: this.upcomingText?.line ?? line
    };
  }

  private addLineCode(code: number, line: number): void {
    const isEnd = code === LINE_CODES.end || code === LINE_CODES.close;
    if (isEnd && !this.group && !this.isInLoosePoints) {
      this.log.report(line, {kind: 'stray-end', lineCode: code});
    }
    // Text that is still waiting stands inside this line, so it must not reach the next feature.
    if (isEnd && this.group) this.dropText('text-at-line-end');
    const started = LineGroup.start(code, line);
    if (isEnd || started || code === LINE_CODES.loosePoints) {
      this.endGroup(code === LINE_CODES.close);
      this.group = started;
      this.isInLoosePoints = code === LINE_CODES.loosePoints;
    } else if (SMOOTHING_CODES.includes(code)) {
      this.log.report(line, {kind: 'smoothing-not-done', lineCode: code});
    } else if (code < 39 || code > 69) {
      // Codes 39-69 are instrument modes, which neither start nor end a line.
      this.log.report(line, {kind: 'unknown-program-code', lineCode: code});
    }
  }

  private endOpenLines(): void {
    if (!this.group || this.group.isEmpty) return;
    this.log.report(this.group.startLine, {kind: 'unclosed-line'});
    this.endGroup(false);
  }

  private dropText(
    kind: 'text-without-feature' | 'text-at-line-end' = 'text-without-feature'
  ): void {
    if (!this.upcomingText) return;
    this.log.report(this.upcomingText.line, {kind});
    this.upcomingText = null;
  }

  private endGroup(isClosed: boolean): void {
    const {lines = [], kind = null} = this.group ?? {};
    this.group = null;
    this.openVertices = 0;
    for (const vertices of lines) {
      if (vertices.length > 1) {
        this.featureCount++;
        this.receiver.addPath(this.paths.build(vertices, {kind, isClosed}));
        if (this.options.vertices) this.addVertexPoints(vertices);
      } else if (vertices.length === 1) {
        this.log.report(vertices[0].line, {kind: 'line-too-short', name: vertices[0].name});
        this.addPoint(vertices[0]);
      }
    }
  }

  private addVertexPoints(vertices: Vertex[]): void {
    const vertexOf = vertices[0].line;
    // Each vertex is dropped as its point is made, so that a long line is not in memory twice.
    vertices.reverse();
    for (let vertex = vertices.pop(); vertex; vertex = vertices.pop()) {
      // `vertexOf` is set only while the point is made, since the same vertex object may also serve
      // as a known point or in a baseline.
      const {attributes} = vertex;
      vertex.attributes = {...attributes, vertexOf};
      this.addPoint(vertex);
      vertex.attributes = attributes;
    }
  }

  private addPoint(vertex: Vertex): void {
    this.featureCount++;
    const {height} = vertex;
    this.receiver.addPoint(vertex, Number.isNaN(height) ? this.options.missingHeight : height);
  }
}

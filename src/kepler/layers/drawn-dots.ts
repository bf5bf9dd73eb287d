import {isGridField} from './columns.js';
import {isInRanges} from './filters/kept-rows.js';
import type {Dot, LayerData, MapView, TextLabel} from './kepler-types.js';
import type {Site} from './drawn-survey.js';
import {projectToPixels} from './view.js';
import {getPixelsPerMetre} from './camera.js';

interface Description {
  /** The kepler.gl layer, which outlives its data. */
  owner: object;
  site: Site;
  data: LayerData<Dot>;
  filterRange: number[][];
  /** A label has a line for each of these. */
  lines: TextLabel[];
  /** The user has chosen a column to take the place of our heights. */
  hasAltitude: boolean;
  radiusUnits: 'meters' | 'pixels';
  getRadius: (dot: Dot) => number;
}

/** The dots that are drawn, with their Web Mercator pixels at zoom 0. */
interface Shown {
  dots: Dot[];
  x: Float64Array;
  y: Float64Array;
  radius: Float32Array;
  isVertex: Uint8Array;
}

/** The dots of a point layer as they are drawn, until its data, filters or style change. */
export class LabelSource {
  readonly owner: object;
  readonly site: Site;
  readonly lines: TextLabel[];
  readonly radiusUnits: Description['radiusUnits'];
  readonly getRadius: Description['getRadius'];
  private shown?: Shown;

  constructor(private readonly description: Description) {
    this.owner = description.owner;
    this.site = description.site;
    this.lines = description.lines;
    this.radiusUnits = description.radiusUnits;
    this.getRadius = description.getRadius;
  }

  getShown(): Shown {
    if (this.shown) return this.shown;
    const dots = this.description.data.data.filter(dot => this.passesRangeFilters(dot));
    const [x, y] = [new Float64Array(dots.length), new Float64Array(dots.length)];
    dots.forEach(({position}, index) => ([x[index], y[index]] = projectToPixels(position, 0)));
    const radius = Float32Array.from(dots, dot => this.getRadius(dot));
    const isVertex = Uint8Array.from(dots, ({index}) => Number(this.site.isVertex(index)));
    return (this.shown = {dots, x, y, radius, isVertex});
  }

  /** The dot of the same row, if it is drawn. */
  findShown(dot: Dot | null): Dot | undefined {
    const found = dot && this.description.data.data.find(({index}) => index === dot.index);
    return found && this.passesRangeFilters(found) ? found : undefined;
  }

  private passesRangeFilters(dot: Dot): boolean {
    const {data, filterRange} = this.description;
    return isInRanges(data.getFilterValue(dot), filterRange);
  }

  getMetresUp({index, position}: Dot, ground: number): number {
    if (this.description.hasAltitude) return position[2];
    return ground === Infinity ? 0 : this.site.lift(this.site.getHeight(index), ground);
  }

  lift(dot: Dot, ground: number): Dot {
    const [x, y] = dot.position;
    return {index: dot.index, position: [x, y, this.getMetresUp(dot, ground)]};
  }

  /** For a radius, in the middle of the map. */
  getPixelsPerUnit(view: MapView): number {
    return this.radiusUnits === 'meters' ? getPixelsPerMetre(view) : 1;
  }

  /** One for each line; empty where the row has no value. */
  readTexts(dot: Dot): string[] {
    return this.lines.map(({field}) => {
      const value = field?.valueAccessor(dot) ?? '';
      // These are measured to the millimetre, so 12.5 is written 12.500.
      if (typeof value === 'number' && isGridField(field?.name)) return value.toFixed(3);
      return String(value).replace(/\s+/g, ' ').trim();
    });
  }
}

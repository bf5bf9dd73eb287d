import {isInRanges} from './filters/kept-rows.js';
import type {Dot, LayerData, MapView, TextLabel} from './kepler-types.js';
import type {DrawnSurvey} from './drawn-survey.js';
import {projectToPixels} from './view.js';
import {getPixelsPerMetre} from './camera.js';

/** These columns are measured to the millimetre, so a label shows 12.5 as "12.500". */
const MILLIMETRE_FIELDS: unknown[] = ['northing', 'easting', 'height'];

interface Inputs {
  /** The kepler.gl layer. It stays the same object when its data changes. */
  layer: object;
  survey: DrawnSurvey;
  data: LayerData<Dot>;
  filterRange: number[][];
  /** The layer's label settings. A dot's label has one line of text for each of them. */
  textLabels: TextLabel[];
  /** The user has chosen an altitude column, which is drawn instead of our heights. */
  hasAltitude: boolean;
  radiusUnits: 'meters' | 'pixels';
  getRadius: (dot: Dot) => number;
}

/** The dots that are drawn, with their Web Mercator pixels at zoom 0. */
interface Projected {
  dots: Dot[];
  x: Float64Array;
  y: Float64Array;
  radius: Float32Array;
  isVertex: Uint8Array;
}

/** The dots that a point layer draws. It is replaced when the data, filters or style change. */
export class DrawnDots {
  readonly layer: object;
  readonly survey: DrawnSurvey;
  readonly textLabels: TextLabel[];
  readonly radiusUnits: Inputs['radiusUnits'];
  readonly getRadius: Inputs['getRadius'];
  private projected?: Projected;

  constructor(private readonly inputs: Inputs) {
    this.layer = inputs.layer;
    this.survey = inputs.survey;
    this.textLabels = inputs.textLabels;
    this.radiusUnits = inputs.radiusUnits;
    this.getRadius = inputs.getRadius;
  }

  getProjected(): Projected {
    if (this.projected) return this.projected;
    const dots = this.inputs.data.data.filter(dot => this.passesRangeFilters(dot));
    const [x, y] = [new Float64Array(dots.length), new Float64Array(dots.length)];
    dots.forEach(({position}, index) => ([x[index], y[index]] = projectToPixels(position, 0)));
    const radius = Float32Array.from(dots, dot => this.getRadius(dot));
    const isVertex = Uint8Array.from(dots, ({index}) => Number(this.survey.isVertex(index)));
    return (this.projected = {dots, x, y, radius, isVertex});
  }

  /** Finds the drawn dot that has the same dataset row as `dot`, unless a filter hides that row. */
  findDot(dot: Dot | null): Dot | undefined {
    const found = dot && this.inputs.data.data.find(({index}) => index === dot.index);
    return found && this.passesRangeFilters(found) ? found : undefined;
  }

  private passesRangeFilters(dot: Dot): boolean {
    const {data, filterRange} = this.inputs;
    return isInRanges(data.getFilterValue(dot), filterRange);
  }

  /**
   * How many metres above the base map a dot is drawn. `ground` is the height that is level with
   * the base map, or `Infinity` if the map is not tilted.
   */
  getMetresUp({index, position}: Dot, ground: number): number {
    if (this.inputs.hasAltitude) return position[2];
    return ground === Infinity ? 0 : this.survey.getMetresUp(this.survey.getHeight(index), ground);
  }

  lift(dot: Dot, ground: number): Dot {
    const [x, y] = dot.position;
    return {index: dot.index, position: [x, y, this.getMetresUp(dot, ground)]};
  }

  /** The factor that turns a dot's radius into pixels, as measured at the middle of the map. */
  getPixelsPerUnit(view: MapView): number {
    return this.radiusUnits === 'meters' ? getPixelsPerMetre(view) : 1;
  }

  /** The lines of a dot's label, one for each of `textLabels`. A missing value gives `''`. */
  readTexts(dot: Dot): string[] {
    return this.textLabels.map(({field}) => {
      const value = field?.valueAccessor(dot) ?? '';
      if (typeof value === 'number' && MILLIMETRE_FIELDS.includes(field?.name))
        return value.toFixed(3);
      return String(value).replace(/\s+/g, ' ').trim();
    });
  }
}

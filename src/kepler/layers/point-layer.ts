import {deferData, Scene} from './scene.js';
import type {
  Dataset,
  DeckLayer,
  Dot,
  HoverInfo,
  MapView,
  RenderOptions,
  BaseLayerClass
} from './kepler-types.js';
import {createLabelLayers} from './labels/label-layers.js';
import {DrawnDots} from './drawn-dots.js';
import {DOT_RADIUS_PIXELS} from './layers.js';
import {Memo} from './memo.js';
import type {DrawnSurvey} from './drawn-survey.js';
import {extendLayer} from './survey-layer.js';
import {getPixelSize} from './view.js';

const VERTEX_SCALE = 0.7;
const HOVER_EXTRA_PIXELS = 2;
const HOVER_OUTLINE = {
  stroked: true,
  getLineColor: [36, 39, 48],
  lineWidthUnits: 'pixels',
  lineWidthScale: 1
};

/**
 * Extends kepler.gl's point layer. The dots are sized in pixels, stand at their heights on a tilted
 * map, and have labels that do not overlap.
 */
export function extendPointLayer(BuiltInLayer: BaseLayerClass<Dot>): BaseLayerClass<Dot> {
  const Base = extendLayer(BuiltInLayer, {
    type: 'point',
    columnMode: 'points',
    settings: {
      radius: {property: 'pixelRadius', defaultValue: DOT_RADIUS_PIXELS, range: [0, 30], step: 0.5},
      showHighlightColor: {property: 'highlightOnHover', defaultValue: true}
    }
  });

  return class KofPointLayer extends Base {
    private readonly drawnDots = new Memo<DrawnDots>();
    private readonly liftedDots = new Memo<Dot[]>();

    /**
     * kepler.gl's own method reads the label of every row, only to list the letters that the font
     * needs. To skip that work, it is called with `textLabel` empty. deck.gl finds the letters
     * instead, through `characterSet: 'auto'`.
     */
    override formatLayerData(datasets: Record<string, Dataset>, ...rest: unknown[]): object {
      if (!this.findSurvey(datasets)) return super.formatLayerData(datasets, ...rest);
      const {textLabel} = this.config;
      const textLabels = textLabel.map(({field}) => ({
        getText: field && ((dot: Dot) => String(field.valueAccessor(dot) ?? '')),
        characterSet: 'auto'
      }));
      this.updateLayerConfig({textLabel: []});
      try {
        return {...super.formatLayerData(datasets, ...rest), textLabels};
      } finally {
        this.updateLayerConfig({textLabel});
      }
    }

    /**
     * Puts the vertices of lines first. A point at the same place is then drawn on top, and gets
     * the hover.
     */
    override calculateDataAttribute(...input: unknown[]): Dot[] {
      const dots = super.calculateDataAttribute(...input);
      const {survey} = this;
      if (!survey) return dots;
      const vertices = dots.filter(({index}) => survey.isVertex(index));
      return vertices.concat(dots.filter(({index}) => !survey.isVertex(index)));
    }

    /**
     * kepler.gl's own method confuses a dot's index among the drawn dots with its row in the
     * dataset, and so highlights the wrong dot.
     */
    override hasHoveredObject(info?: HoverInfo<Dot> | null): Dot | null {
      if (!this.survey) return super.hasHoveredObject(info);
      return (this.isLayerHovered(info) && info?.object) || null;
    }

    /**
     * kepler.gl's legend of dot sizes takes this scale to be in metres. So when our dots are sized
     * in pixels, the scale is converted to metres.
     */
    override getRadiusScaleByZoom(view: MapView, isFixed?: boolean): number {
      const scale = super.getRadiusScaleByZoom(view, isFixed);
      const isPixels = this.survey && this.config.sizeField && !this.config.visConfig.fixedRadius;
      return isPixels ? scale * getPixelSize(view.latitude, view.zoom) : scale;
    }

    override renderSurvey(
      [builtInDots, ...others]: DeckLayer[],
      options: RenderOptions<Dot>,
      survey: DrawnSurvey
    ): DeckLayer[] {
      const {mapState, data} = options;
      const {sizeField, visConfig} = this.config;
      const drawn = this.getDrawnDots(options, survey);
      const scene = Scene.join(mapState, survey);
      if (builtInDots.props.visible) scene.addDots(drawn);

      const lift = (dots: Dot[]): Dot[] => {
        const ground = scene.findGround(survey);
        return dots.map(dot => drawn.lift(dot, ground));
      };
      const liftAll = (): Dot[] =>
        this.liftedDots.get([data.data, scene.findGround(survey)], () => lift(data.data));
      const style = {
        radiusUnits: drawn.radiusUnits,
        radiusScale: 1,
        getRadius: drawn.getRadius,
        billboard: mapState.pitch > 0 || visConfig.billboard
      };
      const dots = builtInDots.clone({
        ...style,
        // The near side of a hill must hide the far side.
        ...(mapState.pitch > 0 && {...deferData(liftAll), parameters: {depthTest: true}}),
        updateTriggers: {
          ...builtInDots.props.updateTriggers,
          ...(!sizeField && {getRadius: {pixels: visConfig.pixelRadius}})
        }
      });

      const builtInHover = others.find(({id}) => id === `${this.id}-hovered`);
      // kepler.gl still reports a clicked dot as hovered after a filter hides it. `findDot` returns
      // only a dot that is drawn.
      const hovered = drawn.findDot(this.hasHoveredObject(options.objectHovered));
      const hover =
        hovered &&
        Boolean(visConfig.highlightOnHover) &&
        builtInHover?.clone({
          ...style,
          ...HOVER_OUTLINE,
          ...deferData(() => lift([hovered])),
          filled: true,
          getFillColor: this.config.highlightColor,
          radiusMinPixels:
            drawn.getRadius(hovered) * drawn.getPixelsPerUnit(mapState) + HOVER_EXTRA_PIXELS,
          parameters: {depthTest: false}
        });

      const texts = others.filter(layer => layer !== builtInHover);
      const labels = createLabelLayers(dots, texts, drawn, () => scene.findLabels(drawn));
      return [dots, ...labels, ...(hover ? [hover] : [])];
    }

    private getDrawnDots(
      {data, gpuFilter: {filterRange}}: RenderOptions<Dot>,
      survey: DrawnSurvey
    ): DrawnDots {
      const {columns, sizeField, textLabel, visConfig} = this.config;
      const {getRadius} = data;
      const radius = Number(visConfig.pixelRadius);
      return this.drawnDots.get(
        [data, String(filterRange)],
        () =>
          new DrawnDots({
            layer: this,
            survey,
            data,
            filterRange,
            textLabels: textLabel.filter(({field}) => field),
            hasAltitude: (columns.altitude?.fieldIdx ?? -1) >= 0,
            radiusUnits: sizeField && visConfig.fixedRadius ? 'meters' : 'pixels',
            getRadius:
              typeof getRadius === 'function'
                ? getRadius
                : ({index}) => radius * (survey.isVertex(index) ? VERTEX_SCALE : 1)
          })
      );
    }
  };
}

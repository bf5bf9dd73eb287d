import {deferData, Frame} from './scene.js';
import type {
  Dataset,
  DeckLayer,
  Dot,
  HoverInfo,
  MapView,
  RenderOptions,
  StockClass
} from './kepler-types.js';
import {createLabelLayers} from './labels/label-layers.js';
import {LabelSource} from './drawn-dots.js';
import {DOT_RADIUS_PIXELS} from './layers.js';
import {Memo} from './memo.js';
import type {Site} from './drawn-survey.js';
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

export function extendPointLayer(Stock: StockClass<Dot>): StockClass<Dot> {
  const Base = extendLayer(Stock, {
    type: 'point',
    columnMode: 'points',
    settings: {
      radius: {property: 'pixelRadius', defaultValue: DOT_RADIUS_PIXELS, range: [0, 30], step: 0.5},
      showHighlightColor: {property: 'highlightOnHover', defaultValue: true}
    }
  });

  return class KofPointLayer extends Base {
    private readonly source = new Memo<LabelSource>();
    private readonly liftedDots = new Memo<Dot[]>();

    /** The stock layer would read every row's label, only to list the letters. */
    override formatLayerData(datasets: Record<string, Dataset>, ...rest: unknown[]): object {
      if (!this.findSite(datasets)) return super.formatLayerData(datasets, ...rest);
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

    /** Vertices first, so that a point in the same place is drawn over them, and hovered. */
    override calculateDataAttribute(...input: unknown[]): Dot[] {
      const dots = super.calculateDataAttribute(...input);
      const {site} = this;
      if (!site) return dots;
      const vertices = dots.filter(({index}) => site.isVertex(index));
      return vertices.concat(dots.filter(({index}) => !site.isVertex(index)));
    }

    /** The stock layer takes the dot's place among those drawn for its row. */
    override hasHoveredObject(info?: HoverInfo<Dot> | null): Dot | null {
      if (!this.site) return super.hasHoveredObject(info);
      return (this.isLayerHovered(info) && info?.object) || null;
    }

    /** In metres, for the legend of sizes. */
    override getRadiusScaleByZoom(view: MapView, isFixed?: boolean): number {
      const scale = super.getRadiusScaleByZoom(view, isFixed);
      const isPixels = this.site && this.config.sizeField && !this.config.visConfig.fixedRadius;
      return isPixels ? scale * getPixelSize(view.latitude, view.zoom) : scale;
    }

    override renderSurvey(
      [stockDots, ...others]: DeckLayer[],
      options: RenderOptions<Dot>,
      site: Site
    ): DeckLayer[] {
      const {mapState, data} = options;
      const {sizeField, visConfig} = this.config;
      const source = this.describeDots(options, site);
      const frame = Frame.join(mapState, site);
      if (stockDots.props.visible) frame.addDots(source);

      const lift = (dots: Dot[]): Dot[] => {
        const ground = frame.findGround(site);
        return dots.map(dot => source.lift(dot, ground));
      };
      const liftAll = (): Dot[] =>
        this.liftedDots.get([data.data, frame.findGround(site)], () => lift(data.data));
      const style = {
        radiusUnits: source.radiusUnits,
        radiusScale: 1,
        getRadius: source.getRadius,
        billboard: mapState.pitch > 0 || visConfig.billboard
      };
      const dots = stockDots.clone({
        ...style,
        // The near side of a hill must hide the far side.
        ...(mapState.pitch > 0 && {...deferData(liftAll), parameters: {depthTest: true}}),
        updateTriggers: {
          ...stockDots.props.updateTriggers,
          ...(!sizeField && {getRadius: {pixels: visConfig.pixelRadius}})
        }
      });

      const stockHover = others.find(({id}) => id === `${this.id}-hovered`);
      // A dot that was clicked stays hovered, also when a filter has since removed it.
      const hovered = source.findShown(this.hasHoveredObject(options.objectHovered));
      const hover =
        hovered &&
        Boolean(visConfig.highlightOnHover) &&
        stockHover?.clone({
          ...style,
          ...HOVER_OUTLINE,
          ...deferData(() => lift([hovered])),
          filled: true,
          getFillColor: this.config.highlightColor,
          radiusMinPixels:
            source.getRadius(hovered) * source.getPixelsPerUnit(mapState) + HOVER_EXTRA_PIXELS,
          parameters: {depthTest: false}
        });

      const texts = others.filter(layer => layer !== stockHover);
      const labels = createLabelLayers(dots, texts, source, () => frame.findLabels(source));
      return [dots, ...labels, ...(hover ? [hover] : [])];
    }

    private describeDots(
      {data, gpuFilter: {filterRange}}: RenderOptions<Dot>,
      site: Site
    ): LabelSource {
      const {columns, sizeField, textLabel, visConfig} = this.config;
      const {getRadius} = data;
      const radius = Number(visConfig.pixelRadius);
      return this.source.get(
        [data, String(filterRange)],
        () =>
          new LabelSource({
            owner: this,
            site,
            data,
            filterRange,
            lines: textLabel.filter(({field}) => field),
            hasAltitude: (columns.altitude?.fieldIdx ?? -1) >= 0,
            radiusUnits: sizeField && visConfig.fixedRadius ? 'meters' : 'pixels',
            getRadius:
              typeof getRadius === 'function'
                ? getRadius
                : ({index}) => radius * (site.isVertex(index) ? VERTEX_SCALE : 1)
          })
      );
    }
  };
}

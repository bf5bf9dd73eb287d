import {listShapePositions} from './columns.js';
import {deferData, Scene} from './scene.js';
import type {DeckLayer, RenderOptions, Shape, BaseLayerClass} from './kepler-types.js';
import {LINE_WIDTH_PIXELS} from './layers.js';
import {Memo} from './memo.js';
import type {DrawnSurvey} from './drawn-survey.js';
import {extendLayer} from './survey-layer.js';

const HOVER_EXTRA_PIXELS = 2;
/** deck.gl draws a line that faces the camera this much wider than it is asked to. */
const BILLBOARD_WIDENING = 1.5;

/** Lines and polygons that are sized in pixels, and stand at their heights on a tilted map. */
export function extendLineLayer(BuiltInLayer: BaseLayerClass<Shape>): BaseLayerClass<Shape> {
  const Base = extendLayer(BuiltInLayer, {
    type: 'geojson',
    columnMode: 'geojson',
    settings: {
      thickness: {
        property: 'pixelWidth',
        defaultValue: LINE_WIDTH_PIXELS,
        range: [0, 20],
        step: 0.5
      }
    }
  });

  return class KofLineLayer extends Base {
    private readonly liftedShapes = new Memo<Shape[]>();

    /**
     * Leaves the fill colours out of the legend if there are no polygons to fill, or if the fill
     * and the lines are coloured by the same column.
     */
    override getLegendVisualChannels(): Record<string, object> {
      const channels = super.getLegendVisualChannels();
      const {colorField, strokeColorField, visConfig} = this.config;
      const repeats =
        !this.meta.featureTypes?.polygon || colorField?.name === strokeColorField?.name;
      if (this.survey && visConfig.stroked && repeats) delete channels.color;
      return channels;
    }

    override renderSurvey(
      [shapes, hovered]: DeckLayer[],
      options: RenderOptions<Shape>,
      survey: DrawnSurvey
    ): DeckLayer[] {
      const {data, mapState} = options;
      const {sizeField, visConfig} = this.config;
      const scene = Scene.join(mapState, survey);
      const isLifted = mapState.pitch > 0 && !visConfig.enable3d;
      const width =
        (sizeField ? 1 : Number(visConfig.pixelWidth)) / (isLifted ? BILLBOARD_WIDENING : 1);
      const style = {
        lineWidthUnits: 'pixels',
        lineWidthScale: width,
        lineBillboard: isLifted,
        // With a depth test, even a polygon's faint fill would hide the lines below it.
        parameters: {depthTest: Boolean(visConfig.enable3d)}
      };
      const lift = (flat: Shape[]): Shape[] => {
        const ground = scene.findGround(survey);
        return flat.map(shape => liftShape(shape, survey, isLifted ? ground : Infinity));
      };
      const liftAll = (): Shape[] =>
        this.liftedShapes.get([data.data, scene.findGround(survey)], () => lift(data.data));
      const main = shapes.clone({
        ...style,
        ...(isLifted && deferData(liftAll))
      });
      if (!hovered) return [main];
      return [
        main,
        hovered.clone({
          ...style,
          ...deferData(() => lift(hovered.props.data as Shape[])),
          lineWidthMinPixels: width + HOVER_EXTRA_PIXELS
        })
      ];
    }
  };
}

function liftShape(shape: Shape, survey: DrawnSurvey, ground: number): Shape {
  const heights = shape.properties?.heights;
  if (!heights) return shape;
  const coordinates = listShapePositions(shape).map(([x, y], index) => [
    x,
    y,
    survey.getMetresUp(heights[index], ground)
  ]);
  return {
    ...shape,
    geometry:
      shape.geometry.type === 'Polygon'
        ? {type: 'Polygon', coordinates: [coordinates]}
        : {type: 'LineString', coordinates}
  };
}

import {COLOR_CHANNELS, readColors} from './colors.js';
import type {LayerType} from './columns.js';
import {takeOverFiltering} from './filters/take-over.js';
import type {
  ColorRange,
  Dataset,
  DeckLayer,
  Field,
  RenderOptions,
  BaseLayerClass,
  BaseLayer
} from './kepler-types.js';
import {Recolorer} from './recolorer.js';
import {DrawnSurvey} from './drawn-survey.js';

/** A setting of our own, which takes over a control of the side panel. */
interface OwnSetting {
  property: string;
  defaultValue: unknown;
  range?: number[];
  step?: number;
}

interface SurveyLayerOptions {
  type: LayerType;
  columnMode: string;
  /**
   * Our settings, keyed by the kepler.gl setting whose control they take over in the side panel.
   * kepler.gl's setting keeps its value, since a saved map may be opened without our layers.
   */
  settings: Record<string, OwnSetting>;
}

export interface SurveyLayer<Item> extends BaseLayer<Item> {
  /**
   * The survey that the layer shows. With other data it is `null`, and the layer behaves like
   * kepler.gl's own.
   */
  survey: DrawnSurvey | null;
  findSurvey(datasets: Record<string, Dataset>): DrawnSurvey | null;
  /** Restyles what the built-in layer would draw. */
  renderSurvey(
    builtIn: DeckLayer[],
    options: RenderOptions<Item>,
    survey: DrawnSurvey
  ): DeckLayer[];
}

/** A colour scale for the legend only. It lists just the codes that the layer's rows have. */
const LEGEND_SCALE = 'kofCodes';
const NO_VALUE_COLOR = [127, 143, 166];

/**
 * Adds to a built-in layer class what our point and line layers share: recognising a survey, our own
 * settings, colours and the legend.
 */
export function extendLayer<Item>(
  BuiltInLayer: BaseLayerClass<Item>,
  {type, columnMode, settings}: SurveyLayerOptions
): new (props: object) => SurveyLayer<Item> {
  return class extends BuiltInLayer {
    /** `hasKofLayers` looks for this. */
    static readonly drawsKof = true;
    survey: DrawnSurvey | null = null;
    private readonly builtInSettings = this.visConfigSettings;
    private readonly recolorer = new Recolorer();

    constructor(props: object) {
      super(props);
      // kepler.gl loads a saved setting only if a freshly made layer has its key in `visConfig`.
      for (const {property} of Object.values(settings)) this.config.visConfig[property] = undefined;
    }

    override formatLayerData(datasets: Record<string, Dataset>, ...rest: unknown[]): object {
      // Our middleware does this too, but an app may use these layer classes without it.
      takeOverFiltering(datasets[this.config.dataId ?? '']);
      this.survey = this.findSurvey(datasets);
      this.switchSettings();
      if (this.survey) {
        this.recolorer.remember(this.config);
        this.updateLayerConfig({legendScale: LEGEND_SCALE, legendCodes: this.survey.codes[type]});
      }
      return super.formatLayerData(datasets, ...rest);
    }

    findSurvey(datasets: Record<string, Dataset>): DrawnSurvey | null {
      const {columnMode: mode, dataId} = this.config;
      return mode === columnMode ? DrawnSurvey.of(datasets[dataId ?? '']) : null;
    }

    /** Makes the side panel edit our settings for a survey, and kepler.gl's for other data. */
    private switchSettings(): void {
      const {visConfig} = this.config;
      this.visConfigSettings = {...this.builtInSettings};
      for (const [builtInKey, setting] of Object.entries(settings)) {
        if (this.survey) {
          visConfig[setting.property] ??= setting.defaultValue;
          this.visConfigSettings[builtInKey] = {...this.builtInSettings[builtInKey], ...setting};
        } else if (visConfig[setting.property] === undefined) {
          Reflect.deleteProperty(visConfig, setting.property);
        }
      }
    }

    override updateLayerVisualChannel(dataset: Dataset, channel: string): void {
      if (this.survey)
        this.updateLayerConfig(this.recolorer.findChange(this.config, channel, this.survey, type));
      super.updateLayerVisualChannel(dataset, channel);
    }

    /**
     * Gives a row without a value a grey colour. Otherwise a point without a height would vanish
     * when the layer is coloured by height.
     */
    override getEncodedChannelValue(
      scale: unknown,
      row: unknown,
      field: Field,
      nullValue: unknown,
      getValue: unknown
    ): unknown {
      const isColor = nullValue === undefined || Array.isArray(nullValue);
      const fallback = this.survey && isColor ? NO_VALUE_COLOR : nullValue;
      return super.getEncodedChannelValue(scale, row, field, fallback, getValue);
    }

    /**
     * Makes the legend list only the feature codes that the layer's rows have. To do so, it points
     * the legend at `config.legendScale` and `config.legendCodes`, which `formatLayerData` sets.
     */
    override getLegendVisualChannels(): Record<string, object> {
      const channels = {...super.getLegendVisualChannels()};
      if (!this.survey) return channels;
      for (const {key, field, scale, range} of COLOR_CHANNELS) {
        const {config} = this;
        if (
          config[field]?.name === 'fcode' &&
          config[scale] === 'customOrdinal' &&
          config.visConfig[range].colorMap
        )
          channels[key] = {...channels[key], scale: 'legendScale', domain: 'legendCodes'};
      }
      return channels;
    }

    override getColorScale(scale: string, domain: unknown[], range: ColorRange): unknown {
      if (scale !== LEGEND_SCALE) return super.getColorScale(scale, domain, range);
      const colors = readColors(range);
      const colorMap = (domain as string[]).flatMap((code): [string, string][] => {
        const color = colors.get(code);
        return color ? [[code || 'No code', color]] : [];
      });
      return super.getColorScale('customOrdinal', domain, {...range, colorMap});
    }

    override renderLayer(options: RenderOptions<Item>): DeckLayer[] {
      const builtIn = super.renderLayer(options);
      try {
        return this.survey ? this.renderSurvey(builtIn, options, this.survey) : builtIn;
      } catch (error) {
        // A throw from here would unmount the whole map.
        console.error('A KOF layer is drawn as a built-in layer, because of this:', error);
        return builtIn;
      }
    }

    renderSurvey(...[builtIn]: Parameters<SurveyLayer<Item>['renderSurvey']>): DeckLayer[] {
      return builtIn;
    }
  };
}

import {COLOR_CHANNELS, readColors} from './colors.js';
import type {LayerType} from './columns.js';
import {takeOverFiltering} from './filters/take-over.js';
import type {
  ColorRange,
  Dataset,
  DeckLayer,
  Field,
  RenderOptions,
  StockClass,
  StockLayer
} from './kepler-types.js';
import {Recolorer} from './recolorer.js';
import {Site} from './drawn-survey.js';

/** A setting of our own, which takes over a control of the side panel. */
interface OwnSetting {
  property: string;
  defaultValue: unknown;
  range?: number[];
  step?: number;
}

interface Traits {
  type: LayerType;
  columnMode: string;
  /** By the stock setting, which keeps its value for when a stock kepler.gl opens the map. */
  settings: Record<string, OwnSetting>;
}

export interface SurveyLayer<Item> extends StockLayer<Item> {
  /** `null` while the layer shows other data than a survey, and is as stock. */
  site: Site | null;
  findSite(datasets: Record<string, Dataset>): Site | null;
  /** Restyles what the stock layer would draw. */
  renderSurvey(stock: DeckLayer[], options: RenderOptions<Item>, site: Site): DeckLayer[];
}

/** A scale that only the legend uses: a row for each of the layer's own codes. */
const LEGEND_SCALE = 'kofCodes';
const NO_VALUE_COLOR = [127, 143, 166];

/** What the point and line layers share: knowing a survey, their settings, colours and legend. */
export function extendLayer<Item>(
  Stock: StockClass<Item>,
  {type, columnMode, settings}: Traits
): new (props: object) => SurveyLayer<Item> {
  return class extends Stock {
    static readonly drawsKof = true;
    site: Site | null = null;
    private readonly stockSettings = this.visConfigSettings;
    private readonly recolorer = new Recolorer();

    constructor(props: object) {
      super(props);
      // kepler.gl loads only the keys that a new layer has.
      for (const {property} of Object.values(settings)) this.config.visConfig[property] = undefined;
    }

    override formatLayerData(datasets: Record<string, Dataset>, ...rest: unknown[]): object {
      takeOverFiltering(datasets[this.config.dataId ?? '']);
      this.site = this.findSite(datasets);
      this.switchSettings();
      if (this.site) {
        this.recolorer.remember(this.config);
        this.updateLayerConfig({legendScale: LEGEND_SCALE, legendCodes: this.site.codes[type]});
      }
      return super.formatLayerData(datasets, ...rest);
    }

    findSite(datasets: Record<string, Dataset>): Site | null {
      const {columnMode: mode, dataId} = this.config;
      return mode === columnMode ? Site.of(datasets[dataId ?? '']) : null;
    }

    private switchSettings(): void {
      const {visConfig} = this.config;
      this.visConfigSettings = {...this.stockSettings};
      for (const [stockKey, setting] of Object.entries(settings)) {
        if (this.site) {
          visConfig[setting.property] ??= setting.defaultValue;
          this.visConfigSettings[stockKey] = {...this.stockSettings[stockKey], ...setting};
        } else if (visConfig[setting.property] === undefined) {
          Reflect.deleteProperty(visConfig, setting.property);
        }
      }
    }

    override updateLayerVisualChannel(dataset: Dataset, channel: string): void {
      if (this.site)
        this.updateLayerConfig(this.recolorer.findChange(this.config, channel, this.site, type));
      super.updateLayerVisualChannel(dataset, channel);
    }

    /** A point without a height must not vanish when heights give the colours. */
    override getEncodedChannelValue(
      scale: unknown,
      row: unknown,
      field: Field,
      nullValue: unknown,
      getValue: unknown
    ): unknown {
      const isColor = nullValue === undefined || Array.isArray(nullValue);
      const fallback = this.site && isColor ? NO_VALUE_COLOR : nullValue;
      return super.getEncodedChannelValue(scale, row, field, fallback, getValue);
    }

    override getLegendVisualChannels(): Record<string, object> {
      const channels = {...super.getLegendVisualChannels()};
      if (!this.site) return channels;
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
      const stock = super.renderLayer(options);
      try {
        return this.site ? this.renderSurvey(stock, options, this.site) : stock;
      } catch (error) {
        // A throw from here would unmount the whole map.
        console.error('A KOF layer is drawn as a stock layer, because of this:', error);
        return stock;
      }
    }

    renderSurvey(...[stock]: Parameters<SurveyLayer<Item>['renderSurvey']>): DeckLayer[] {
      return stock;
    }
  };
}

import {addCodes, chooseColors, COLOR_CHANNELS, ORDERED_RANGE, UNORDERED_RANGE} from './colors.js';
import type {LayerType} from './columns.js';
import type {ColorRange, Field, LayerConfig} from './kepler-types.js';
import type {DrawnSurvey} from './drawn-survey.js';

type FieldKind = 'codes' | 'text' | 'numbers';

interface Coloring {
  scale: string;
  range: ColorRange;
}

const SCALES: Record<FieldKind, string> = {
  codes: 'customOrdinal',
  text: 'ordinal',
  numbers: 'quantize'
};

/**
 * Changes a layer's palette when the user colours it by another kind of field. kepler.gl would keep
 * the palette, and colour heights as if they were codes.
 */
export class Recolorer {
  /**
   * The latest colouring of each channel (fill or stroke). It is remembered even if the user clears
   * the field to colour by.
   */
  private readonly current = new Map<string, Coloring & {kind?: FieldKind}>();
  /**
   * Earlier colourings, by channel and kind of field. A user who goes from codes to heights and
   * back gets the same colours again.
   */
  private readonly savedColorings = new Map<string, Coloring>();

  /** Notes the colouring as it is, before the user chooses another field. */
  remember(config: LayerConfig): void {
    for (const channel of COLOR_CHANNELS) {
      const field = config[channel.field];
      const coloring = {scale: config[channel.scale], range: config.visConfig[channel.range]};
      if (field) this.current.set(channel.key, {...coloring, kind: findKind(field)});
      else if (!this.current.has(channel.key)) this.current.set(channel.key, coloring);
    }
  }

  /**
   * Returns the config change that gives a channel (fill or stroke) a palette that suits the field
   * it is coloured by. Returns `{}` if the palette can stay.
   */
  findChange(config: LayerConfig, key: string, survey: DrawnSurvey, type: LayerType): object {
    const channel = COLOR_CHANNELS.find(each => each.key === key);
    const field = channel && config[channel.field];
    if (!field) return {};
    const before = this.current.get(key);
    const kind = findKind(field);
    // Keep the palette if it changed together with the field. Also keep it if the old and the new
    // field are of one kind, such as two columns of numbers.
    if (before?.range !== config.visConfig[channel.range] || before.kind === kind) return {};
    this.savedColorings.set(`${key} ${before.kind}`, before);
    const next = this.savedColorings.get(`${key} ${kind}`) ?? {
      scale: SCALES[kind],
      range: createRange(kind, survey, type)
    };
    return {
      [channel.scale]: next.scale,
      visConfig: {...config.visConfig, [channel.range]: next.range}
    };
  }
}

function findKind({name, type}: Field): FieldKind {
  if (name === 'fcode') return 'codes';
  return ['real', 'integer', 'timestamp'].includes(type) ? 'numbers' : 'text';
}

function createRange(kind: FieldKind, {codes}: DrawnSurvey, type: LayerType): ColorRange {
  if (kind === 'codes')
    return addCodes(codes[type], chooseColors([...codes.point, ...codes.geojson]));
  return kind === 'numbers' ? ORDERED_RANGE : UNORDERED_RANGE;
}

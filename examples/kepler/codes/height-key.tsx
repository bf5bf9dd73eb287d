import './codes.css';
import type {Layer} from '@kepler.gl/layers';
import type {ReactElement} from 'react';
import {statusMarks} from '../compare/deviation-marks.js';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {markDecimals} from '../ui/format.js';
import {isColoredByHeight, NO_HEIGHT_COLOR} from './height-colors.js';

const MAX_NAMED_FILES = 4;

/** What kepler.gl's scales for numbers have in common. */
interface ColorScale {
  range(): number[][];
  invertExtent?(color: number[]): (number | undefined)[];
}

interface KeyEntry {
  color: string;
  /** The height at which the colour starts. */
  from?: number;
}

/** It is read from the layer, so it is also true of a scale chosen in kepler.gl's side panel. */
function listEntries(layer: Layer): KeyEntry[] {
  const {colorScale = '', colorDomain = [], visConfig} = layer.config;
  const scale = layer.getColorScale(
    String(colorScale),
    colorDomain,
    visConfig.colorRange
  ) as unknown;
  const {range, invertExtent} = (scale ?? {}) as ColorScale;
  if (!invertExtent) return [];
  return range().map(color => ({color: `rgb(${color})`, from: invertExtent(color)[0]}));
}

/**
 * The key to one file's height colours. Without `datasetId` it is the key to all that the map
 * shows, provided that they have the same scale. It names its files, since another file's code
 * colours may cover them.
 */
export function HeightKey({datasetId}: {datasetId?: string}): ReactElement | null {
  const {codes: texts, common} = useTexts();
  // In Compare, the colours on the map mean status.
  const isComparing = statusMarks.use().length > 0;
  // The selector returns text, since kepler.gl changes its layers in place.
  const json = useMap(({visState: {layers, datasets}}) => {
    const colored = layers
      .filter(isColoredByHeight)
      .filter(({config}) => (datasetId ? config.dataId === datasetId : config.isVisible));
    const keys = new Set(colored.map(layer => JSON.stringify(listEntries(layer))));
    const labels = new Set(colored.map(({config}) => datasets[config.dataId]?.label));
    return JSON.stringify([keys.size === 1 ? listEntries(colored[0]) : [], [...labels]]);
  });
  const [entries, files]: [KeyEntry[], string[]] = JSON.parse(json ?? '[[], []]');
  if (entries.length === 0 || isComparing) return null;
  const limits = entries.slice(1).map(({from = 0}) => Number(from.toFixed(3)));
  const decimals = Math.max(0, ...limits.map(limit => String(limit).split('.')[1]?.length ?? 0));
  // Long numbers have room only at every other limit.
  const isCrowded = limits.reduce((sum, limit) => sum + limit.toFixed(decimals).length, 0) > 36;
  return (
    <figure className="height-key" aria-label={texts.heightKey}>
      <figcaption>
        <span>{texts.heightKey}</span>
        <i style={{background: `rgb(${NO_HEIGHT_COLOR})`}} /> {texts.noHeight}
      </figcaption>
      <ul>
        {entries.map(({color}, index) => (
          <li key={index} style={{borderColor: color}}>
            {index > 0 && !(isCrowded && index % 2 === 0) && (
              <span>{markDecimals(limits[index - 1].toFixed(decimals))}</span>
            )}
          </li>
        ))}
      </ul>
      <div className="muted">
        {texts.keyFiles(
          common.names(files.slice(0, MAX_NAMED_FILES), files.length - MAX_NAMED_FILES)
        )}
      </div>
    </figure>
  );
}

import {mapStyleChange, toggleSidePanel} from '@kepler.gl/actions';
import type {ReactElement} from 'react';
import {MAP_STYLES} from '../base-map/map-styles.js';
import {useTexts} from '../language/texts.js';
import {Icon} from '../ui/icon.js';
import {sendToMap, useMap} from './map-store.js';

export function Toolbar(): ReactElement {
  const texts = useTexts().map;
  const styleNames: Record<string, string | undefined> = texts.styles;
  const styleId = useMap(map => map.mapStyle.styleType);
  const isOpen = useMap(map => Boolean(map.uiState.activeSidePanel));
  return (
    <div className="kof toolbar">
      <button
        aria-expanded={isOpen}
        onClick={() => sendToMap(toggleSidePanel(isOpen ? '' : 'layer'))}
      >
        <Icon name={isOpen ? 'close' : 'layers'} />
        <span>{texts.layers}</span>
      </button>
      <select
        aria-label={texts.baseMap}
        value={styleId}
        onChange={event => sendToMap(mapStyleChange(event.target.value))}
      >
        {MAP_STYLES.map(({id, label}) => (
          <option key={id} value={id}>
            {styleNames[id] ?? label}
          </option>
        ))}
      </select>
    </div>
  );
}

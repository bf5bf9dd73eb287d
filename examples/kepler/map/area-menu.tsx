// kepler.gl can filter by an area that the user draws, but does not say how.
import {FeatureActionPanelFactory} from '@kepler.gl/components';
import type {Layer} from '@kepler.gl/layers';
import {useLayoutEffect, useRef, type ComponentProps, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {useMap} from './map-store.js';

const MARGIN_PIXELS = 8;

/** Says how to draw an area, and then how to filter by it. */
export function AreaHint(): ReactElement | null {
  const texts = useTexts().map.area;
  const step = useMap(({uiState, visState: {editor}}) => {
    const isToolOpen = uiState.mapControls.mapDraw?.active;
    if (isToolOpen && editor.mode.startsWith('DRAW'))
      return editor.mode === 'DRAW_RECTANGLE' ? 'drawRectangle' : 'drawPolygon';
    // An area leaves `features` once it is a filter.
    if (editor.features.length > 0) return 'apply';
    return isToolOpen ? 'chooseTool' : undefined;
  });
  return step ? (
    <p className="map-note hint" role="status">
      {texts[step]}
    </p>
  ) : null;
}

/** kepler.gl's menu for a drawn area. It stays inside the map, and names layers in the user's language. */
export function AreaMenuFactory(): unknown {
  const Menu = FeatureActionPanelFactory();
  return function AreaMenu(props: ComponentProps<typeof Menu>): ReactElement {
    const {layerNames} = useTexts().map.area;
    const element = useRef<HTMLDivElement>(null);
    useLayoutEffect(() => {
      const menu = element.current?.firstElementChild;
      if (menu instanceof HTMLElement) moveInsideMap(menu);
    });
    const translate = (layer: Layer): Layer => {
      const label = layer.config.label.replace(/ (points|lines)$/, (_, kind: 'points' | 'lines') =>
        props.datasets[layer.config.dataId]?.metadata.kof ? `: ${layerNames[kind]}` : ` ${kind}`
      );
      return Object.create(layer, {config: {value: {...layer.config, label}}});
    };
    return (
      <div ref={element}>
        <Menu {...props} layers={props.layers.map(translate)} />
      </div>
    );
  };
}
AreaMenuFactory.deps = FeatureActionPanelFactory.deps;

function moveInsideMap(menu: HTMLElement): void {
  menu.style.translate = '';
  const map = (menu.closest('.map') ?? document.body).getBoundingClientRect();
  const box = menu.getBoundingClientRect();
  const x = Math.max(map.left - box.left, Math.min(0, map.right - MARGIN_PIXELS - box.right));
  const y = Math.max(map.top - box.top, Math.min(0, map.bottom - MARGIN_PIXELS - box.bottom));
  menu.style.translate = `${x}px ${y}px`;
}

import './map.css';
import {
  FeatureActionPanelFactory,
  injectComponents,
  LayerHoverInfoFactory,
  MapContainerFactory
} from '@kepler.gl/components';
import {useEffect, useMemo, useRef, type ComponentProps, type ReactElement} from 'react';
import {BaseMapNote, useBaseMapProps} from '../base-map/base-map.js';
import {MAP_STYLES} from '../base-map/map-styles.js';
import {suppressTooltips} from '../card/picking.js';
import {useTexts} from '../language/texts.js';
import {fitOnPaper} from '../print/paper.js';
import {PrintCaption} from '../print/print-caption.js';
import {useSize} from '../ui/use-size.js';
import {AreaHint, AreaMenuFactory} from './area-menu.js';
import {MAP_ID, useMap} from './map-store.js';
import {nameControls} from './name-controls.js';
import {Overlay} from './overlay.js';
import {Toolbar} from './toolbar.js';
import {TooltipFactory} from './tooltip.js';

/** Without `preserveDrawingBuffer`, the canvas is blank in a print. */
const DECK_PROPS = {glOptions: {preserveDrawingBuffer: true}};

/** kepler.gl's map, with the app's drawing on top of it. */
function OverlaidMapFactory(...parts: Parameters<typeof MapContainerFactory>): unknown {
  const MapContainer = MapContainerFactory(...parts);
  return function OverlaidMap(props: ComponentProps<typeof MapContainer>): ReactElement {
    const baseMapProps = useBaseMapProps();
    const {controls} = useTexts().map;
    useEffect(() => nameControls(controls));
    return (
      <MapContainer
        {...props}
        visStateActions={suppressTooltips(props.visStateActions)}
        bottomMapContainerProps={baseMapProps}
      >
        <Overlay index={props.index ?? 0} mapState={props.mapState} />
      </MapContainer>
    );
  };
}
OverlaidMapFactory.deps = MapContainerFactory.deps;

const KeplerGl = injectComponents([
  [MapContainerFactory, OverlaidMapFactory],
  [LayerHoverInfoFactory, TooltipFactory],
  [FeatureActionPanelFactory, AreaMenuFactory]
] as never);

export function MapView(): ReactElement {
  const texts = useTexts().map;
  const localeMessages = useMemo(() => ({en: texts.keplerGl}), [texts]);
  const element = useRef<HTMLElement>(null);
  const {width, height} = useSize(element);
  const hasSidePanel = useMap(map => Boolean(map.uiState.activeSidePanel));
  const paper = fitOnPaper(width, height);
  return (
    <>
      <PrintCaption paper={paper} />
      <main
        ref={element}
        style={paper.style}
        className={hasSidePanel ? 'map with-side-panel' : 'map'}
        aria-label={texts.label}
      >
        <Toolbar />
        {width > 0 && (
          <KeplerGl
            id={MAP_ID}
            appName="kepler.gl"
            width={width}
            height={height}
            mapboxApiAccessToken=""
            mapStyles={MAP_STYLES}
            mapStylesReplaceDefault
            deckGlProps={DECK_PROPS}
            localeMessages={localeMessages}
          />
        )}
        <div className="kof map-notes">
          <BaseMapNote />
          <AreaHint />
        </div>
      </main>
    </>
  );
}

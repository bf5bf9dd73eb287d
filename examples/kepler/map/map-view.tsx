import './map.css';
import {injectComponents, MapContainerFactory} from '@kepler.gl/components';
import {useEffect, useRef, type ComponentProps, type ReactElement} from 'react';
import {BaseMapNotes, useBaseMapProps} from '../base-map/base-map.js';
import {MAP_STYLES} from '../base-map/map-styles.js';
import {measurement} from '../measure/measurement.js';
import {useSize} from '../ui/use-size.js';
import {MAP_ID, useMap} from './map-store.js';
import {nameControls} from './name-controls.js';
import {Overlay} from './overlay.js';
import {Toolbar} from './toolbar.js';

const NO_PICKING = {onLayerClick: () => {}, onLayerHover: () => {}};

/** kepler.gl's map, with the app's drawing on top of it. */
function OverlaidMapFactory(...parts: Parameters<typeof MapContainerFactory>): unknown {
  const MapContainer = MapContainerFactory(...parts);
  return function OverlaidMap(props: ComponentProps<typeof MapContainer>): ReactElement {
    const baseMapProps = useBaseMapProps();
    useEffect(nameControls);
    // A tooltip would cover the point that is being measured.
    const actions = measurement.use()
      ? {...props.visStateActions, ...NO_PICKING}
      : props.visStateActions;
    return (
      <MapContainer
        {...props}
        visStateActions={actions as typeof props.visStateActions}
        bottomMapContainerProps={baseMapProps}
      >
        <Overlay index={props.index ?? 0} mapState={props.mapState} />
      </MapContainer>
    );
  };
}
OverlaidMapFactory.deps = MapContainerFactory.deps;

const KeplerGl = injectComponents([[MapContainerFactory, OverlaidMapFactory]] as never);

export function MapView(): ReactElement {
  const element = useRef<HTMLElement>(null);
  const {width, height} = useSize(element);
  const hasSidePanel = useMap(map => Boolean(map.uiState.activeSidePanel));
  return (
    <main ref={element} className={hasSidePanel ? 'map with-side-panel' : 'map'} aria-label="Map">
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
        />
      )}
      <BaseMapNotes />
    </main>
  );
}

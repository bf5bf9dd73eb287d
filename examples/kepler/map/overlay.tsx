import {MapViewStateContext} from '@kepler.gl/components';
import type {MapState} from '@kepler.gl/types';
import {getViewportFromMapState} from '@kepler.gl/utils';
import {useContext, useRef, type ReactElement} from 'react';
import {Credits} from '../base-map/credits.js';
import {TownNames} from '../base-map/town-names.js';
import {markPointAt} from '../card/picking.js';
import {PointCard} from '../card/point-card.js';
import {DeviationMarks} from '../compare/deviation-marks.js';
import {language} from '../language/language.js';
import {MeasureLine} from '../measure/measure-line.js';
import {measurement, pickEnd, snap} from '../measure/measurement.js';
import {Readout} from '../measure/readout.js';
import {Sights} from '../rows/sights.js';
import {usePointer} from './use-pointer.js';
import type {Viewport} from './view.js';

/** The app's drawing on top of a map. It uses each frame's view, since the store's view lags. */
export function Overlay({index, mapState}: {index: number; mapState: MapState}): ReactElement {
  language.use();
  const view = useContext(MapViewStateContext).getInternalViewState(index);
  const viewport = getViewportFromMapState({
    ...mapState,
    ...view
  } as MapState) as unknown as Viewport;
  const element = useRef<HTMLDivElement>(null);
  const ends = measurement.use();
  const pixel = usePointer(element, clicked =>
    ends ? pickEnd(ends, viewport, clicked) : markPointAt(viewport, clicked)
  );
  const hovered = ends && pixel && snap(viewport, pixel);
  return (
    <div ref={element} className={ends ? 'kof overlay measuring' : 'kof overlay'}>
      <svg>
        <TownNames viewport={viewport} />
        <Sights viewport={viewport} />
        <DeviationMarks viewport={viewport} />
        {ends && <MeasureLine viewport={viewport} ends={ends} hovered={hovered} />}
      </svg>
      <PointCard viewport={viewport} />
      <Credits zoom={viewport.zoom} />
      <Readout
        viewport={viewport}
        position={hovered?.position ?? (pixel && viewport.unproject(pixel))}
      />
    </div>
  );
}

import './print.css';
import type {ReactElement} from 'react';
import {useBaseMap} from '../base-map/base-map.js';
import {statusMarks} from '../compare/deviation-marks.js';
import {StatusLabel} from '../compare/status-symbols.js';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';
import {getMetresPerPixel} from '../map/view.js';
import {nameSystem} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {useHiddenIds} from '../surveys/visibility.js';
import type {Paper} from './paper.js';

/** The heading of the map's print: the files, their systems, the scale, and any status symbols. */
export function PrintCaption({paper}: {paper: Paper}): ReactElement {
  const texts = useTexts().map;
  const {kind, tone} = useBaseMap();
  // A tilted map has no one scale.
  const metresPerPixel = useMap(
    ({mapState}) => mapState.pitch === 0 && getMetresPerPixel(mapState)
  );
  const marks = statusMarks.use();
  const hiddenIds = useHiddenIds();
  const drawn = surveys
    .use()
    .filter(
      ({id, grid, isPlan}) => grid && !hiddenIds.includes(id) && isPlan === (kind === 'plan')
    );
  const systems = new Set(drawn.map(survey => nameSystem(survey)));
  return (
    <header className="kof print-caption" data-base-map={kind === 'tiles' ? kind : tone}>
      <style>{`@page {size: ${paper.orientation}; margin: 12mm}`}</style>
      <h2>{drawn.map(({label}) => label).join(', ')}</h2>
      <p>{[...systems].join('; ')}</p>
      {metresPerPixel && (
        <p>{texts.printScale(Math.round((1000 * metresPerPixel) / paper.millimetresPerPixel))}</p>
      )}
      {metresPerPixel && marks.length > 0 && (
        <p className="map-key">
          {marks.map(({status}) => (
            <StatusLabel key={status} status={status} />
          ))}
        </p>
      )}
    </header>
  );
}

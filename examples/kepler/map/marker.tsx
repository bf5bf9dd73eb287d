import type {ReactElement} from 'react';
import {locatePoint} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {markedPoint, type Viewport} from './view.js';

/** A ring around the point that was last gone to, with its name and numbers. */
export function Marker({viewport}: {viewport: Viewport}): ReactElement | null {
  const found = markedPoint.use();
  const open = surveys.use();
  // On a tilted map the dot is drawn at its height, away from the ring.
  if (!found?.survey.grid || !open.includes(found.survey) || viewport.pitch > 0) return null;
  const {name, fcode, height} = found.point.properties;
  const [east, north] = locatePoint(found.survey, found.point, found.survey.grid);
  const [left, top] = viewport.project(found.point.geometry.coordinates.slice(0, 2));
  return (
    <div className="marked" style={{left, top}}>
      <div role="status" aria-label="Marked point">
        <p>
          <b>{name}</b> <span className="muted">{fcode}</span>
        </p>
        {Object.entries({N: north, E: east, H: height}).map(
          ([axis, metres]) =>
            metres !== null && (
              <p key={axis}>
                <span className="muted">{axis}</span> {metres.toFixed(3)}
              </p>
            )
        )}
      </div>
    </div>
  );
}

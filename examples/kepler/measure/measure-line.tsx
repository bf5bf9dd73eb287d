import type {ReactElement} from 'react';
import type {Viewport} from '../map/view.js';
import {formatNumber} from '../ui/format.js';
import {measure, type End, type Ends} from './measurement.js';

interface MeasureLineProps {
  viewport: Viewport;
  ends: Ends;
  hovered: End | null;
}

export function MeasureLine({viewport, ends, hovered}: MeasureLineProps): ReactElement | null {
  if (viewport.pitch > 0) return null;
  const {from, to = hovered} = ends;
  const rings = [from, ends.to, hovered?.found && hovered].flatMap(end => end ?? []);
  return (
    <g className="span">
      {from && to && <Span viewport={viewport} from={from} to={to} />}
      {rings.map((end, index) => {
        const [x, y] = viewport.project(end.position);
        return (
          <g key={index} transform={`translate(${x} ${y})`}>
            <circle r={end.found ? 8 : 3} />
            {end === hovered && <text y={-15}>{end.found?.point.properties.name}</text>}
          </g>
        );
      })}
    </g>
  );
}

function Span({viewport, from, to}: {viewport: Viewport; from: End; to: End}): ReactElement | null {
  const result = measure(from, to);
  if (!result || result.bearing === null) return null;
  const [[x1, y1], [x2, y2]] = [from, to].map(({position}) => viewport.project(position));
  return (
    <>
      <line {...{x1, y1, x2, y2}} />
      <text x={(x1 + x2) / 2} y={(y1 + y2) / 2 + 4}>
        {formatNumber(result.distance)} m
      </text>
    </>
  );
}

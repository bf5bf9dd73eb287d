import type {CrsPlace} from 'loaders.gl-kof';
import {useMemo, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {usePlaces} from './places.js';

/** A sinusoidal projection, which keeps Norway's shape, in a frame of 100 by 124. */
function project([longitude, latitude]: number[]): number[] {
  return [
    56 + (longitude - 15) * Math.cos((latitude * Math.PI) / 180) * 8.5,
    4 + (71.3 - latitude) * 8.5
  ];
}

/** A small map of Norway, with the site as a dot and the other candidates as rings. */
export function Locator({
  site,
  candidates
}: {
  site: number[];
  candidates: CrsPlace[];
}): ReactElement {
  const texts = useTexts().placement;
  const {outline} = usePlaces();
  const path = useMemo(
    () => outline.map(ring => `M${ring.map(project).join('L')}Z`).join(''),
    [outline]
  );
  const dots = [...candidates.map(({longitude, latitude}) => [longitude, latitude]), site].map(
    project
  );
  return (
    <svg className="locator" viewBox="0 0 112 124" role="img" aria-label={texts.locator}>
      <path d={path} />
      {dots.map(([x, y], index) => (
        <circle
          key={index}
          cx={x}
          cy={y}
          r={3}
          className={index < candidates.length ? 'other' : 'site'}
        />
      ))}
    </svg>
  );
}

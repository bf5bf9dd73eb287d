import type {ReactElement} from 'react';
import {getMetresPerPixel, type Viewport} from '../map/view.js';
import {findGridAt} from '../surveys/surveys.js';

const MAX_BAR_PIXELS = 110;

/** The scale bar, and the cursor's north and east. */
export function Readout({
  viewport,
  position
}: {
  viewport: Viewport;
  position: number[] | null;
}): ReactElement {
  const metresPerPixel = getMetresPerPixel(viewport);
  const longest = MAX_BAR_PIXELS * metresPerPixel;
  const power = 10 ** Math.floor(Math.log10(longest));
  const metres = power * ([5, 2].find(step => step * power <= longest) ?? 1);
  const length =
    metres >= 1000
      ? `${metres / 1000} km`
      : metres >= 1
        ? `${metres} m`
        : `${Math.round(metres * 100)} cm`;

  const grid = position && findGridAt(position);
  const [east, north] = grid ? grid.fromMap(position) : [];
  return (
    <div className="readout">
      {grid && Number.isFinite(east + north) && (
        <p className="cursor">
          N {north.toFixed(3)} &ensp;E {east.toFixed(3)} &ensp;
          <span className="muted">{grid.name}</span>
        </p>
      )}
      <p className="scale" aria-label="Scale">
        <i style={{width: metres / metresPerPixel}} /> {length}
      </p>
    </div>
  );
}

import type {ReactElement} from 'react';
import {HeightKey} from '../codes/height-key.js';
import {useTexts} from '../language/texts.js';
import {getMetresPerPixel, type Viewport} from '../map/view.js';
import {nameGrid} from '../surveys/survey.js';
import {findGridAt} from '../surveys/surveys.js';
import {formatNumber} from '../ui/format.js';

const MAX_BAR_PIXELS = 110;

/** The map's lower left corner: the cursor's north and east, the height key and the scale bar. */
export function Readout({
  viewport,
  position
}: {
  viewport: Viewport;
  position: number[] | null;
}): ReactElement {
  const {
    common: {axes},
    map: texts
  } = useTexts();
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
          {axes.north} {formatNumber(north)} &ensp;{axes.east} {formatNumber(east)} &ensp;
          <span className="muted">{nameGrid(grid)}</span>
        </p>
      )}
      <HeightKey />
      <p className="scale" aria-label={texts.scale}>
        <i style={{width: metres / metresPerPixel}} /> {length}
      </p>
    </div>
  );
}

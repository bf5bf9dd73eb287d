import type {CSSProperties} from 'react';

/** The map's width and height that fit both A4 and Letter, within the margins and under the caption. */
const ROOM_MILLIMETRES = {portrait: [186, 225], landscape: [255, 160]};
const MILLIMETRES_PER_PIXEL = 25.4 / 96;

export interface Paper {
  orientation: keyof typeof ROOM_MILLIMETRES;
  /** How long a pixel of the map is in print. */
  millimetresPerPixel: number;
  /** The CSS variables that print.css reads. */
  style: CSSProperties;
}

/** WebGL gets no time to draw again for a print, so the map keeps its size and is scaled as a whole. */
export function fitOnPaper(width: number, height: number): Paper {
  const fit = ([roomWidth, roomHeight]: number[]): number =>
    Math.min(roomWidth / width, roomHeight / height);
  const {portrait, landscape} = ROOM_MILLIMETRES;
  const orientation = fit(landscape) > fit(portrait) ? 'landscape' : 'portrait';
  const millimetresPerPixel = fit(ROOM_MILLIMETRES[orientation]);
  const style = {
    '--map-width': `${width}px`,
    '--map-height': `${height}px`,
    '--print-zoom': millimetresPerPixel / MILLIMETRES_PER_PIXEL
  };
  return {orientation, millimetresPerPixel, style: style as CSSProperties};
}

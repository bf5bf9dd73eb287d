import {useEffect, useRef, useState, type RefObject} from 'react';

/** A press that moves further than this pans the map. */
const CLICK_PIXELS = 6;

/** Returns the pixel under the pointer. It listens on the map, since the overlay gets no events. */
export function usePointer(
  overlay: RefObject<HTMLElement>,
  onClick: (pixel: number[]) => void
): number[] | null {
  const [pixel, setPixel] = useState<number[] | null>(null);
  const latestOnClick = useRef(onClick);
  latestOnClick.current = onClick;

  useEffect(() => {
    const map = overlay.current?.parentElement as HTMLElement;
    const listening = new AbortController();
    let pressed: number[] | null = null;
    const onEvent = (event: PointerEvent): void => {
      const {left, top} = map.getBoundingClientRect();
      const isOnMap =
        event.type !== 'pointerleave' &&
        (event.target as Element).closest('#default-deckgl-overlay-wrapper');
      const here = isOnMap ? [event.clientX - left, event.clientY - top] : null;
      setPixel(event.buttons === 0 ? here : null);
      if (event.type === 'pointerdown')
        pressed = event.button === 0 && event.isPrimary ? here : null;
      if (
        !here ||
        !pressed ||
        Math.hypot(here[0] - pressed[0], here[1] - pressed[1]) > CLICK_PIXELS
      )
        pressed = null;
      else if (event.type === 'pointerup') latestOnClick.current(here);
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointerleave'] as const)
      map.addEventListener(type, onEvent, {signal: listening.signal});
    return () => listening.abort();
  }, [overlay]);

  return pixel;
}

import {useLayoutEffect, useState, type RefObject} from 'react';

/** The inner size of an element, kept up to date. */
export function useSize(ref: RefObject<HTMLElement>): {width: number; height: number} {
  const [size, setSize] = useState({width: 0, height: 0});
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const measure = (): void => setSize({width: element.clientWidth, height: element.clientHeight});
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

import {useEffect} from 'react';
import {createState} from '../ui/shared-state.js';

/** What cut-region.js writes to places.json. */
interface Places {
  towns: {name: string; position: number[]}[];
  outline: number[][][];
}

const places = createState<Places>({towns: [], outline: []});
let loading: Promise<void> | undefined;

/** The lists are empty until places.json has loaded. */
export function usePlaces(): Places {
  useEffect(() => {
    loading ??= fetch('places.json')
      .then(response => response.json())
      .then(places.set, console.warn);
  }, []);
  return places.use();
}

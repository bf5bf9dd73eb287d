import {computeDeckLayers} from '@kepler.gl/reducers';

/** The props of deck.gl's layers, with the data that it would ask for. */
export function render(map, view = {}) {
  const mapState = {...map.getState().mapState, ...view};
  return computeDeckLayers({...map.getState(), mapState}).map(({props}) => ({
    ...props,
    data: props.dataTransform ? props.dataTransform(props.data) : props.data
  }));
}

/** What the GPU keeps of a layer's data. It compares in 32 bits. */
export const listDrawnItems = ({data, getFilterValue, filterRange}) =>
  data.filter(item =>
    getFilterValue(item).every((value, channel) => {
      const [low, high] = filterRange[channel].map(Math.fround);
      return Math.fround(value) >= low && Math.fround(value) <= high;
    })
  );

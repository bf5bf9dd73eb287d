import {formatCount} from '../../ui/format.js';

export const search = {
  label: 'Find a point by name',
  matches: 'Points',
  noMatch: 'No point has that name.',
  tooMany: (count: number) => `${formatCount(count, 'point')} in all. Type more of the name.`,
  vertex: 'vertex'
};

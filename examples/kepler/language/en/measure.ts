export const measure = {
  start: 'Measure',
  label: 'Measurement',
  from: 'From',
  to: 'To',
  onTheMap: '(on the map)',
  hint: 'Click two points on the map, or type their names.',
  noGrid: 'No survey has a grid that holds both ends.',
  distance: 'Grid distance',
  heightDifference: 'Height difference',
  bearing: 'Bearing',
  slopeDistance: 'Slope distance',
  gradient: 'Gradient',
  mixedHeights: 'The two heights are in different systems.',
  origins: (from: string, to: string) => `From ${from} to ${to}`,
  origin: (name: string, label: string, line: number) => `${name} in ${label} (row ${line})`
};

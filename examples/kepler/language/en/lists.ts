export const lists = {
  columns: 'Columns',
  properties: 'Properties',
  fields: {name: 'Name', northing: 'North', easting: 'East', height: 'Height', fcode: 'Code'},
  column: (number: number) => `Column ${number}`,
  none: 'None',
  z: 'From the geometry',
  kept: 'Also kept',
  keptWhere: 'They show on a point’s card, and are exported to CSV and GeoJSON.',
  change: 'Change',
  choose: 'Choose the columns',
  dialogTitle: (label: string) => `Choose the columns of ${label}`,
  chooseAxes: 'Choose north and east, and the first points show here.',
  noPoints: 'These columns give no points. North and east must hold numbers.',
  preview: 'The first points, as they will be read',
  use: 'Read like this',
  pasted: 'Pasted',
  inDegrees: 'Assumed, since it has degrees and names no system.',
  otherData: 'Other data',
  noSurvey: 'drawn by kepler.gl, and not as a survey. See Layers and filters.',
  notDrawn:
    'not drawn, since no layer has positions from it. Save it as CSV with columns for north and east, or add a layer under Layers and filters.'
};

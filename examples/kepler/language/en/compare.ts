import {formatCount, formatInteger} from '../../ui/format.js';

export const compare = {
  planned: 'Planned',
  measured: 'Measured',
  match: 'Pair the points',
  byName: 'By name',
  byPosition: 'By position',
  within: 'Search radius',
  horizontalTolerance: 'Horizontal tolerance',
  heightTolerance: 'Height tolerance',
  noLimit: 'None',
  lengthErrors: {
    notLength: 'this is not a length. Type one such as 50 mm, 5 cm or 0.05 m.',
    needsUnit: 'the unit is missing. Add mm, cm or m.'
  },
  filter: (label: string, conditions: string, shown: number, all: number) =>
    `A filter is on in ${label} (${conditions}). It keeps ${formatInteger(shown)} of ${formatCount(all, 'point')}.`,
  drawnArea: 'a drawn area',
  range: (low: string, high: string) => `${low} to ${high}`,
  fileWarnings: (count: number) => `${formatCount(count, 'warning')} from reading the files`,
  clearHeight:
    'Some planned points have no height. Clear the height tolerance to check only the position.',
  noPairs: {
    name: 'No points could be paired by name. Try pairing by position.',
    nearest: 'No points are within the search radius. Check it, and the systems of the files.'
  },
  invalidTolerance: 'No verdict until the tolerance is corrected.',
  noTolerance: 'No verdict, since no tolerance is set.',
  verdict: (within: number, outside: number, planned: number) =>
    `${formatInteger(within)} of ${formatCount(planned, 'planned point')} within tolerance` +
    (outside > 0 ? `, ${formatInteger(outside)} outside.` : '.'),
  counts: 'Points by status',
  openReport: 'Report',
  download: 'Download CSV',
  guarded:
    'A name such as 0042 or =A1 gets a tab or an apostrophe before it, so that a spreadsheet keeps it as text.',
  caption: 'Measured minus planned, in metres.',
  columns: {
    name: 'Point',
    status: 'Status',
    north: 'North',
    east: 'East',
    horizontal: 'Horiz.',
    height: 'Height'
  },
  status: {
    within: 'Within tolerance',
    outside: 'Outside tolerance',
    notMeasured: 'Not measured',
    notPlanned: 'Not planned',
    notCompared: 'Not compared'
  },
  reasons: {
    noName: 'The point has no name.',
    repeatedInPlan: 'The name is planned more than once.',
    plannedHidden: 'A filter hides the planned point.',
    measuredHidden: 'A filter hides the measured point.',
    invalidTolerance: 'A tolerance is invalid.',
    noTolerance: 'No tolerance is set.',
    noPlannedHeight: 'The planned height is missing.',
    noMeasuredHeight: 'A measured height is missing.',
    heightSystems: 'The height systems differ.'
  },
  horizontalPasses: 'The position is within tolerance.',
  repeated: (count: number) => `Measured ${count} times.`,
  sourceRow: {
    planned: (line: number) => `Planned file, row ${line}.`,
    measured: (line: number) => `Measured file, row ${line}.`
  },
  heights: {none: 'No heights', notStated: 'Not stated', ellipsoidal: 'Ellipsoidal'},
  filterHeading: 'Filter',
  csvHeadings: [
    ...['Planned point', 'Measured point'],
    ...['Deviation north', 'Deviation east', 'Deviation height', 'Horizontal deviation'],
    ...['Status', 'Remark', 'Horizontal tolerance', 'Height tolerance'],
    ...['Planned north', 'Planned east', 'Planned height'],
    ...['Measured north', 'Measured east', 'Measured height'],
    ...['System', 'Planned height system', 'Measured height system']
  ],
  fileName: (planned: string, measured: string) => `deviations-${measured}-from-${planned}`
};

import {formatCount, formatInteger} from '../../ui/format.js';

export const compare = {
  planned: 'Planned',
  measured: 'Measured',
  match: 'Pair the points',
  byName: 'By name',
  byDistance: 'By nearness',
  within: 'Within (m)',
  planTolerance: 'Tolerance in plan (m)',
  heightTolerance: 'Tolerance in height (m)',
  noLimit: 'None',
  notMetres: 'Give metres, such as 0.05',
  filtered: (labels: string[]) =>
    `Filters hide some of ${labels.join(' and ')}. Only what they show is compared.`,
  noPairs: {
    name: 'No names pair up. Try pairing by nearness.',
    nearest: 'No points are that near each other. Check the distance, and the systems of the files.'
  },
  noTolerance: 'No tolerance is set.',
  verdict: (outside: number, all: number) =>
    outside === 0
      ? `No pair of ${formatInteger(all)} is beyond the tolerance.`
      : `${formatInteger(outside)} of ${formatCount(all, 'pair')} beyond the tolerance, ringed on the map.`,
  withoutHeight: (count: number) => `The height is not compared in ${formatCount(count, 'pair')}.`,
  download: 'Download CSV',
  guarded:
    'A name such as 0042 or =A1 gets a tab or an apostrophe before it, so that a spreadsheet keeps it as text.',
  view: 'Show',
  views: {
    pairs: (count: number) => `Pairs (${formatInteger(count)})`,
    onlyPlanned: (count: number) => `Only planned (${formatInteger(count)})`,
    onlyMeasured: (count: number) => `Only measured (${formatInteger(count)})`
  },
  caption: (grid: string) => `Measured minus planned, in metres. ${grid}.`,
  columns: {name: 'Point', north: 'North', east: 'East', height: 'Height', distance: 'Distance'},
  status: {
    inside: 'within tolerance',
    outside: 'beyond tolerance',
    noHeight: 'height not compared',
    onlyPlanned: 'only planned',
    onlyMeasured: 'only measured',
    unpairedByFilter: 'not compared: a filter may hide its pair'
  },
  filterHeading: 'Filter',
  csvHeadings: [
    ...['Planned point', 'Measured point'],
    ...['Deviation north', 'Deviation east', 'Deviation height', 'Distance in plan'],
    ...['Result', 'Tolerance in plan', 'Tolerance in height'],
    ...['Planned north', 'Planned east', 'Planned height'],
    ...['Measured north', 'Measured east', 'Measured height', 'System']
  ],
  fileName: (planned: string, measured: string) => `deviations-${measured}-from-${planned}`
};

import {formatCount, formatInteger} from '../../ui/format.js';

export const report = {
  label: 'Report',
  title: 'Title',
  defaultTitle: 'Control report',
  author: 'Checked by',
  print: 'Print or save as PDF',
  close: 'Close',
  confirmGuess: (label: string, tab: string, button: string) =>
    `The report warns of a guessed system in ${label}. To remove the warning, close the report, open ${tab} for that file, check the place and press “${button}”.`,
  tooLong: (count: number, limit: number) =>
    `Too many points for a report: ${formatInteger(count)}, where ${formatInteger(limit)} is the most. Filter the files, or download the CSV.`,
  date: 'Date',
  dateLocale: 'en-GB',
  page: 'Page',
  of: 'of',
  file: 'File',
  edited: (count: number) => `${formatCount(count, 'row')} edited before comparing`,
  coordinateSystem: 'Coordinate system',
  heightSystem: 'Height system',
  heightsAssumed: 'Where no height system is stated, the two files are assumed to have the same.',
  tolerances: 'Tolerances',
  horizontalLimit: (length: string | null) => `Horizontal: ${length ?? 'not checked'}.`,
  heightLimit: (length: string | null) => `Height: ${length ? `±${length}` : 'not checked'}.`,
  method: 'Method',
  pairedByName: 'Points are paired by name.',
  pairedByPosition: (radius: string) => `Points are paired by position, within ${radius}.`,
  computedIn: (grid: string) =>
    `Deviations are measured minus planned. System of the plan and the table: ${grid}.`,
  repeats: 'A point that was measured several times passes only if every measurement does.',
  filters: 'Filters',
  warnings: 'Warnings',
  none: 'None',
  result: 'Result',
  count: 'Count',
  points: 'Points',
  deviation: 'Deviation (m)',
  horizontal: 'Horizontal',
  statistics: {
    count: 'Measurements',
    mean: 'Mean',
    rms: 'RMS',
    largest: 'Largest',
    name: 'At point'
  },
  plan: 'Plan',
  scale: (ratio: number) => `Scale 1:${formatInteger(ratio)} on A4 at 100 %.`,
  north: 'Grid north',
  arrows: (factor: number) =>
    factor === 1
      ? 'Arrows show horizontal deviations, to scale.'
      : `Arrows show horizontal deviations, exaggerated ${formatInteger(factor)} times.`,
  shortened: 'A dashed arrow is shortened.',
  symbols: {horizontal: 'ΔNE', height: 'ΔH'},
  figures: 'ΔNE (horizontal) and ΔH (height) are deviations outside tolerance, in metres.',
  withoutFigures: (count: number) =>
    `No room for the deviation of ${formatCount(count, 'point')}: see the table.`,
  unlabelled: (count: number) => `No room for the name of ${formatCount(count, 'point')}.`,
  beyondPlan: (names: string) => `Too far away to be drawn: ${names}.`,
  table: 'All points',
  measuredCoordinates: 'Measured (m)',
  plannedCoordinates: 'Planned coordinates are shown.'
};

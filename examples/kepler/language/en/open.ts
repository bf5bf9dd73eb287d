export const open = {
  openFiles: 'Open files',
  openUrl: 'Open URL',
  hint: 'Drop KOF files or a zip anywhere.',
  alsoLists: 'CSV, GeoJSON and cells pasted from a spreadsheet open too.',
  privacy: 'Nothing is uploaded.',
  dropHint: 'Drop KOF, zip, CSV or GeoJSON files',
  reading: 'Reading files',
  dismiss: 'Dismiss',
  unreadable: 'It could not be read. The app opens KOF, CSV and GeoJSON files, and zips of them.',
  nothingFits: 'That system can hold none of its positions. Choose another.',
  fileGone: 'The file has changed or moved. Drop it again.',
  recomputed: (dependsOn: string[]) =>
    dependsOn.length > 0
      ? `Computed again, with the help of ${dependsOn.join(' and ')}.`
      : 'Computed again, since the other open files have changed.',
  system: {
    title: (fileName: string) => `Where was ${fileName} measured?`,
    reason:
      'The file does not settle its coordinate system. Each of these puts the site somewhere else.',
    likely: 'Likely systems',
    all: 'All systems',
    sameForRest: 'Give the same answer for the rest of this drop',
    use: 'Use this system',
    asPlan: 'Open as a plan',
    skip: 'Skip the file'
  },
  sameName: {
    title: (label: string) => `Another ${label} is open`,
    reasons: {
      otherJob: 'The new file has the same name, but looks like another job.',
      changed: 'You have changed rows in the open file. Replacing it loses those changes.',
      kept: 'The file at the address differs from the one that is kept from last time.'
    },
    open: 'Open',
    new: 'New',
    keepBoth: 'Keep both',
    replace: 'Replace',
    skip: 'Skip the new file'
  },
  replaced: (label: string, difference: string) =>
    `${label} has replaced the open file of that name. ${difference}`,
  replacedSaved: (label: string, difference: string) =>
    `${label} has replaced the one from a saved map. ${difference} To go back, open that map again.`,
  nowAndBefore: (now: string, before: string) => `Now: ${now}. Before: ${before}.`,
  dated: (points: string, date: string) => `${points}, dated ${date}`,
  undoReplace: 'Undo',
  url: {
    title: 'Open a file from the web',
    address: 'Address',
    open: 'Open',
    unreachable: (url: string) =>
      `Could not fetch ${url}. Check the address and the network, and that the server lets other sites read it (CORS). Or download the file and drop it here.`,
    refused: (url: string, answer: string) =>
      `Could not fetch ${url}: the server answered ${answer}.`
  },
  zip: {
    damaged: 'The zip is damaged. Ask for it again, or unpack it and drop its files.',
    password: 'The zip has a password. Unpack it, and drop its files.',
    compression: (method: string) =>
      `The zip’s compression is not supported: ${method}. Unpack it, and drop its files.`,
    empty: 'The zip has no KOF, CSV or GeoJSON files.',
    tooMany: (count: number, limit: number) =>
      `The zip has ${count} files, and the limit is ${limit}. Unpack it, and drop those that you need.`,
    tooLarge: (megabytes: number, limit: number) =>
      `The zip unpacks to ${megabytes} MB, and the limit is ${limit} MB. Unpack it, and drop the files that you need.`,
    leftOut: (names: string[], more: number) =>
      `Left out, as not KOF, CSV or GeoJSON: ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`
  }
};

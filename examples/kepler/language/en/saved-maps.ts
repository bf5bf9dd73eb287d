export const savedMaps = {
  title: (fileName: string) => `${fileName} is a saved map`,
  reason: 'Add its contents to what is open, or close all that is open and show the saved map?',
  losesChanges: (labels: string[]) => `Replacing loses your changes to ${labels.join(', ')}.`,
  add: 'Add to the map',
  replace: 'Replace all',
  empty: 'This saved map holds no data, so there is nothing to show. Open the survey’s own files.',
  alreadyOpen: (labels: string[]) =>
    `Not added, since a file of that name is open: ${labels.join(', ')}.`,
  outdated: (controlSource: string) =>
    `May be out of date: its known points are from an earlier ${controlSource}. Open its own file again.`,
  notKept: 'A saved map does not come back when the page is loaded again.'
};

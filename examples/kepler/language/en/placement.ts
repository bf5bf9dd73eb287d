export const placement = {
  label: 'Place',
  reasons: {
    option: 'As you chose.',
    default: 'As you chose.',
    header: 'As its header says.',
    comment: 'As a comment or heading in it says.',
    'file-name': 'As its name says.',
    inferred: 'A guess from the coordinates. Check the place.',
    gnss: 'As GNSS rows always are.'
  },
  fromControl: 'As its known points are.',
  laterRows: (systems: string) => `Later rows are in ${systems}.`,
  notPlaced: 'Not placed.',
  plan: 'Its grid is local, or one that the app does not know. It is drawn as a plan, and is measured and exported with its own numbers.',
  surroundings: 'Show the surroundings',
  locator: 'The site on a map of Norway',
  confirm: 'Confirm this system',
  candidates: 'Other candidates',
  couldBe: 'It could also be',
  dropAgain: 'Drop the file again to read it in another system.',
  otherSystem: 'Another system',
  readAgain: 'Read again'
};

import {formatCount} from '../../ui/format.js';

export const panel = {
  title: 'KOF viewer',
  label: 'Surveys',
  show: 'Show the panel',
  hide: 'Hide the panel',
  starting: 'Loading the map…',
  startFailed: 'The map could not be loaded. Check the network, and load the page again.',
  waiting: (count: number) => `${formatCount(count, 'file')} will open when the map is ready.`,
  tabs: {
    overview: 'Overview',
    rows: 'Rows',
    setUps: 'Set-ups',
    codes: 'Codes',
    compare: 'Compare',
    export: 'Export'
  },
  files: {
    label: 'Files',
    zoomToAll: 'Zoom to all',
    removeAll: 'Remove all',
    zoomTo: (label: string) => `Zoom to ${label}`,
    hide: (label: string) => `Hide ${label}`,
    show: (label: string) => `Show ${label}`,
    hidden: 'hidden',
    remove: (label: string) => `Remove ${label}`,
    noPositions: 'no positions',
    notPlaced: 'not placed',
    sample: 'a made-up example'
  }
};

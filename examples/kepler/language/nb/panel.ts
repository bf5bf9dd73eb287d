import {formatCount} from '../../ui/format.js';
import type {panel as english} from '../en/panel.js';

export const panel: typeof english = {
  title: 'KOF-viser',
  label: 'Filer og verktøy',
  show: 'Vis panelet',
  hide: 'Skjul panelet',
  starting: 'Laster kartet …',
  startFailed: 'Kartet kunne ikke lastes. Kontroller nettet, og last siden på nytt.',
  waiting: count => `${formatCount(count, 'fil', 'filer')} åpnes når kartet er klart.`,
  tabs: {
    overview: 'Oversikt',
    rows: 'Rader',
    setUps: 'Oppstillinger',
    codes: 'Koder',
    compare: 'Sammenlign',
    export: 'Eksport'
  },
  files: {
    label: 'Filer',
    zoomToAll: 'Zoom til alle',
    removeAll: 'Fjern alle',
    zoomTo: label => `Zoom til ${label}`,
    hide: label => `Skjul ${label}`,
    show: label => `Vis ${label}`,
    hidden: 'skjult',
    remove: label => `Fjern ${label}`,
    noPositions: 'ingen punkter',
    notPlaced: 'ikke stedfestet',
    sample: 'et oppdiktet eksempel'
  }
};

import type {card as english} from '../en/card.js';

export const card: typeof english = {
  label: 'Markert punkt',
  point: 'Punkt',
  copy: 'Kopier punktet',
  copied: 'Kopiert',
  copyFailed: 'Nettleseren ville ikke kopiere. Marker teksten i stedet.',
  ellipsoidal: 'ellipsoidisk høyde'
};

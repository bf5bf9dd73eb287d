import type {savedMaps as english} from '../en/saved-maps.js';

export const savedMaps: typeof english = {
  title: fileName => `${fileName} er et lagret kart`,
  reason:
    'Vil du legge innholdet til det som er åpent, eller lukke alt og vise det lagrede kartet?',
  losesChanges: labels => `Erstatter du, mister du endringene i ${labels.join(', ')}.`,
  add: 'Legg til i kartet',
  replace: 'Erstatt alt',
  empty: 'Det lagrede kartet har ingen data, så det er ingenting å vise. Åpne selve målefilene.',
  alreadyOpen: labels =>
    `Ikke lagt til, siden en fil med samme navn er åpen: ${labels.join(', ')}.`,
  outdated: controlSource =>
    `Kan være utdatert: kjentpunktene er fra en tidligere ${controlSource}. Åpne målefilen på nytt.`,
  notKept: 'Et lagret kart kommer ikke tilbake når siden lastes på nytt.'
};

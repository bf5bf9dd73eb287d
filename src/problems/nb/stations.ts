import type {Misfit, STATION_PROBLEMS} from '../en/stations.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';

function formatLength(metres: number): string {
  return metres < 1 ? `${formatNumber(metres * 100, 1)} cm` : `${formatNumber(metres, 2)} m`;
}

function formatMisfit({plan, height}: Misfit): string {
  return [plan && `${formatLength(plan)} i grunnriss`, height && `${formatLength(height)} i høyde`]
    .filter(Boolean)
    .join(' og ');
}

export const STATIONS: Translation<typeof STATION_PROBLEMS> = {
  'own-row-misfit': misfit =>
    `Sikt og koordinater for ${quote(misfit.name)} avviker med ${formatMisfit(misfit)}, og koordinatene tegnes. Kontroller begge radene og kjentpunktene i oppstillingen.`,
  'given-point-misfit': misfit =>
    `Gitt punkt ${quote(misfit.name)} er målt med et avvik på ${formatMisfit(misfit)}. Det målte punktet tegnes, og det gitte brukes fortsatt som kjentpunkt. Kontroller oppstillingen, eller gi siktet et annet navn hvis det går til et annet punkt.`,
  'slipped-face': ({name}) =>
    `Senitvinkel i feil kikkertstilling: siktet til ${quote(name)} leses i den stillingen som retningen viser. Kontroller raden.`
};

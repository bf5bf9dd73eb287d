import {
  lacksKnownPoints,
  type MeasuredValue,
  type Misfit,
  type PoleFault,
  type SetUpFault,
  type STATION_PROBLEMS,
  type UnsolvedSetUp
} from '../en/stations.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';
import {describeMissing} from './positions.js';

/** For each way that a set-up can fail: the cause, and the remedy. */
const SET_UP_FAULTS: Record<SetUpFault, [string, string]> = {
  unoriented: [
    'Ingen retning til et kjentpunkt',
    'Legg et sikt til et kjentpunkt først i oppstillingen og i hver sats.'
  ],
  'too-few': ['For få kjentpunkter', 'Legg til et sikt til et kjentpunkt.'],
  weak: [
    'Svak geometri: kjentpunktene ligger for tett, eller på sirkel eller linje med stasjonen',
    'Legg til en avstand, eller et kjentpunkt i en annen retning.'
  ],
  inconsistent: ['Siktene strider mot hverandre', 'Kontroller navnene på kjentpunktene.']
};

const POLE_FAULTS: Record<PoleFault, string> = {
  'no-second-row': 'den andre raden mangler',
  'no-lengths': 'ingen 08 130-rad over oppgir lengdene AB og BC',
  'no-direction': 'A og B gir ikke staven noen retning'
};

const FIELDS: Record<MeasuredValue, string> = {
  direction: 'retning',
  zenith: 'senitvinkel',
  distance: 'avstand',
  targetHeight: 'siktehøyde',
  instrumentHeight: 'instrumenthøyde',
  position: 'en plass på kartet'
};

const ROLES = {
  'known-station': 'en kjent stasjon',
  backsight: 'et orienteringssikt',
  check: 'et kontrollsikt'
};

function formatLength(metres: number): string {
  return metres < 1 ? `${formatNumber(metres * 100, 1)} cm` : `${formatNumber(metres, 2)} m`;
}

function formatMisfit({plan, height}: Misfit): string {
  return [plan && `${formatLength(plan)} i grunnriss`, height && `${formatLength(height)} i høyde`]
    .filter(Boolean)
    .join(' og ');
}

function askForPositions(count: number): string {
  return count > 1
    ? '05-radene deres må stå over oppstillingen: legg dem der, eller åpne filen som har kjentpunktene.'
    : 'Punktets 05-rad må stå over oppstillingen: legg den der, eller åpne filen som har kjentpunktet.';
}

function describeUnsolved(setUp: UnsolvedSetUp): string {
  const {name, fault, isPartlySolved, lostSights, missing, isMissingMore, lateBacksight} = setUp;
  const [cause, remedy] = lacksKnownPoints(setUp)
    ? [
        `Mangler koordinater for ${missing.map(describeMissing).join(', ')}${isMissingMore ? ' og flere' : ''}`,
        askForPositions(missing.length)
      ]
    : SET_UP_FAULTS[fault];
  const state = isPartlySolved ? 'har en sats som ikke er orientert' : 'er ikke beregnet';
  const needs =
    fault === 'too-few'
      ? ' (en fri oppstilling trenger to kjentpunkter med avstand, eller tre med retning)'
      : '';
  const loss = lostSights > 0 ? `, og ${lostSights} sikt gir ikke noe punkt` : '';
  const late = lateBacksight
    ? ` Siktet til ${quote(lateBacksight.name)} på rad ${lateBacksight.line} kommer for sent til å orientere den: flytt det opp til 02-raden.`
    : '';
  return `${cause}, så oppstilling ${quote(name)} ${state}${needs}${loss}. ${remedy}${late}`;
}

export const STATIONS: Translation<typeof STATION_PROBLEMS> = {
  'set-up-unsolved': describeUnsolved,
  'sights-without-set-up': ({lostSights}) =>
    `Ingen lesbar 02-rad, så ${lostSights} sikt gir ikke noe punkt. Legg stasjonens 02-rad over siktene.`,
  'target-unknown': ({target, lacksDistance}) =>
    `Mangler ${lacksDistance ? 'både avstand og ' : ''}koordinater for ${describeMissing(target)}, så siktet blir ikke brukt. ${askForPositions(1)}`,
  'sight-incomplete': ({name, lack}) =>
    `Siktet til ${quote(name)} mangler ${FIELDS[lack]}, og gir ikke noe punkt. Fyll ut raden, eller slå den av med «-» foran.`,
  'impossible-reading': ({name, field, value}) =>
    `Umulig ${FIELDS[field]} ${formatNumber(value)} i raden for ${quote(name)}. Kontroller tallet, og enhetene i 01-raden.`,
  'slipped-face': ({name}) =>
    `Senitvinkel i feil kikkertstilling: siktet til ${quote(name)} leses i den stillingen som retningen viser. Kontroller raden.`,
  'backsight-misfit': misfit =>
    `Kjentpunkt ${quote(misfit.name)} har et avvik på ${formatMisfit(misfit)}, så punktene fra oppstillingen kan ligge feil. Kontroller navnet og koordinatene, instrumenthøyden og siktehøyden.`,
  'check-misfit': misfit =>
    `Kontrollen mot ${quote(misfit.name)} har et avvik på ${formatMisfit(misfit)}. Kontroller at instrumentet ikke har flyttet seg, og koordinatene til punktet.`,
  'own-row-misfit': misfit =>
    `Sikt og koordinater for ${quote(misfit.name)} avviker med ${formatMisfit(misfit)}, og koordinatene tegnes. Kontroller begge radene og kjentpunktene i oppstillingen.`,
  'given-point-misfit': misfit =>
    `Gitt punkt ${quote(misfit.name)} er målt med et avvik på ${formatMisfit(misfit)}. Det målte punktet tegnes, og det gitte brukes fortsatt som kjentpunkt. Kontroller oppstillingen, eller gi siktet et annet navn hvis det går til et annet punkt.`,
  'set-misfit': misfit =>
    `Målingene av ${quote(misfit.name)} spriker med ${formatMisfit(misfit)}, og middelet brukes. Kontroller radene i hver kikkertstilling og sats.`,
  'mean-misfit': misfit =>
    `Målingene av ${quote(misfit.name)} spriker med ${formatMisfit(misfit)}, og middelet tegnes. Kontroller begge radene.`,
  'older-position-used': ({name, sightLine}) =>
    `Eldre koordinater for ${quote(name)} brukes, fordi siktet på rad ${sightLine} ikke ga noe punkt. Var det et annet punkt, er denne oppstillingen feil: rett det siktet eller oppstillingen det hører til.`,
  'station-moved': ({name}) =>
    `Fri oppstilling ${quote(name)} står et annet sted enn sist, og er beregnet på nytt. Gi 02-raden beregningskode 31.`,
  'mean-without-pair': ({name}) =>
    `Ikke noe middel for ${quote(name)}: raden har kode 38, men raden rett over har ikke samme navn. Punktet tegnes slik det er målt. Gi radene samme navn, eller fjern koden.`,
  'point-twice': ({name, sightLine}) =>
    `Punkt ${quote(name)} tegnes to ganger, her og fra rad ${sightLine}. Flytt raden opp til siktet.`,
  'vertex-in-doubt': ({name}) =>
    `${quote(name)} tegnes som linjepunkt, men er kanskje bare et kjentpunkt for oppstillingen. Gi i så fall raden beregningskode 37.`,
  'pole-without-tip': ({name, fault}) =>
    `Ikke noe ABC-punkt for ${quote(name)}: ${POLE_FAULTS[fault]}, så prismet tegnes der det ble målt. Kontroller radparet og staven.`,
  'prism-without-position': ({name}) =>
    `Ikke noe ABC-punkt for ${quote(name)}: den andre raden i paret har ingen posisjon. Rett den raden.`,
  'pole-misfit': ({name, measured, stated}) =>
    `ABC-staven ved ${quote(name)} avviker med ${formatLength(Math.abs(measured - stated))}: fra A til B er det målt ${formatNumber(measured, 3)} m, ikke ${formatNumber(stated, 3)} m. Kontroller radparet og 08 130-raden.`,
  'attributes-unused': ({name, role, attributes}) =>
    `Egenskap utelatt: ${ROLES[role]} gir ikke noe objekt, så ${quote(name)} får ikke ${attributes.join(', ')}. Flytt egenskapen til raden som gir punktet.`,
  'attributes-clash': ({name, clashes}) => {
    const choices = clashes.map(
      ({property, kept, lost}) =>
        `${property === 'fcode' ? 'temakode' : property} ${quote(kept)}, ikke ${quote(lost)}`
    );
    return `Egenskap utelatt: to rader har ulike verdier, og ${quote(name)} beholder ${choices.join(', og ')}. Gjør radene like.`;
  },
  'orientation-too-long':
    'Orienteringen eller satsene avsluttes her, ved 10 000 rader, og senere sikt gir enkeltpunkter. Se om det mangler 09 39.',
  'too-many-set-ups':
    'Listen over oppstillinger stopper her, ved 10 000 oppstillinger eller 100 000 avvik. Punkter og advarsler fortsetter. Del opp filen for å se resten.'
};

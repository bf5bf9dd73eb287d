import type {FieldName, FieldValues, InSaw, ObservationKind, ROW_PROBLEMS} from '../en/rows.js';
import type {Translation} from '../wording.js';
import {CORRECT_THE_ROW, formatNumber, quote} from './format.js';

const FIELD_NAMES: Record<FieldName, string> = {
  name: 'punktnavn',
  fcode: 'temakode',
  first: 'første koordinat',
  second: 'andre koordinat',
  height: 'høyde',
  third: 'tredje tall',
  antennaHeight: 'antennehøyde',
  instrument: 'instrumentnummer',
  pressure: 'trykk',
  temperature: 'temperatur',
  instrumentHeight: 'instrumenthøyde',
  direction: 'retning',
  vertical: 'senitvinkel eller høydeforskjell',
  distance: 'avstand',
  targetHeight: 'siktehøyde',
  calcCode: 'beregningskode'
};

const OBSERVATIONS: Record<ObservationKind, string> = {
  'set-ups': 'oppstillinger med totalstasjon',
  sights: 'sikt med totalstasjon',
  profiles: 'profilmålinger',
  levelling: 'nivellement'
};

const NOT_KOF = 'Ikke en KOF-fil: den';

/** The remedy for a bad row that could have been a vertex. */
export function adviseCorrection(isInSaw: boolean | undefined): string {
  return isInSaw
    ? 'Rett raden. Hvis du slår den av eller sletter den, havner de neste radene i sagen eller bølgen på andre linjer.'
    : CORRECT_THE_ROW;
}

function describeBadPoint(reason: string, {name, isInSaw}: {name: string} & InSaw): string {
  return `${reason}${name === '' ? '' : ` (punkt ${quote(name)})`}. ${adviseCorrection(isInSaw)}`;
}

function listFields(fields: FieldValues): string {
  return fields
    .map(([field, value]) => {
      if (value === null) return `${FIELD_NAMES[field]} mangler`;
      const text = typeof value === 'number' ? formatNumber(value) : quote(value);
      return `${FIELD_NAMES[field]} ${text}`;
    })
    .join('; ');
}

function describeNotDrawn(block: string, count: number): string {
  return `Ikke tegnet: ${count} ${count === 1 ? 'rad' : 'rader'} i blokk ${block}`;
}

export const ROWS: Translation<typeof ROW_PROBLEMS> = {
  'not-kof-but-empty': `${NOT_KOF} er tom. Eksporter den på nytt.`,
  'not-kof-but-zip': `${NOT_KOF} er et zip-arkiv. Pakk det ut først.`,
  'not-kof-but-binary': `${NOT_KOF} er binær. Eksporter målingen som KOF-tekst.`,
  'not-kof-but-text': ({text}) =>
    `${NOT_KOF} har ingen KOF-rader. De starter med et blokknummer som 05, ikke med ${quote(text)}.`,

  'row-lacks-coordinate': values =>
    describeBadPoint('en koordinat mangler eller er ikke et tall', values),
  'row-lacks-measurement': values =>
    describeBadPoint('en måleverdi mangler eller er ikke et tall', values),
  'row-cut-off': values => describeBadPoint('filen slutter midt i en koordinat', values),
  'too-many-coordinates': values =>
    describeBadPoint('den har flere koordinater enn blokken skal ha', values),
  'too-many-numbers': values => describeBadPoint('den har flere tall enn blokken skal ha', values),
  'blank-in-coordinate': values =>
    describeBadPoint('det står et mellomrom inne i en koordinat', values),
  'mistyped-number': values => describeBadPoint(`${quote(values.text)} er ikke et tall`, values),
  'overlong-row': ({limit, isInSaw}) =>
    `den er over ${limit} tegn lang. ${adviseCorrection(isInSaw)}`,
  'row-lacks-block': ({text}) => `${quote(text)} mangler blokknummer. ${CORRECT_THE_ROW}`,
  'position-lacks-block': ({text, isInSaw}) =>
    `en posisjon mangler blokknummeret 05 i ${quote(text)}. ${adviseCorrection(isInSaw)}`,
  'bad-quality-row': ({block}) => `feltene passer ikke til blokk ${block}. ${CORRECT_THE_ROW}`,
  'too-many-attribute-rows': ({limit}) =>
    `ett punkt har over ${limit} rader med egenskaper. ${CORRECT_THE_ROW}`,
  'row-lacks-attribute-code': `den mangler egenskapskode. ${CORRECT_THE_ROW}`,
  'bad-radius-row': `radien er ikke et tall, eller punktet har allerede en radius. ${CORRECT_THE_ROW}`,
  'bad-correction-row': `målestokken eller addisjonskonstanten er ikke et tall. ${CORRECT_THE_ROW}`,

  'two-readings': ({name, chosen, rival}) =>
    `Raden kan leses på to måter. ${quote(name)} er lest slik: ${listFields(chosen)}. Den kan også leses slik: ${listFields(rival)}. Sett feltene i riktige kolonner.`,
  'number-left-over': ({name, text}) =>
    `Et tall er til overs i raden til ${quote(name)}: ${quote(text)} er lest som merknad, men kan høre til tallene foran. Rett dem, eller sett «!» foran merknaden.`,
  'last-number-short': ({name, text}) =>
    `Filen kan være kuttet i det siste tallet: ${quote(name)} slutter med ${quote(text)}, mens andre rader har flere desimaler. Kontroller tallet, og avslutt raden med linjeskift.`,
  'block-restored': ({name}) =>
    `Raden ser ut til å mangle blokknummer: den er lest som punktet ${quote(name)}, men er kanskje ikke et punkt. Start den med 05.`,
  'text-holds-position': ({text}) =>
    `En tekst har en posisjon i måleområdet: ${quote(text)} er lest som tekst, men kan være et punkt. Start i så fall raden med 05.`,
  'rows-ran-together': ({text}) =>
    `To rader ser ut til å henge sammen: ${quote(text)} er lest som en egen rad, men kan høre til den foran. Sett inn et linjeskift mellom dem.`,
  'comment-holds-row': ({text}) =>
    `En kommentar slutter med en rad, som ikke blir lest: ${quote(text)}. Skal raden være med, setter du et linjeskift foran den. Hvis ikke, setter du den på en egen rad som starter med «-».`,
  'wrapped-row': ({endLine}) =>
    `Raden ser ut til å være brutt, så rad ${endLine} er lest som slutten på den. Det kan også være en egen tekst: send filen som vedlegg.`,

  'quality-without-position':
    'Kvalitetsrad utelatt: det står ingen posisjon foran den. Flytt den ned under punktet sitt.',
  'attribute-without-position':
    'Egenskap utelatt: det kommer ingen posisjon etter den. Flytt den opp over punktet sitt.',
  'observation-block': ({block, count, holds}) =>
    `${describeNotDrawn(block, count)} (${OBSERVATIONS[holds]}). De har observasjoner, ikke koordinater: beregn punktene i landmålingsprogrammet, og eksporter dem som 05-rader.`,
  'unknown-block': ({block, count}) =>
    `${describeNotDrawn(block, count)}, som ikke gir noen posisjon. Raden til et punkt starter med 05.`
};

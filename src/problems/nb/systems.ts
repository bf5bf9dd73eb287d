import type {SYSTEM_PROBLEMS} from '../en/systems.js';
import type {
  BareName,
  ConflictFacts,
  GuessFacts,
  NamingSource,
  Placement,
  SystemLabel,
  Whereabouts
} from '../system-facts.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';

export function describeSystem({id, name}: SystemLabel): string {
  if (!id.startsWith('EPSG:')) return quote(name);
  return name === id ? id : `${translateName(name)} (${id})`;
}

/** The names of the built-in systems have these few English words. */
function translateName(name: string): string {
  return name.replace(' axis ', ' akse ').replace(' degrees', ' grader').replace(' from ', ' fra ');
}

function describeWhere({town, kilometres, longitude, latitude, isAbroad}: Whereabouts): string {
  const abroad = isAbroad ? 'utenfor Norge, ' : '';
  if (town) return abroad + (kilometres === null ? `ved ${town}` : `${kilometres} km fra ${town}`);
  const north = `${formatNumber(Math.abs(latitude), 1)}° ${latitude < 0 ? 'S' : 'N'}`;
  return `${abroad}på ${north} ${formatNumber(Math.abs(longitude), 1)}° ${longitude < 0 ? 'V' : 'Ø'}`;
}

function describePlacement({system, where}: Placement): string {
  return describeSystem(system) + (where ? ` ${describeWhere(where)}` : '');
}

function listPlacements(placements: Placement[]): string {
  return placements.map(describePlacement).join('; ');
}

function describeBareName({label, isLocalGrid}: BareName): string {
  return isLocalGrid ? `lokalt system, ${label}` : translateName(label);
}

function describeOutcome({system, where}: Placement): string {
  const outcome = where
    ? `legger måleområdet ${describeWhere(where)}`
    : 'ikke passer med koordinatene';
  return `${describeSystem(system)}, som ${outcome}`;
}

function describeGuess({chosen, others}: GuessFacts): string {
  const alternatives = others.length > 0 ? ` Det kan også være ${listPlacements(others)}.` : '';
  return `Gjettet på ${describeOutcome(chosen)}.${alternatives}`;
}

const IN_FILE: Partial<Record<NamingSource, string>> = {
  header: '01-raden',
  comment: 'en kommentar',
  'file-name': 'filnavnet'
};

function says(source: NamingSource): string {
  return IN_FILE[source] ? `${IN_FILE[source]} sier` : 'det valgte systemet er';
}

function describeConflict({chosen, source}: ConflictFacts, other: string): string {
  return `Motstridende systemer: lest som ${describePlacement(chosen)}, men ${says(source)} ${other}. Kontroller stedet på kartet, og rett det som er feil.`;
}

function describeUnknown(named: {source: NamingSource; system: SystemLabel} | null): string {
  const cause = named
    ? `${says(named.source)} ${describeOutcome({system: named.system, where: null})}`
    : 'filen oppgir ikke noe';
  return `Ukjent koordinatsystem: ${cause}.`;
}

const CHECK_AND_NAME = 'Kontroller stedet på kartet, og oppgi systemet i 01-raden.';
const ASK_FOR_EUREF89 = 'Be om å få filen i EUREF89 UTM eller NTM.';
const CHOOSE_A_CODE = 'Velg en EPSG-kode.';

export const SYSTEMS: Translation<typeof SYSTEM_PROBLEMS> = {
  'system-guessed': guess =>
    `${describeGuess(guess)} Er det feil, oppgir du systemet i 01-raden eller i filnavnet.`,
  'ksys-guessed': guess =>
    `${describeGuess(guess)} Er stedet riktig, sletter du kommentaren som sier at K.sys er gjettet. Ellers retter du K.sys i 01-raden.`,
  'other-system-named': values => describeConflict(values, describeOutcome(values.other)),
  'unknown-system-named': values => describeConflict(values, describeBareName(values)),
  'other-datum-named': ({datum, sameZone, ...values}) =>
    describeConflict(
      values,
      sameZone ? `${datum}, og da er det ${describeSystem(sameZone)}` : datum
    ),
  'system-denied': values => describeConflict(values, 'at det ikke er det'),
  'system-from-sentence': ({chosen, other}) =>
    `Systemet er hentet fra en setning: lest som ${describePlacement(chosen)}. Uten den kommentaren ville det vært ${describePlacement(other)}. ${CHECK_AND_NAME}`,
  'only-source-named': values =>
    `Filen sier bare hva den kommer fra, ${describeBareName(values)}. Den er lest som ${describePlacement(values.chosen)}. ${CHECK_AND_NAME}`,
  'ksys-like-zone': ({zone, euref89Code}) =>
    `K.sys ${zone} er ED50, ikke EUREF89 UTM ${zone}, og filen er lest slik. Det er sjelden i nyere målinger, og de to ligger om lag 200 m fra hverandre. Er det EUREF89, endrer du K.sys til ${euref89Code}. Er det ED50, legger du til raden «00 Datum: ED50».`,
  'system-named-late': ({chosen}) =>
    `Kommentaren nevner et annet system enn ${describePlacement(chosen)}, som filen er lest i. Gjelder det herfra, legger du inn en 01-rad med riktig K.sys.`,
  'system-changes': ({from, to}) =>
    `Koordinatsystemet skifter her, fra ${describePlacement(from)} til ${describePlacement(to)}. Kontroller at filen skal ha begge.`,
  'other-heights-named': ({chosen, source, other}) =>
    `Motstridende høydesystemer: lest som ${chosen}, men ${says(source)} ${other}. Rett det som er feil.`,
  'site-misplaced': ({chosen: {system, where}, source, others}) => {
    const outcome = where ? `legger det ${describeWhere(where)}` : 'passer ikke med koordinatene';
    const action = IN_FILE[source]
      ? `retter du systemet i ${IN_FILE[source]}`
      : 'velger du det systemet';
    const remedy =
      others.length > 0
        ? `Det ville ligget i Norge i ${listPlacements(others)}. Ligger det der, ${action}.`
        : 'Kontroller systemet og rekkefølgen på nord og øst.';
    return `Måleområdet kan ligge på feil sted: ${describeSystem(system)} ${outcome}. ${remedy}`;
  },
  'datum-shift-missing': ({system}) =>
    `Datumskift mangler i ${describeSystem(system)}, så punktene kan ligge flere hundre meter feil. ${CHOOSE_A_CODE}`,
  'system-not-settled': ({named, candidates, mayBeLocal}) =>
    `${describeUnknown(named)} Det kan være ${listPlacements(candidates)}${mayBeLocal ? '; eller et lokalt system' : ''}. Finn det som passer med måleområdet, og skriv nummeret i filnavnet etter «epsg», eller som K.sys i 01-raden.`,
  'grid-seems-local': ({named}) =>
    `${describeUnknown(named)} Tallene ser ut som et lokalt system, som ikke kan plasseres på kartet. ${ASK_FOR_EUREF89}`,
  'system-not-built-in': name =>
    `Systemet støttes ikke: ${describeBareName(name)}. ${ASK_FOR_EUREF89}`,
  'code-not-built-in': ({value}) => `Systemet støttes ikke: ${quote(value)}. ${ASK_FOR_EUREF89}`,
  'not-a-system': ({value}) => `Ikke et koordinatsystem: ${quote(value)}. ${CHOOSE_A_CODE}`,
  'target-north-first': `Systemet kan ikke brukes: +axis setter nord først, men resultatet har øst først. ${CHOOSE_A_CODE}`,
  'axes-reversed': ({axis}) =>
    `Systemet kan ikke brukes: +axis=${axis} støttes ikke. ${CHOOSE_A_CODE}`,
  'grid-file-missing': ({file}) =>
    `Systemet kan ikke brukes: gridfilen ${quote(file)} er ikke lastet inn. ${CHOOSE_A_CODE}`
};

import type {SYSTEM_PROBLEMS} from '../en/systems.js';
import {
  isAboutEd50,
  MAX_LISTED_SYSTEMS,
  type BareName,
  type ConflictFacts,
  type GuessFacts,
  type NamingSource,
  type Placement,
  type SystemLabel,
  type SiteLocation
} from '../system-facts.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';

export function describeSystem({id, name}: SystemLabel): string {
  if (!id.startsWith('EPSG:')) return quote(name);
  return name === id ? id : `${translateName(name)} (${id})`;
}

/** Translates the few English words that occur in the names of the built-in systems. */
export function translateName(name: string): string {
  return name.replace(' axis ', ' akse ').replace(' degrees', ' grader').replace(' from ', ' fra ');
}

function describeWhere({town, kilometres, longitude, latitude, isAbroad}: SiteLocation): string {
  const abroad = isAbroad ? 'utenfor Norge, ' : '';
  if (town) return abroad + (kilometres === null ? `ved ${town}` : `${kilometres} km fra ${town}`);
  const north = `${formatNumber(Math.abs(latitude), 1)}° ${latitude < 0 ? 'S' : 'N'}`;
  return `${abroad}på ${north} ${formatNumber(Math.abs(longitude), 1)}° ${longitude < 0 ? 'V' : 'Ø'}`;
}

function describePlacement({system, where}: Placement): string {
  return describeSystem(system) + (where ? ` ${describeWhere(where)}` : '');
}

function listPlacements(placements: Placement[]): string {
  const listed = placements.slice(0, MAX_LISTED_SYSTEMS).map(describePlacement).join('; ');
  const more = placements.length - MAX_LISTED_SYSTEMS;
  return more > 0 ? `${listed}; ${more} til` : listed;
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
  return `Koordinatsystemet er gjettet: ${describeOutcome(chosen)}.${alternatives}`;
}

const IN_FILE: Partial<Record<NamingSource, string>> = {
  header: '01-raden',
  comment: 'en kommentar',
  'file-name': 'filnavnet'
};

function says(source: NamingSource): string {
  return IN_FILE[source] ? `${IN_FILE[source]} sier` : 'det valgte systemet er';
}

const ED50_SHIFT = ' ED50 og EUREF89 ligger om lag 200 m fra hverandre.';
const noteEd50 = (facts: {chosen: Placement}): string => (isAboutEd50(facts) ? ED50_SHIFT : '');

function describeConflict(facts: ConflictFacts, other: string): string {
  return `Motstridende systemer: lest som ${describePlacement(facts.chosen)}, men ${says(facts.source)} ${other}.${noteEd50(facts)} Kontroller stedet på kartet, og rett det som er feil.`;
}

function describeDatum({datum, sameZone}: {datum: string; sameZone: SystemLabel | null}): string {
  return sameZone ? `${datum}, som ville gitt ${describeSystem(sameZone)}` : datum;
}

function describeUnknown(named: {source: NamingSource; system: SystemLabel} | null): string {
  const cause = named
    ? `${says(named.source)} ${describeOutcome({system: named.system, where: null})}`
    : 'filen oppgir ikke noe';
  return `Ukjent koordinatsystem: ${cause}.`;
}

const CHECK_AND_NAME =
  'Kontroller stedet på kartet. Er det feil, skriver du riktig kode i filnavnet, etter «epsg».';
const ASK_FOR_EUREF89 = 'Be om å få filen i EUREF89 UTM eller NTM.';
const CHOOSE_A_CODE = 'Velg en EPSG-kode.';

export const SYSTEMS: Translation<typeof SYSTEM_PROBLEMS> = {
  'system-guessed': guess => `${describeGuess(guess)} ${CHECK_AND_NAME}`,
  'ksys-guessed': guess =>
    `${describeGuess(guess)} Er stedet riktig, sletter du ordene som sier at systemet er gjettet. Ellers retter du systemet i filen.`,
  'other-system-named': values => describeConflict(values, describeOutcome(values.other)),
  'unknown-system-named': values => describeConflict(values, describeBareName(values)),
  'local-grid-named': values => describeConflict(values, 'at det er et lokalt system'),
  'other-datum-named': values => describeConflict(values, describeDatum(values)),
  'datum-in-sentence': values =>
    `En kommentar nevner ${describeDatum(values)}. Filen er lest som ${describePlacement(values.chosen)}.${noteEd50(values)} Gjelder kommentaren disse koordinatene, retter du systemet.`,
  'system-denied': values => describeConflict(values, 'at det ikke er det'),
  'system-from-sentence': values =>
    `Systemet er hentet fra en kommentar: lest som ${describePlacement(values.chosen)}. Uten den ville det vært ${describePlacement(values.other)}.${noteEd50(values)} ${CHECK_AND_NAME}`,
  'only-source-named': values =>
    `Filen sier bare hva den kommer fra, ${describeBareName(values)}. Den er lest som ${describePlacement(values.chosen)}. ${CHECK_AND_NAME}`,
  'ksys-like-zone': ({zone, euref89Code}) =>
    `K.sys ${zone} er ED50, ikke EUREF89 UTM ${zone}, så filen er lest som ED50. Det er sjelden i nyere målinger.${ED50_SHIFT} Er det EUREF89, endrer du K.sys til ${euref89Code}. Er det ED50, legger du til raden «00 Datum: ED50».`,
  'system-named-late': ({chosen}) =>
    `Kommentaren nevner et annet system enn ${describePlacement(chosen)}, som filen er lest i. Gjelder det herfra, deler du filen, eller legger inn en 01-rad med riktig K.sys hvis det er KOF.`,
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
  'site-in-other-zone': ({name, chosen, others}) =>
    `Noen punkter kan være i en annen sone: området som starter med ${quote(name)}, er lest som ${describePlacement(chosen)}. Det ville ligget i Norge i ${listPlacements(others)}. Ligger det der, deler du opp filen, eller gir hvert område en 01-rad med riktig K.sys i KOF.`,
  'datum-shift-missing': ({system}) =>
    `Datumskift mangler i ${describeSystem(system)}, så punktene kan ligge flere hundre meter feil. ${CHOOSE_A_CODE}`,
  'system-not-settled': ({named, candidates, mayBeLocal}) =>
    `${describeUnknown(named)} Det kan være ${listPlacements(candidates)}${mayBeLocal ? '; eller et lokalt system' : ''}. Finn systemet til måleområdet, og skriv koden i filnavnet, etter «epsg».`,
  'grid-seems-local': ({named, isStated}) =>
    `${isStated ? 'Ukjent koordinatsystem: en kommentar sier at det er' : `${describeUnknown(named)} Tallene ser ut som`} et lokalt system, som ikke kan plasseres på kartet. ${ASK_FOR_EUREF89}`,
  'system-not-built-in': name =>
    `Systemet støttes ikke: ${describeBareName(name)}. Er det oppgitt feil, retter du systemet i filen. Ellers ber du om å få filen i EUREF89 UTM eller NTM.`,
  'code-not-built-in': ({value}) => `Systemet støttes ikke: ${quote(value)}. ${ASK_FOR_EUREF89}`,
  'not-a-system': ({value}) => `Ikke et koordinatsystem: ${quote(value)}. ${CHOOSE_A_CODE}`,
  'target-north-first': `Systemet kan ikke brukes: +axis setter nord først, men resultatet har øst først. ${CHOOSE_A_CODE}`,
  'axes-reversed': ({axis}) =>
    `Systemet kan ikke brukes: +axis=${axis} støttes ikke. ${CHOOSE_A_CODE}`,
  'grid-file-missing': ({file}) =>
    `Systemet kan ikke brukes: gridfilen ${quote(file)} er ikke lastet inn. ${CHOOSE_A_CODE}`
};

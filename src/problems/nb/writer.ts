import type {InFeature, KOF_LOSSES, KofLoss, TextField, WRITER_PROBLEMS} from '../en/writer.js';
import type {Translation} from '../wording.js';
import {quote} from './format.js';
import {describeSystem} from './systems.js';

const FIELDS: Record<TextField, string> = {
  name: 'Punktnavnet',
  fcode: 'Temakoden',
  remark: 'Merknaden',
  attribute: 'Egenskapen',
  comment: 'Kommentaren',
  job: 'Oppdragsnavnet',
  jobData: 'Oppdragsteksten',
  observer: 'Navnet på observatøren'
};

function describeChange(
  {field, given, written}: {field: TextField; given: string; written: string},
  fault: string
): string {
  return `${FIELDS[field]} ${fault}: ${quote(given)} blir ${quote(written)}`;
}

/** These sentences have no full stop, since `describeLoss` may add " (objekt 3)." to them. */
const SENTENCES: Translation<typeof KOF_LOSSES> = {
  'control-characters': change =>
    describeChange(change, 'har kontrolltegn, eller mellomrom først eller sist'),
  'letters-outside-encoding': change =>
    describeChange(change, `har tegn som ikke finnes i ${change.encoding}`),
  'text-cut': change => describeChange(change, `har over ${change.width} tegn`),
  'encoding-not-detectable': ({encoding}) =>
    `Noen tegn vil ikke bli gjenkjent som ${encoding}. Lagre filen som UTF-8`,
  'decimals-lost': 'En koordinat er for bred for kolonnen, og mister desimaler',
  'row-over-width': ({width, start}) =>
    `En rad har over ${width} tegn, og andre programmer kan kutte den. Den begynner med ${quote(start)}`,
  'value-over-width': ({block, value}) =>
    `En verdi er bredere enn kolonnen, og andre programmer kan lese ${block}-raden feil: ${quote(value)}`,
  'attributes-not-held': ({names}) => `KOF kan ikke lagre verdien av ${names.join(', ')}`,
  'height-not-held': ({height}) => `KOF kan ikke lagre høyden ${height.replace('.', ',')}`,
  'comments-not-held': ({count}) =>
    `Bare de første ${count} kommentarene blir skrevet, siden resten ikke ble tatt vare på`,
  'hole-not-held': 'En flate har et hull, som blir utelatt',
  'geometry-invalid': 'En geometri er tom eller ugyldig, og blir utelatt',
  'position-not-in-target':
    'En posisjon ligger utenfor det valgte systemet, så geometrien blir utelatt',
  'position-far-outside': ({system}) =>
    `En posisjon ligger langt utenfor ${describeSystem(system)}, og kan bli avvist når filen leses`,
  'line-edited':
    'En linje er redigert og passer ikke lenger med de målte punktene. Den skrives slik den er tegnet, med navnene som fortsatt har et linjepunkt',
  'vertex-moved-alone': 'Et linjepunkt er flyttet uten linjen, og skrives som eget punkt',
  'height-types-mixed':
    'En linje har både ellipsoidiske og vanlige høyder, og alle skrives som vanlige høyder',
  'heights-not-converted': ({from, to}) =>
    `Høydene forblir i ${from}, og blir ikke regnet om til ${to}`,
  'features-of-several-files':
    'Objektene ser ut til å komme fra flere filer, og alle får koordinat- og høydesystemet til én av dem. Eksporter hver fil for seg',
  'target-without-ksys': 'Det valgte systemet har ingen K.sys-kode, så filen kan ikke oppgi det',
  'header-needed':
    'Sammenslåtte filer har ulike koordinat- eller høydesystemer, og det kan bare en 01-rad vise'
};

function describeLoss(loss: KofLoss & InFeature): string {
  const sentence = SENTENCES[loss.kind];
  const text = typeof sentence === 'string' ? sentence : sentence(loss as never);
  if (loss.feature) {
    const {name, line, isPoint} = loss.feature;
    return `${text} (${`${isPoint ? 'punkt' : 'linje'} ${name}`.trim()}, rad ${line}).`;
  }
  return loss.featureIndex === null ? `${text}.` : `${text} (objekt ${loss.featureIndex}).`;
}

const LOSSES = Object.fromEntries(
  Object.keys(SENTENCES).map(kind => [kind, describeLoss])
) as Translation<typeof KOF_LOSSES>;

export const WRITER: Translation<typeof WRITER_PROBLEMS> = {
  ...LOSSES,
  'loss-not-accepted': ({loss}) => `${describeLoss(loss)} Endre dataene.`,
  'cannot-write-input': 'Dataene er ikke GeoJSON, og kan ikke skrives som KOF.',
  'crs-member-unknown': ({label}) =>
    `GeoJSON-filen er i et ukjent koordinatsystem, ${label}. Transformer den til WGS84.`
};

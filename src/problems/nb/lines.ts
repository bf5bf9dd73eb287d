import type {LINE_PROBLEMS} from '../en/lines.js';
import type {Translation} from '../wording.js';
import {formatNumber, quote} from './format.js';

const MISSING_ROW = 'Se om det mangler en rad.';

export const LINES: Translation<typeof LINE_PROBLEMS> = {
  'stray-end': ({lineCode}) =>
    `Kode ${lineCode} avslutter en linje, men ingen er startet. Se om det mangler 09 91 over.`,
  'unclosed-line': 'Linjen mangler sluttkode og går til slutten av filen. Avslutt den med 09 99.',
  'saw-row-switched-off': ({name}) =>
    `Senere rader kan ligge på feil linje: ${quote(name)} er slått av, og teller ikke med i rekkefølgen for sag eller bølge. Kontroller linjene. Krysser de hverandre, slår du raden på, eller setter en rettet rad med samme navn under den.`,
  'smoothing-not-done': ({lineCode}) =>
    `Glatting (kode ${lineCode}) blir ikke utført, så linjen går rett mellom punktene. Start den med 09 92 for å få en glatt kurve.`,
  'unknown-program-code': ({lineCode}) =>
    `Programkode ${lineCode} er ukjent og har ingen virkning. Linjer starter med 91 og slutter med 99.`,
  'text-without-feature':
    'Egenskap utelatt: det kommer ikke noe objekt etter den. Flytt den opp over punktet eller linjen.',
  'text-at-line-end':
    'Tekst utelatt: linjen slutter rett under den, uten flere punkter. Flytt 12-raden opp over punktet sitt, eller ned under slutten av linjen.',
  'line-too-short': ({name}) =>
    `En linje trenger to punkter, så ${quote(name)} tegnes som punkt. ${MISSING_ROW}`,
  'polygon-too-short': ({name}) =>
    `En flate trenger tre punkter, så den fra ${quote(name)} tegnes som linje. ${MISSING_ROW}`,
  'arc-too-short': ({name}) =>
    `En bue trenger tre punkter, så den fra ${quote(name)} tegnes rett. ${MISSING_ROW}`,
  'curve-coarsened': ({name}) =>
    `En kurve tegnes grovere enn 1 cm, den fra ${quote(name)}: kurvene i filen krever for mange posisjoner. De målte punktene er nøyaktige. Kontroller dem, eller del opp filen.`,
  'radius-too-small': ({name, radius}) =>
    `Radius ${formatNumber(radius)} er for liten til å nå ${quote(name)} fra forrige punkt, så stykket tegnes rett. Kontroller radien.`,
  'vertex-without-height': ({name}) =>
    `Et linjepunkt mangler høyde (${quote(name)}), så hele linjen tegnes uten høyder. Legg inn høyden i filen.`,
  'line-too-long': ({line, limit}) =>
    `En linje har for mange punkter, fra rad ${line} i filen. Grensen er ${limit}, og lavere med egenskaper eller når hvert linjepunkt vises. Se om det mangler 09 99, eller del opp linjen.`
};

import {formatGuessComment} from '../../crs/choice/own-comments.js';
import {findMentions, findStatedMentions, type Mentions} from '../../crs/choice/mentions.js';
import type {KOFHeader, KOFRecord} from '../../records/records.js';
import type {Stage} from '../../stage.js';

const BLANK_HEADER: KOFHeader = {
  job: '',
  date: '',
  version: null,
  coordinateSystem: null,
  municipality: '',
  road: '',
  units: '',
  observer: '',
  firstAxis: 'north',
  distanceUnit: 'metres'
};

/** Tells the engine what a list or GeoJSON says of its system, as the 01 row and comments of KOF do. */
export class SystemMarker {
  private latest = '\n';

  constructor(private readonly records: Stage<KOFRecord>) {}

  addComment(text: string, line: number): void {
    this.addMentions(findMentions(text), line);
  }

  /** A heading such as "Nord UTM32" is about its column, whatever its other words are. */
  addHeading(text: string, line: number): void {
    this.addMentions(findStatedMentions(text), line);
  }

  /** Starts a section where the system changes. `system` is such as "EPSG:25832 (guessed)" or "22". */
  setSystem(system: string, heightSystem: string, line: number): void {
    const key = `${system}\n${heightSystem}`;
    if (key === this.latest) return;
    this.latest = key;
    const [, digits, guessed] = /^(?:EPSG: ?)?(\d+)( \(guessed\))?$/i.exec(system) ?? [];
    const header = {...BLANK_HEADER, coordinateSystem: digits ? Number(digits) : null};
    const systemText = digits || !system ? undefined : system;
    // A guess counts only when its comment stands below the header.
    this.records.push({type: 'header', line: guessed ? line - 1 : line, header, systemText});
    if (guessed) this.addComment(formatGuessComment(Number(digits)), line);
    this.addComment(heightSystem, line);
  }

  private addMentions(mentions: Mentions | null, line: number): void {
    if (mentions) this.records.push({type: 'crs-comment', line, mentions, isSwitchedOff: false});
  }
}

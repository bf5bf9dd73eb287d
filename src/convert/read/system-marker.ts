import {formatGuessComment} from '../../crs/choice/own-comments.js';
import {findMentions, findStatedMentions, type Mentions} from '../../crs/choice/mentions.js';
import type {KOFHeader, KOFRecord} from '../../reader/records/records.js';
import type {Stage} from '../../reader/stage.js';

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

/**
 * Tells the engine what a list or GeoJSON says of its coordinate system. It makes the records that
 * an 01 (header) row and comments would give in KOF.
 */
export class SystemMarker {
  private latest = '\n';

  constructor(private readonly records: Stage<KOFRecord>) {}

  addComment(text: string, line: number): void {
    this.addMentions(findMentions(text), line);
  }

  /** Passes on any system that a heading names, as "Nord UTM32" does, whatever words surround it. */
  addHeading(text: string, line: number): void {
    this.addMentions(findStatedMentions(text), line);
  }

  /**
   * Starts a section if the system or the height system has changed. `system` is a name, an id such
   * as "EPSG:25832 (guessed)", or a code as in an 01 row, such as "22".
   */
  setSystem(system: string, heightSystem: string, line: number): void {
    const key = `${system}\n${heightSystem}`;
    if (key === this.latest) return;
    this.latest = key;
    const [, digits, guessed] = /^(?:EPSG: ?)?(\d+)( \(guessed\))?$/i.exec(system) ?? [];
    const header = {...BLANK_HEADER, coordinateSystem: digits ? Number(digits) : null};
    const systemText = digits || !system ? undefined : system;
    // A guessed system takes two records, as in KOF: the header, and a comment that calls it a
    // guess. The comment counts only below the header, so the header gets the line above.
    this.records.push({type: 'header', line: guessed ? line - 1 : line, header, systemText});
    if (guessed) this.addComment(formatGuessComment(Number(digits)), line);
    this.addComment(heightSystem, line);
  }

  private addMentions(mentions: Mentions | null, line: number): void {
    if (mentions) this.records.push({type: 'crs-comment', line, mentions, isSwitchedOff: false});
  }
}

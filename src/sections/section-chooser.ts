import {
  chooseCrs,
  findNamedCrs,
  findOtherSites,
  type CrsChoice,
  type CrsQuestion
} from '../crs/choice/choose-crs.js';
import {describeChoice} from '../crs/choice/doubts.js';
import {
  gatherTestimony,
  SOURCE_NAMES,
  type Statements,
  type Testimony
} from '../crs/choice/evidence.js';
import {findStatedMentions, type Mentions} from '../crs/choice/mentions.js';
import {findSurroundings} from '../crs/choice/norway.js';
import type {HeightDatum, KOFCrs, KOFPart} from '../crs/choice/result.js';
import {fitsMost, isSamePlace, thinSample, toPlace} from '../crs/choice/site.js';
import {EUREF89, type XY} from '../crs/systems/transform.js';
import type {WarningLog} from '../problems/warning-log.js';
import type {SectionSample} from './section-sample.js';
import type {PlacingSettings} from '../placing/settings.js';

/** Chooses the system of each section, and keeps the account that the metadata gives. */
export class SectionChooser {
  choice: CrsChoice | null = null;
  readonly parts: KOFPart[] = [];
  /** The system of the first section. */
  private gridCrs: KOFCrs | null = null;
  /** Whether `gridCrs` was chosen for grid positions, and not only named. */
  private hasSampledCrs = false;
  private gnssPlace: string | null | undefined;
  private latestHeightDatum: HeightDatum | null = null;
  /** What `choice` was made from, when that was K.sys and one place alone. */
  private basis: {code: number | string | undefined; position: XY} | null = null;
  private readonly inName: Mentions | null;

  constructor(
    private readonly settings: PlacingSettings,
    private readonly log: WarningLog
  ) {
    this.inName = findStatedMentions(settings.fileName);
  }

  get heightDatum(): HeightDatum | null {
    return this.parts[0] ? this.parts[0].heightDatum : this.latestHeightDatum;
  }

  getCrs(hasGnssPositions: boolean): KOFCrs | null {
    if (this.hasSampledCrs) return this.gridCrs;
    const place = this.gnssPlace ?? null;
    if (this.gridCrs) return {...this.gridCrs, place};
    if (!hasGnssPositions) return null;
    const {id, name, accuracy} = EUREF89;
    return {id, name, source: 'gnss', accuracy, candidates: [], place, places: []};
  }

  /** Returns whether the choice is final. If not, a later grid row will have it made again. */
  choose(statements: Statements, sample: SectionSample): boolean {
    const code = statements.header?.code;
    const isFinal = this.isAsBefore(statements, sample.grid) || this.decide(statements, sample);
    if (sample.gnss && this.gnssPlace === undefined) {
      this.gnssPlace = findSurroundings(...sample.gnss).town;
    }
    if (sample.firstLine !== null) this.addPart(sample, typeof code === 'number' ? code : null);
    return isFinal;
  }

  /** For a comment that comes after the choice was made, in a part without a height system. */
  addHeightDatum(heightDatum: HeightDatum): void {
    const part = this.parts.at(-1);
    if (part) part.heightDatum ??= heightDatum;
  }

  /** Some programs write the same 01 row before every point. */
  private isAsBefore({header, comments}: Statements, grid: XY[]): boolean {
    const {basis, choice} = this;
    return (
      basis !== null &&
      basis.code === header?.code &&
      comments.length === 0 &&
      grid.length > 0 &&
      grid.every(position => isSamePlace(position, basis.position)) &&
      (choice ? fitsMost(choice.system, grid) : false)
    );
  }

  private decide(statements: Statements, {grid, controls, ...rest}: SectionSample): boolean {
    const {settings, log, choice: before} = this;
    const testimony = gatherTestimony(statements, this.inName, settings);
    // Sights can start from the known points of the part before.
    const goesOn = grid.length === 0 && rest.hasSights && before && !testimony.evidence[0];
    const sample = grid.length > 0 || goesOn ? grid : controls;
    const few = thinSample(sample);
    const line = rest.gridLine ?? rest.firstLine ?? 1;
    const previous = before?.system ?? null;
    const question = {testimony, sample, few, line, options: settings, previous};
    // GNSS positions can only join a kept grid if it is known.
    const isNeeded = sample.length > 0 && (settings.targetCrs !== null || rest.hasGnss);
    const choice = goesOn ? before : (isNeeded ? chooseCrs : findNamedCrs)(question, log);
    this.choice = choice;
    this.latestHeightDatum = this.weighHeights(testimony, line);
    const isPlain = statements.comments.length === 0 && few.length === 1;
    this.basis = isPlain ? {code: statements.header?.code, position: few[0]} : null;

    if (choice && before && before.system.id !== choice.system.id && sample.length > 0) {
      const message = `The system changes here, from ${describeChoice(before)} to ${describeChoice(choice)}. Check that the file is meant to hold both.`;
      log.add('crs-conflict', line, message);
    }
    if (choice && !this.hasSampledCrs) {
      this.hasSampledCrs = sample.length > 0;
      this.gridCrs = describeCrs(question, choice);
    }
    return sample.length > 0;
  }

  private weighHeights({heights}: Testimony, line: number): HeightDatum | null {
    const [first, ...rest] = heights.filter(
      ({source}) => source !== 'default' || this.choice?.source === source
    );
    const other = rest.find(({heightDatum}) => heightDatum !== first.heightDatum);
    if (other && other.source !== 'default') {
      const message = `Conflicting height systems: read as ${first.heightDatum}, though ${SOURCE_NAMES[other.source]} says ${other.heightDatum}. Correct whichever is wrong.`;
      this.log.add('crs-conflict', other.line ?? line, message);
    }
    return first?.heightDatum ?? null;
  }

  private addPart({firstLine, gridLine, hasGnss}: SectionSample, code: number | null): void {
    const {choice, latestHeightDatum: heightDatum} = this;
    const isGnss = !choice && hasGnss && gridLine === null;
    const crs = choice?.system.id ?? (isGnss ? EUREF89.id : null);
    const source = choice?.source ?? (isGnss ? 'gnss' : null);
    const last = this.parts.at(-1);
    const isSame =
      last?.crs === crs &&
      last.heightDatum === heightDatum &&
      (last.source === 'inferred') === (source === 'inferred') &&
      (crs !== null || last.coordinateSystem === code);
    if (isSame) return;
    this.parts.push({line: firstLine ?? 1, crs, source, coordinateSystem: code, heightDatum});
  }
}

function describeCrs(question: CrsQuestion, choice: CrsChoice): KOFCrs {
  const {system, source, site} = choice;
  const places = question.few.length > 0 ? findOtherSites(question, choice).map(toPlace) : [];
  return {
    id: system.id,
    name: system.name,
    source,
    accuracy: system.accuracy,
    candidates: places.map(({id}) => id),
    place: site && toPlace(site).place,
    places
  };
}

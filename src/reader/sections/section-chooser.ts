import {chooseCrs, findNamedCrs, findOtherSites} from '../../crs/choice/choose-crs.js';
import {gatherClues, type Clues, type HeaderAndComments} from '../../crs/choice/evidence.js';
import {findStatedMentions, type Mentions} from '../../crs/choice/mentions.js';
import {findSurroundings} from '../../crs/choice/norway.js';
import type {CrsChoice, CrsInput} from '../../crs/choice/input.js';
import type {HeightDatum, KOFCrs, KOFPart} from '../../crs/choice/result.js';
import {fitsMost, isSamePlace, thinSample, toPlace, toPlacement} from '../../crs/choice/site.js';
import {EUREF89, type XY} from '../../crs/systems/transform.js';
import type {WarningLog} from '../../problems/warning-log.js';
import type {SectionSettings} from './section.js';
import type {SectionSample} from './section-sample.js';

/** Chooses the system of each section, and collects what the metadata says of the systems. */
export class SectionChooser {
  /** The choice for the latest section. */
  choice: CrsChoice | null = null;
  readonly parts: KOFPart[] = [];
  /** The system of the first section. */
  private gridCrs: KOFCrs | null = null;
  /** Whether `gridCrs` was chosen with grid positions at hand, and not from a name alone. */
  private hasSampledCrs = false;
  /** The town nearest to the first GNSS position. `undefined` until there is one. */
  private gnssTown: string | null | undefined;
  private latestHeightDatum: HeightDatum | null = null;
  /**
   * The K.sys and the position that `choice` was made from. A later section with the same K.sys and
   * place can reuse the choice. `null` if the positions were spread out, or there were comments.
   */
  private basis: {code: number | string | undefined; position: XY} | null = null;
  private readonly inFileName: Mentions | null;

  constructor(
    private readonly settings: SectionSettings,
    private readonly log: WarningLog
  ) {
    this.inFileName = findStatedMentions(settings.fileName);
  }

  get heightDatum(): HeightDatum | null {
    return this.parts[0] ? this.parts[0].heightDatum : this.latestHeightDatum;
  }

  getCrs(hasGnssPositions: boolean): KOFCrs | null {
    if (this.hasSampledCrs) return this.gridCrs;
    const place = this.gnssTown ?? null;
    if (this.gridCrs) return {...this.gridCrs, place};
    if (!hasGnssPositions) return null;
    const {id, name, accuracy} = EUREF89;
    return {id, name, source: 'gnss', accuracy, candidates: [], place, places: []};
  }

  /**
   * Chooses the section's system. Returns false if there was no position to check it by. The choice
   * is then made again when more records have come.
   */
  choose(stated: HeaderAndComments, sample: SectionSample): boolean {
    const code = stated.header?.code ?? stated.row?.cells.find(cell => cell.code)?.code;
    const isFinal = this.isAsBefore(stated, sample.grid) || this.decide(stated, sample);
    if (sample.gnss && this.gnssTown === undefined) {
      this.gnssTown = findSurroundings(...sample.gnss).town;
    }
    if (sample.firstLine !== null) this.addPart(sample, typeof code === 'number' ? code : null);
    return isFinal;
  }

  /**
   * Sets the height system of the last entry in `parts`, or warns if it has another. This is for a
   * comment that comes after the section's system was chosen.
   */
  addHeightDatum(other: HeightDatum, line: number): void {
    const part = this.parts.at(-1);
    const chosen = part && (part.heightDatum ??= other);
    if (chosen && chosen !== other)
      this.log.report(line, {kind: 'other-heights-named', chosen, source: 'comment', other});
  }

  /**
   * Whether the previous section's choice can be reused, since the K.sys and the place are the
   * same. Some programs write the same 01 row before every point, and each one starts a section.
   */
  private isAsBefore({header, row, comments}: HeaderAndComments, grid: XY[]): boolean {
    const {basis, choice} = this;
    return (
      basis !== null &&
      row === null &&
      basis.code === header?.code &&
      comments.length === 0 &&
      grid.length > 0 &&
      grid.every(position => isSamePlace(position, basis.position)) &&
      (choice ? fitsMost(choice.system, grid) : false)
    );
  }

  private decide(stated: HeaderAndComments, {grid, controls, ...rest}: SectionSample): boolean {
    const {settings, log, choice: before} = this;
    const clues = gatherClues(stated, this.inFileName, settings);
    // A section keeps the previous section's system if it has sights, but no grid rows and no named
    // system. Its sights can start from the known points of the previous section.
    const keepsSystem = grid.length === 0 && rest.hasSights && before && !clues.evidence[0];
    const sample = grid.length > 0 || keepsSystem ? grid : controls;
    const smallSample = thinSample(sample);
    const line = rest.gridLine ?? rest.firstLine ?? 1;
    const previous = before?.system ?? null;
    const options = {...settings, near: settings.near ?? stated.row?.near ?? null};
    const input = {clues, sample, smallSample, line, options, previous};
    // If the file's grid is kept, a system is needed only to convert GNSS positions into that grid.
    const isNeeded = sample.length > 0 && (settings.targetCrs !== null || rest.hasGnss);
    const choice = keepsSystem ? before : (isNeeded ? chooseCrs : findNamedCrs)(input, log);
    this.choice = choice;
    this.latestHeightDatum = this.chooseHeightDatum(clues, line);
    const isPlain = stated.comments.length === 0 && smallSample.length === 1;
    this.basis = isPlain ? {code: stated.header?.code, position: smallSample[0]} : null;

    // A list that gives each row's system is meant to hold several. That needs no warning, as long
    // as the rows are converted to one.
    const isMeant = stated.row && choice?.source === 'header' && before?.source === 'header';
    const isChanged = choice && before && before.system.id !== choice.system.id;
    if (isChanged && sample.length > 0 && !(isMeant && settings.targetCrs)) {
      const [from, to] = [before, choice].map(({system, site}) => toPlacement(system, site));
      log.report(line, {kind: 'system-changes', from, to});
    }
    if (choice && !this.hasSampledCrs) {
      this.hasSampledCrs = sample.length > 0;
      this.gridCrs = describeCrs(input, choice);
    }
    return sample.length > 0;
  }

  private chooseHeightDatum({heights}: Clues, line: number): HeightDatum | null {
    // The height system of `defaultCrs` counts only if `defaultCrs` was chosen for the grid too.
    const [first, ...rest] = heights.filter(
      ({source}) => source !== 'default' || this.choice?.source === source
    );
    const other = rest.find(({heightDatum}) => heightDatum !== first.heightDatum);
    if (other && other.source !== 'default') {
      this.log.report(other.line ?? line, {
        kind: 'other-heights-named',
        chosen: first.heightDatum,
        source: other.source,
        other: other.heightDatum
      });
    }
    return first?.heightDatum ?? null;
  }

  /** Adds the section to `parts`, unless its entry would only repeat the last one. */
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

function describeCrs(input: CrsInput, choice: CrsChoice): KOFCrs {
  const {system, source, site} = choice;
  const places = input.smallSample.length > 0 ? findOtherSites(input, choice).map(toPlace) : [];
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

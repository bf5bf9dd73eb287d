// Finds the columns of a list that name its coordinate system, and reads them as evidence. The
// choice itself is made in crs/choice.
import {
  readSystemCell,
  type RowSystem,
  type SystemCell,
  type SystemHeading
} from '../../crs/choice/row-system.js';
import {fitsMost} from '../../crs/choice/site.js';
import {removeGuard} from '../spreadsheet-guards.js';
import {isDegreePair, isGridPair, isNorwegianDegreePair} from './coordinate-pairs.js';
import {classifySystemHeading, findColumn, listColumns} from './headings.js';
import {listFreeColumns} from './list-columns.js';
import {readDegrees, isInNorwegianDegrees, type ListLayout} from './list-layout.js';

const NTM_ZONES = {first: 5, last: 30};
/** Northings in NTM are below this, and those in UTM above. */
const MAX_NTM_NORTHING = 3_000_000;

export class SystemColumns {
  /** The columns that name a system, a zone, a datum or a height system. */
  readonly columns: number[];
  /**
   * Whether the list is a CSV from `writeSurvey`, even after someone has moved or deleted columns.
   */
  readonly isOwn: boolean;
  private readonly headings: string[];
  private readonly kinds: SystemHeading[];
  /** The cells that have been read, by column and text. Most rows repeat the row above. */
  private readonly cache = new Map<string, SystemCell | null>();
  /** The texts that were read last. `null` before the first row. */
  private latest: string[] | null = null;
  /** The columns that have named more than one system. */
  private readonly changing = new Set<number>();
  private readonly isInDegrees: boolean;

  constructor(private readonly layout: ListLayout) {
    this.headings = layout.heading?.cells ?? [];
    this.kinds = this.headings.map(classifySystemHeading);
    this.isInDegrees =
      listColumns(this.headings, 'latitude').includes(layout.columns.northing) &&
      isDegreePair(...layout.middle);
    const lowerCase = this.headings.map(text => text.toLowerCase());
    const heights = findColumn(this.headings, 'heightSystem');
    const found = listFreeColumns(layout).filter(
      column => column === heights || this.namesSystems(column)
    );
    const system = lowerCase.indexOf('system');
    this.isOwn = lowerCase.includes('name') && found.includes(system);
    // Other columns of our CSV can name the system that the points were in before the export.
    this.columns = this.isOwn
      ? found.filter(each => each === system || lowerCase[each] === 'heightsystem')
      : found;
  }

  /**
   * Whether a row of a list in UTM or NTM has numbers that fit neither those nor a system of its
   * own, as a row of sums has. In a section by itself, such a row would refuse the whole list.
   */
  isImpossible(cells: string[], [north, east]: number[]): boolean {
    if (this.columns.length === 0 || !isGridPair(...this.layout.middle)) return false;
    if (isGridPair(north, east) || isGridPair(east, north)) return false;
    return !this.columns
      .flatMap(column => this.readCell(cells[column] ?? '', column)?.systems ?? [])
      .some(({system}) => system && fitsMost(system, [[east, north]]));
  }

  /** Gives the row's evidence, or `null` if it is the same as for the row above. */
  read(cells: string[]): RowSystem | null {
    const {columns, changing, latest, layout} = this;
    // People often fill in only the first row. But once a column has changed, a blank cell is
    // unknown, and the row's system is guessed with a warning. Our CSV leaves out only what is unknown.
    const isFilledDown = (column: number): boolean =>
      !changing.has(column) && !(this.isOwn && cells[columns[0]]);
    const texts = columns.map(
      (column, turn) => cells[column] || (isFilledDown(column) && latest?.[turn]) || ''
    );
    if (latest?.every((text, turn) => text === texts[turn])) return null;
    columns.forEach((column, turn) => {
      if (latest?.[turn] && latest[turn] !== texts[turn]) changing.add(column);
    });
    this.latest = texts;
    const [north, east] = isInNorwegianDegrees(layout) ? layout.middle : readDegrees(layout, cells);
    return {
      cells: columns.flatMap((column, turn) => this.readCell(texts[turn], column) ?? []),
      isInDegrees: this.isInDegrees,
      near: isNorwegianDegreePair(north, east) ? [east, north] : undefined
    };
  }

  /**
   * Whether most cells name a system. Blank cells count against a column whose heading is not about
   * systems, since a remark such as "ED50" is about its own row only.
   */
  private namesSystems(column: number): boolean {
    const kind = this.kinds[column] ?? 'other';
    // Beside degrees, a zone only tells where the point lies.
    if (kind === 'zone' && this.isInDegrees) return false;
    const texts = this.layout.sample
      .map(({cells}) => cells[column] ?? '')
      .filter(text => text !== '' || kind === 'other');
    // Several low numbers under "Sone" are likelier parts of the building site than NTM zones.
    const isVaried = new Set(texts).size > 1;
    const isNamed = (cell: SystemCell | null): boolean =>
      cell !== null && !(isVaried && !cell.systems && cell.hints);
    return texts.filter(text => isNamed(this.readCell(text, column))).length > texts.length / 2;
  }

  private readCell(text: string, column: number): SystemCell | null {
    const {cache, kinds, headings} = this;
    const key = `${column} ${text}`;
    if (!cache.has(key))
      cache.set(
        key,
        readSystemCell(removeGuard(text), kinds[column] ?? 'other', headings[column]) ??
          this.readNtmZone(text, column)
      );
    return cache.get(key) ?? null;
  }

  /** A bare "Sone" of 10 beside NTM numbers may be a part of the site, so it only helps a guess. */
  private readNtmZone(text: string, column: number): SystemCell | null {
    const [zone, {middle}] = [Number(text), this.layout];
    const isNtm = isGridPair(...middle) && middle[0] < MAX_NTM_NORTHING;
    const isZone =
      this.kinds[column] === 'zone' && zone >= NTM_ZONES.first && zone <= NTM_ZONES.last;
    return isNtm && isZone ? {hints: [{family: 'ntm', zone}]} : null;
  }
}

import {contradicts} from '../crs/choice/agreement.js';
import {mayBeZoneNumber} from '../crs/choice/ksys-like-zone.js';
import {findMentions, namesEd50} from '../crs/choice/mentions.js';
import {
  ED50_COMMENT,
  formatGuessComment,
  formatHeightComment,
  OUTDATED_PREFIX,
  readGuessComment
} from '../crs/choice/own-comments.js';
import type {TextField} from '../problems/en/writer.js';
import {MAX_KEPT_TEXTS} from '../reader/records/file-summary.js';
import type {KOFMetadata} from '../reader/table/metadata.js';
import {formatDecimal, MAX_FREE_TEXT_LENGTH} from './fields.js';
import {formatHeaderRow} from './header-row.js';
import type {WriteSettings} from './options.js';
import type {Output} from './output.js';
import type {WrittenSystem} from './target.js';

/**
 * Starts each section of the file with an 01 row and comments. A section ends where the system or
 * the height system changes, or where a guessed system meets one that is known.
 */
export class SectionWriter {
  private current: WrittenSystem | null = null;
  /**
   * The table's comments that are not yet written. Each goes into the first section whose system it
   * does not contradict (see `fitsSection`).
   */
  private comments: string[];

  constructor(
    targets: WrittenSystem[],
    private readonly metadata: Partial<KOFMetadata>,
    private readonly header: WriteSettings['header'],
    private readonly output: Output
  ) {
    const sections = [...new Map(targets.map(target => [getSectionKey(target), target])).values()];
    this.comments = listTexts(metadata.comments)
      .filter(text => readGuessComment(text) === null)
      .map(text =>
        sections.some(section => fitsSection(text, section)) ? text : OUTDATED_PREFIX + text
      );
  }

  /** Starts a section for `target`, unless the current section already suits it. */
  enter(target: WrittenSystem): void {
    const {current, header, metadata, output} = this;
    if (current === target || (current && getSectionKey(current) === getSectionKey(target))) return;
    this.current = target;
    output.losses.startFeature(null);
    if (header) {
      const given = header === true ? {} : header;
      const write = (): void => output.add(formatHeaderRow(given, metadata.header, target, output));
      if (current) output.losses.tolerate(write);
      else write();
    } else if (current) {
      return output.losses.reportTolerated({kind: 'header-needed'});
    }
    output.losses.tolerate(() => {
      for (const text of this.listComments(target)) this.writeText('00', text, 'comment');
      if (!current) this.writeFileNotes();
    });
  }

  private listComments(target: WrittenSystem): string[] {
    const {system, code, origin} = target;
    const {isGuess, grid} = origin;
    const heightDatum = origin.heightDatum ?? system?.heightDatum;
    if (heightDatum && system?.heightDatum && system.heightDatum !== heightDatum) {
      const loss = {
        kind: 'heights-not-converted',
        from: heightDatum,
        to: system.heightDatum
      } as const;
      this.output.losses.reportTolerated(loss);
    }
    const own = this.comments.filter(text => fitsSection(text, target));
    this.comments = this.comments.filter(text => !fitsSection(text, target));
    if (heightDatum && !own.some(text => findMentions(text)?.heightDatum))
      own.unshift(formatHeightComment(heightDatum));
    if (this.needsDatumComment(target, own)) own.unshift(ED50_COMMENT);
    if (isGuess && grid && grid.id !== system?.id) {
      own.unshift(`${OUTDATED_PREFIX}${grid.name}, which was a guess`);
    }
    if (isGuess && this.header && code !== null) own.unshift(formatGuessComment(code));
    return own;
  }

  /**
   * Whether to write the comment "Datum: ED50". K.sys 32 means ED50, but people also type it for
   * UTM zone 32, so the reader warns of it in a recent file. The comment stops that warning. It is
   * not written if the system was a guess, or if the source file had the same K.sys.
   */
  private needsDatumComment({code, origin}: WrittenSystem, comments: string[]): boolean {
    const {header, metadata} = this;
    if (!header || origin.isGuess || origin.headerCode === code) return false;
    const date = (header === true ? undefined : header.date) ?? metadata.header?.date ?? '';
    return (
      mayBeZoneNumber(code, date, origin.heightDatum === 'NN2000') &&
      !comments.some(text => namesEd50(findMentions(text) ?? {}))
    );
  }

  private writeFileNotes(): void {
    const {jobData, distanceCorrection, comments, counts} = this.metadata;
    for (const text of listTexts(jobData)) this.writeText('11', text, 'jobData');
    const numbers = [distanceCorrection?.scale, distanceCorrection?.offset]
      .filter(value => typeof value === 'number')
      .map(value => formatDecimal(value, 3));
    if (numbers.length > 0) this.output.add(` 20 ${numbers.join(' ')}`);
    const kept = listTexts(comments).length;
    // The reader keeps only the first `MAX_KEPT_TEXTS` comments, so report any that it dropped.
    // Comments that are missing from a shorter list were removed by the app, and are no loss.
    if (kept >= MAX_KEPT_TEXTS && (counts?.comments ?? 0) > kept) {
      this.output.losses.reportTolerated({kind: 'comments-not-held', count: kept});
    }
  }

  private writeText(block: string, text: string, field: TextField): void {
    // A tab or a no-break space only lays out the text, so replacing it is not reported as a loss.
    const spaced = text.replace(/[\t\xa0]/g, ' ').trim();
    const formatted = this.output.fields.formatText(spaced, field, MAX_FREE_TEXT_LENGTH);
    this.output.add(` ${block} ${formatted}`.trimEnd());
  }
}

function getSectionKey({system, code, origin}: WrittenSystem): string {
  return `${system?.id} ${code} ${origin.isGuess} ${origin.heightDatum}`;
}

/**
 * Whether a comment can be written unchanged in a section. "UTM sone 33" would mislead in a section
 * in zone 32, since a reader takes such a comment as evidence of the system.
 */
function fitsSection(comment: string, {system, origin}: WrittenSystem): boolean {
  const mentions = findMentions(comment);
  if (!mentions) return true;
  const isOtherSystem = system ? contradicts(mentions, system) : mentions.systems.length > 0;
  if (origin.isFromJoinedFile) {
    return !isOtherSystem && [null, origin.heightDatum].includes(mentions.heightDatum);
  }
  // A comment that names another system is kept if it already disagreed with the source file's own
  // system. The next reader must be warned of that too.
  return !isOtherSystem || (system?.id === origin.grid?.id && !origin.isChosen);
}

/** GeoJSON from elsewhere may have any `metadata`. */
function listTexts(value: unknown): string[] {
  return Array.isArray(value) ? value.filter(text => typeof text === 'string') : [];
}

import {isDetectable} from '../reader/text/encode-text.js';
import {ByteWriter} from './byte-writer.js';
import {FieldFormatter} from './fields.js';
import {Losses} from './losses.js';
import type {WriteSettings} from './options.js';

const MAX_COLUMNS = 80;

/** The file that is being written. */
export class Output {
  readonly losses: Losses;
  readonly fields: FieldFormatter;
  private readonly rows = new ByteWriter('utf-8');
  private rowCount = 0;
  /**
   * The rows that were added outside `Losses.tolerate`. `finish` reports a loss if a reader would
   * detect the wrong encoding. That loss may throw only if these rows alone would cause it too.
   */
  private readonly strictRows = new ByteWriter('utf-8');

  constructor(private readonly settings: WriteSettings) {
    this.losses = new Losses(settings.onWarning, () => this.rowCount + 1);
    this.fields = new FieldFormatter(settings.encoding, this.losses);
  }

  add(row: string): void {
    if (row.length > MAX_COLUMNS) {
      const start = row.slice(1, 24).trimEnd();
      this.losses.reportTolerated({kind: 'row-over-width', width: MAX_COLUMNS, start});
    }
    const {lineEnd, onWarning} = this.settings;
    this.rowCount++;
    this.rows.add(row + lineEnd);
    if (this.losses.isStrict && !onWarning) this.strictRows.add(row + lineEnd);
  }

  /** The text, holding only characters that its encoding has. */
  finish(): string {
    const {losses} = this;
    const {encoding} = this.settings;
    const text = toText(this.rows);
    losses.startFeature(null);
    if (!isDetectable(text, encoding)) {
      const loss = {kind: 'encoding-not-detectable', encoding} as const;
      if (isDetectable(toText(this.strictRows), encoding)) losses.reportTolerated(loss);
      else losses.report(loss);
    }
    losses.finish();
    return text;
  }
}

function toText(rows: ByteWriter): string {
  return new TextDecoder().decode(rows.finish());
}

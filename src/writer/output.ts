import {isDetectable} from '../reader/text/encode-text.js';
import {FieldFormatter} from './fields.js';
import {Losses} from './losses.js';
import type {WriteSettings} from './options.js';

const MAX_COLUMNS = 80;
const ROWS_PER_CHUNK = 1000;

/** Joins rows as they come, since many short strings take several times the memory of their text. */
class RowBuffer {
  count = 0;
  private readonly chunks: string[] = [];
  private rows: string[] = [];

  constructor(private readonly lineEnd: string) {}

  add(row: string): void {
    this.rows.push(row, this.lineEnd);
    if (++this.count % ROWS_PER_CHUNK > 0) return;
    this.chunks.push(this.rows.join(''));
    this.rows = [];
  }

  takeText(): string {
    return [...this.chunks.splice(0), ...this.rows.splice(0)].join('');
  }
}

/** The file that is being written. */
export class Output {
  readonly losses: Losses;
  readonly fields: FieldFormatter;
  private readonly rows: RowBuffer;
  /**
   * The rows that were added outside `Losses.tolerate`. `finish` reports a loss if a reader would
   * detect the wrong encoding. That loss may throw only if these rows alone would cause it too.
   */
  private readonly strictRows: RowBuffer;

  constructor(private readonly settings: WriteSettings) {
    this.rows = new RowBuffer(settings.lineEnd);
    this.strictRows = new RowBuffer(settings.lineEnd);
    this.losses = new Losses(settings.onWarning, () => this.rows.count + 1);
    this.fields = new FieldFormatter(settings.encoding, this.losses);
  }

  add(row: string): void {
    if (row.length > MAX_COLUMNS) {
      const start = row.slice(1, 24).trimEnd();
      this.losses.reportTolerated({kind: 'row-over-width', width: MAX_COLUMNS, start});
    }
    this.rows.add(row);
    if (this.losses.isStrict && !this.settings.onWarning) this.strictRows.add(row);
  }

  /** The text, holding only characters that its encoding has. */
  finish(): string {
    const {losses} = this;
    const {encoding} = this.settings;
    const text = this.rows.takeText();
    losses.startFeature(null);
    if (!isDetectable(text, encoding)) {
      const loss = {kind: 'encoding-not-detectable', encoding} as const;
      if (isDetectable(this.strictRows.takeText(), encoding)) losses.reportTolerated(loss);
      else losses.report(loss);
    }
    losses.finish();
    return text;
  }
}

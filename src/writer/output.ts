import {isDetectable} from '../reader/text/encode-text.js';
import {FieldFormatter} from './fields.js';
import {Losses} from './losses.js';
import type {WriteSettings} from './options.js';

const MAX_COLUMNS = 80;

/** The file that is being written. */
export class Output {
  readonly losses: Losses;
  readonly fields: FieldFormatter;
  private readonly rows: string[] = [];
  /**
   * The rows that were added outside `Losses.tolerate`. `finish` reports a loss if a reader would
   * detect the wrong encoding. That loss may throw only if these rows alone would cause it too.
   */
  private readonly strictRows: string[] = [];

  constructor(private readonly settings: WriteSettings) {
    this.losses = new Losses(settings.onWarning, () => this.rows.length + 1);
    this.fields = new FieldFormatter(settings.encoding, this.losses);
  }

  add(row: string): void {
    if (row.length > MAX_COLUMNS) {
      const start = row.slice(1, 24).trimEnd();
      this.losses.reportTolerated({kind: 'row-over-width', width: MAX_COLUMNS, start});
    }
    this.rows.push(row);
    if (this.losses.isStrict) this.strictRows.push(row);
  }

  /** The text, holding only characters that its encoding has. */
  finish(): string {
    const {losses} = this;
    const {encoding, lineEnd} = this.settings;
    const join = (rows: string[]): string => rows.map(row => row + lineEnd).join('');
    const text = join(this.rows);
    losses.startFeature(null);
    if (!isDetectable(text, encoding)) {
      const loss = {kind: 'encoding-not-detectable', encoding} as const;
      if (isDetectable(join(this.strictRows), encoding)) losses.reportTolerated(loss);
      else losses.report(loss);
    }
    losses.finish();
    return text;
  }
}

import {quote} from '../problems/quote.js';
import {isDetectable} from '../text/encode-text.js';
import {FieldFormatter} from './fields.js';
import {Losses} from './losses.js';
import type {WriteSettings} from './options.js';

const MAX_COLUMNS = 80;

/** The file that is being written. */
export class Output {
  readonly losses: Losses;
  readonly fields: FieldFormatter;
  private readonly rows: string[] = [];
  /** Those whose losses may stop the writing. */
  private readonly strictRows: string[] = [];

  constructor(private readonly settings: WriteSettings) {
    this.losses = new Losses(settings.onWarning, () => this.rows.length + 1);
    this.fields = new FieldFormatter(settings.encoding, this.losses);
  }

  add(row: string): void {
    if (row.length > MAX_COLUMNS) {
      const start = quote(row.slice(1, 24).trimEnd());
      this.losses.mention(
        'row-too-long',
        `A row is over ${MAX_COLUMNS} columns, and other programs may cut it: the one that starts ${start}`
      );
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
      const cause = `Some characters would not be recognised as ${encoding}: write UTF-8, or read with kof.encoding`;
      if (isDetectable(join(this.strictRows), encoding))
        losses.mention('ambiguous-encoding', cause);
      else losses.report('ambiguous-encoding', cause);
    }
    losses.finish();
    return text;
  }
}

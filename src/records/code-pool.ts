const MAX_CODES = 256;

/** A million points have few codes between them, and need not each keep a string. */
export class CodePool {
  private readonly codes = new Map<string, string>();

  share(fcode: string): string {
    const shared = this.codes.get(fcode);
    if (shared === undefined && this.codes.size < MAX_CODES) this.codes.set(fcode, fcode);
    return shared ?? fcode;
  }
}

const MAX_CODES = 256;

/** Lets points with the same code share one string. This saves memory, since codes are few. */
export class CodePool {
  private readonly codes = new Map<string, string>();

  share(fcode: string): string {
    const shared = this.codes.get(fcode);
    if (shared === undefined && this.codes.size < MAX_CODES) this.codes.set(fcode, fcode);
    return shared ?? fcode;
  }
}

/**
 * A value that travels with an object through an app's code and kepler.gl's actions, to be read by
 * the middleware. It is not enumerable, so it is neither saved with a map nor copied by a spread.
 */
export class Mark<Value> {
  private readonly key: symbol;

  constructor(name: string) {
    this.key = Symbol(name);
  }

  set(target: object, value: Value): void {
    Object.defineProperty(target, this.key, {value});
  }

  get(target: unknown): Value | undefined {
    return (target as Record<symbol, Value> | null | undefined)?.[this.key];
  }
}

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/**
 * Keeps a result until its inputs change. Given the same array again, deck.gl skips the upload to
 * the GPU.
 */
export class Memo<Value> {
  private last?: {inputs: unknown[]; value: Value};

  get(inputs: unknown[], compute: () => Value): Value {
    if (!this.last || !areSame(this.last.inputs, inputs)) this.last = {inputs, value: compute()};
    return this.last.value;
  }
}

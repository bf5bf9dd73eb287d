/** The x, y and height of one line's positions. The same buffer is reused for every line. */
export class PositionList {
  length = 0;
  private numbers = new Float64Array(0);

  add(x: number, y: number, height: number): void {
    const at = 3 * this.length++;
    if (at === this.numbers.length) {
      const grown = new Float64Array(2 * at + 300);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers[at] = x;
    this.numbers[at + 1] = y;
    this.numbers[at + 2] = height;
  }

  reverse(): void {
    const {numbers} = this;
    for (let low = 0, high = 3 * (this.length - 1); low < high; low += 3, high -= 3) {
      for (let axis = 0; axis < 3; axis++) {
        const value = numbers[low + axis];
        numbers[low + axis] = numbers[high + axis];
        numbers[high + axis] = value;
      }
    }
  }

  /**
   * Returns the positions as one flat array, with 2 or 3 numbers each. The array is a view of a
   * reused buffer, so it is valid only until the next line is built.
   */
  pack(dimensions: 2 | 3, missingHeight: number): Float64Array {
    const {numbers, length} = this;
    for (let index = 0; index < length; index++) {
      const height = numbers[3 * index + 2];
      if (dimensions === 2) {
        numbers[2 * index] = numbers[3 * index];
        numbers[2 * index + 1] = numbers[3 * index + 1];
      } else if (Number.isNaN(height)) numbers[3 * index + 2] = missingHeight;
    }
    return numbers.subarray(0, length * dimensions);
  }
}

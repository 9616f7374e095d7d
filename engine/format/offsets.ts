/** A growing list of offsets, flat so that millions cost little. */
export class Offsets {
  private values = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.reserve(this.length * 2);
    this.values[this.length++] = value;
  }

  append(values: Int32Array): void {
    const length = this.length + values.length;
    if (length > this.values.length) this.reserve(length * 2);
    this.values.set(values, this.length);
    this.length = length;
  }

  /** Room that is never written takes no memory. */
  reserve(capacity: number): void {
    if (capacity <= this.values.length) return;
    const larger = new Int32Array(capacity);
    larger.set(this.array);
    this.values = larger;
  }

  get array(): Int32Array {
    return this.values.subarray(0, this.length);
  }
}

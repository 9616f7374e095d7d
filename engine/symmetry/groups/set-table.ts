import { scramble } from '../../random';

/**
 * Numbers the distinct sets of points that it is given. A set is the first `count` entries of an array, in
 * any order, and a tag that is compared too. A hash only finds the candidates: their points are compared.
 */
export class SetTable {
  count = 0;
  private readonly hashes: Int32Array;
  /** Pairs of a hash and a number plus 1. */
  private slots = new Int32Array(32);
  /** Each set is its tag and then its points. */
  private entries: Int32Array = new Int32Array(256);
  private readonly starts = [0];
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(degree: number) {
    this.hashes = new Int32Array(degree);
    for (let point = 0; point < degree; point++) this.hashes[point] = scramble(~point);
    this.marks = new Int32Array(degree);
  }

  get bytes(): number {
    return this.entries.byteLength + this.slots.byteLength + 8 * this.count;
  }

  /** The set's number, or −1. */
  find(points: Int32Array, count: number, tag = 0): number {
    return this.slots[this.slotOf(this.hashOf(points, count), points, count, tag) + 1] - 1;
  }

  /** The set's number, which is the next one if the set is new. */
  add(points: Int32Array, count: number, tag = 0): number {
    const hash = this.hashOf(points, count);
    const slot = this.slotOf(hash, points, count, tag);
    if (this.slots[slot + 1] > 0) return this.slots[slot + 1] - 1;
    const start = this.starts[this.count];
    if (start + count >= this.entries.length) {
      const entries = new Int32Array(Math.ceil(1.5 * (start + count + 1)));
      entries.set(this.entries);
      this.entries = entries;
    }
    this.entries[start] = tag;
    for (let at = 0; at < count; at++) this.entries[start + 1 + at] = points[at];
    this.starts.push(start + 1 + count);
    this.slots[slot] = hash;
    this.slots[slot + 1] = ++this.count;
    if (4 * this.count > this.slots.length) this.spread();
    return this.count - 1;
  }

  /** A view, which must not be changed. */
  pointsOf(set: number): Int32Array {
    return this.entries.subarray(this.starts[set] + 1, this.starts[set + 1]);
  }

  private hashOf(points: Int32Array, count: number): number {
    const { hashes } = this;
    let hash = 0;
    for (let at = 0; at < count; at++) hash = (hash + hashes[points[at]]) | 0;
    return hash;
  }

  private slotOf(hash: number, points: Int32Array, count: number, tag: number): number {
    const { slots } = this;
    for (let slot = hash << 1; ; slot += 2) {
      slot &= slots.length - 1;
      const set = slots[slot + 1] - 1;
      if (set < 0 || (slots[slot] === hash && this.isSet(set, points, count, tag))) return slot;
    }
  }

  private isSet(set: number, points: Int32Array, count: number, tag: number): boolean {
    const { entries, marks } = this;
    const start = this.starts[set] + 1;
    if (entries[start - 1] !== tag || this.starts[set + 1] - start !== count) return false;
    if (this.mark === 2 ** 30) marks.fill((this.mark = 0));
    const mark = ++this.mark;
    for (let at = 0; at < count; at++) marks[points[at]] = mark;
    for (let at = 0; at < count; at++) if (marks[entries[start + at]] !== mark) return false;
    return true;
  }

  private spread(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & (slots.length - 1);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

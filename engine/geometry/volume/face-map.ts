import type { Face } from './face';

/** A value for each face that was met, found by the face's vertices. */
export class FaceMap<Value> {
  /** The last entry with each hash. An entry is the one before it, its value, its size and its vertices. */
  private readonly latest = new Map<number, number>();
  private entries = new Int32Array(1024);
  private used = 0;
  private readonly values: Value[] = [];

  /** For a side of the parent. */
  get(parent: Face, side: number): Value | undefined {
    const { entries } = this;
    const { vertices, members } = parent;
    const first = parent.memberStarts[side];
    const size = parent.memberStarts[side + 1] - first;
    for (let entry = this.latest.get(hashOf(parent, side)) ?? -1; entry >= 0; entry = entries[entry]) {
      if (entries[entry + 2] !== size) continue;
      let same = 0;
      while (same < size && entries[entry + 3 + same] === vertices[members[first + same]]) same++;
      if (same === size) return this.values[entries[entry + 1]];
    }
    return undefined;
  }

  set(parent: Face, side: number, value: Value): void {
    const first = parent.memberStarts[side];
    const size = parent.memberStarts[side + 1] - first;
    const entry = this.used;
    this.used += 3 + size;
    if (this.used > this.entries.length) {
      const longer = new Int32Array(2 * this.used);
      longer.set(this.entries);
      this.entries = longer;
    }
    const { entries } = this;
    const hash = hashOf(parent, side);
    entries[entry] = this.latest.get(hash) ?? -1;
    entries[entry + 1] = this.values.push(value) - 1;
    entries[entry + 2] = size;
    for (let at = 0; at < size; at++) entries[entry + 3 + at] = parent.vertices[parent.members[first + at]];
    this.latest.set(hash, entry);
  }
}

/** 23 bits, since a Map holds at most 2^24 keys. */
function hashOf({ vertices, members, memberStarts }: Face, side: number): number {
  let hash = 1;
  for (let at = memberStarts[side]; at < memberStarts[side + 1]; at++) {
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + vertices[members[at]];
  }
  return Math.imul(hash, 0x297a2d39) >>> 9;
}

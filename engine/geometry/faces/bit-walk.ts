// The walk of walk.ts within one small face, on sets of bits.
import type { Layer, Visit } from './layer';

const FACES_BETWEEN_LOOKS = 2048;

export const wordsFor = (bits: number): number => Math.ceil(bits / 32);

/** A `Layer` whose sets stand one after another in `bits`. */
class BitLayer {
  bits = new Int32Array(0);
  origins = new Int32Array(0);
  words = 0;
  count = 0;
  /** The sets before this one are finished. */
  next = 0;

  reset(sets: number, words: number): void {
    if (this.bits.length < sets * words) this.bits = new Int32Array(2 * sets * words);
    if (this.origins.length < sets) this.origins = new Int32Array(2 * sets);
    this.words = words;
    this.count = this.next = 0;
  }

  /** Whether a set lies in any of those from `from` up to `to`. */
  liesInAny(set: number, from: number, to: number): boolean {
    const { bits, words } = this;
    for (let other = from; other < to; other++) {
      let word = 0;
      while (word < words && (bits[set * words + word] & ~bits[other * words + word]) === 0) word++;
      if (word === words) return true;
    }
    return false;
  }

  move(from: number, to: number): void {
    const { bits, words } = this;
    for (let word = 0; word < words; word++) bits[to * words + word] = bits[from * words + word];
    this.origins[to] = this.origins[from];
  }
}

export class BitWalk {
  /** By the rank of their open sets. */
  private readonly layers: BitLayer[] = [];
  private usedWords = new Int32Array(0);
  private path: number[] = [];
  private topRank = 0;
  private topDepth = 0;
  private rank = 0;

  constructor(private readonly visit: Visit) {}

  start({ sets, origins, finished, rays }: Layer, rank: number, path: readonly number[]): void {
    while (this.layers.length <= rank) this.layers.push(new BitLayer());
    const layer = this.layers[rank];
    const words = wordsFor(rays);
    if (this.usedWords.length < words) this.usedWords = new Int32Array(words);
    layer.reset(sets.length, words);
    layer.bits.fill(0, 0, sets.length * words);
    sets.forEach((set, index) => {
      for (const ray of set) layer.bits[index * words + (ray >> 5)] |= 1 << (ray & 31);
    });
    layer.origins.set(origins);
    [layer.count, layer.next] = [sets.length, finished];
    [this.path, this.topDepth, this.topRank, this.rank] = [[...path], path.length, rank, rank];
  }

  /** Visits some faces, and returns whether there may be more. */
  advance(): boolean {
    for (let faces = 0; faces < FACES_BETWEEN_LOOKS;) {
      const layer = this.layers[this.rank];
      if (layer.next === layer.count) {
        if (this.rank++ === this.topRank) return false;
        continue;
      }
      const facet = layer.next++;
      this.path[this.topDepth + this.topRank - this.rank] = layer.origins[facet];
      this.visit(this.rank, this.path);
      faces++;
      if (this.rank > 1 && layer.next < layer.count) this.descend(layer, facet);
    }
    return true;
  }

  private descend(above: BitLayer, facet: number): void {
    const rank = --this.rank;
    const layer = this.layers[rank];
    // Words in which the facet has no ray are left out, so the sets shrink with the faces.
    let words = 0;
    for (let word = 0; word < above.words; word++)
      if (above.bits[facet * above.words + word] !== 0) this.usedWords[words++] = word;
    layer.reset(above.count, words);

    for (let set = 0; set < facet; set++) this.addTrace(above, facet, set, layer, 1);
    layer.next = layer.count;
    for (let set = facet + 1; set < above.count; set++) this.addTrace(above, facet, set, layer, rank);
    let kept = layer.next;
    for (let set = layer.next; set < layer.count; set++) {
      if (!layer.liesInAny(set, 0, kept) && !layer.liesInAny(set, set + 1, layer.count))
        layer.move(set, kept++);
    }
    layer.count = kept;
  }

  /** Adds the intersection of a set with the facet, if it has enough rays. */
  private addTrace(above: BitLayer, facet: number, set: number, layer: BitLayer, fewestRays: number): void {
    const { bits, words, count } = layer;
    let rays = 0;
    for (let word = 0; word < words; word++) {
      const used = this.usedWords[word];
      let common = above.bits[facet * above.words + used] & above.bits[set * above.words + used];
      bits[count * words + word] = common;
      for (; common !== 0 && rays < fewestRays; common &= common - 1) rays++;
    }
    if (rays === fewestRays) layer.origins[layer.count++] = above.origins[set];
  }
}

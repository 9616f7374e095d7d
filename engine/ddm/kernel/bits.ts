// Sets of rows, as arrays of 64-bit words.

export function wordOf(set: usize, index: i32): u64 {
  return load<u64>(set + ((<usize>index) << 3));
}

export function setWord(set: usize, index: i32, word: u64): void {
  store<u64>(set + ((<usize>index) << 3), word);
}

/** A member's bit within its word. */
export function bitOf(member: i32): u64 {
  return (<u64>1) << (<u64>member);
}

export function contains(set: usize, member: i32): bool {
  return (wordOf(set, member >> 6) & bitOf(member)) != 0;
}

export function insert(set: usize, member: i32): void {
  setWord(set, member >> 6, wordOf(set, member >> 6) | bitOf(member));
}

export function remove(set: usize, member: i32): void {
  setWord(set, member >> 6, wordOf(set, member >> 6) & ~bitOf(member));
}

/** The lowest member among these bits of word `index`. */
export function lowestMember(index: i32, bits: u64): i32 {
  return (index << 6) + <i32>ctz(bits);
}

export function countCommon(first: usize, second: usize, words: i32): i32 {
  let count: u64 = 0;
  for (let index = 0; index < words; index++) count += popcnt(wordOf(first, index) & wordOf(second, index));
  return <i32>count;
}

/** Whether two sets share so many members. It reads no further than it must. */
export function haveInCommon(first: usize, second: usize, words: i32, needed: i32): bool {
  let missing = <i64>needed;
  for (let index = 0; index < words && missing > 0; index++)
    missing -= <i64>popcnt(wordOf(first, index) & wordOf(second, index));
  return missing <= 0;
}

export function isSubset(part: usize, whole: usize, words: i32): bool {
  for (let index = 0; index < words; index++) {
    if (wordOf(part, index) & ~wordOf(whole, index)) return false;
  }
  return true;
}

/** Transposes two 64 × 64 matrices of bits at once: one in each half of 64 vectors. */
export function transpose(vectors: usize): void {
  let mask: u64 = 0xffffffff;
  for (let span = 32; span > 0; span >>= 1, mask ^= mask << (<u64>span)) {
    const masks = i64x2.splat(mask);
    for (let index = 0; index < 64; index = (index + span + 1) & ~span) {
      const low = vectors + ((<usize>index) << 4);
      const high = low + ((<usize>span) << 4);
      const swapped = v128.and(v128.xor(i64x2.shr_u(v128.load(low), span), v128.load(high)), masks);
      v128.store(low, v128.xor(v128.load(low), i64x2.shl(swapped, span)));
      v128.store(high, v128.xor(v128.load(high), swapped));
    }
  }
}

import { combine } from './arithmetic';
import { insert, setWord, wordOf } from './bits';
import { charge, Cost } from './cost';
import { allocate, allocateCleared, copyBytes } from './heap';
import { List } from './list';
import { findNonPositiveRows, NonPositiveRows } from './non-positive-rows';
import { evaluateGroup, negativeIn, notPositiveIn, rowAt } from './rows';
import { state } from './state';
import { Vector } from './vector';

/**
 * An extreme ray, with the set of rows that are not positive on it. Among the added rows that is Z(u).
 * With buckets, the set ends at the ray's cut, and only the words that have a bit are stored.
 * With lists, every word is stored, and the set of negative rows follows.
 */
@unmanaged
export class Ray {
  /** The first pending row that is negative on it, or the number of rows if there is none. */
  cut: i32;
  wordCount: i32;
  vector: Vector;
  /** With lists, its sign on the current row. */
  side: i32;

  /** Outside the loop there is no current row, and the same field holds a count or an index. */
  @inline get mark(): i32 {
    return this.side;
  }

  @inline set mark(value: i32) {
    this.side = value;
  }

  @inline word(position: i32): u64 {
    return load<u64>(changetype<usize>(this) + ((<usize>position) << 4), offsetof<Ray>());
  }

  @inline wordIndex(position: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((<usize>position) << 4), offsetof<Ray>() + 8);
  }

  @inline setWord(position: i32, index: i32, word: u64): void {
    store<u64>(changetype<usize>(this) + ((<usize>position) << 4), word, offsetof<Ray>());
    store<i32>(changetype<usize>(this) + ((<usize>position) << 4), index, offsetof<Ray>() + 8);
  }

  @inline get negatives(): usize {
    return changetype<usize>(this) + offsetof<Ray>() + ((<usize>this.wordCount) << 4);
  }

  @inline get isEverCut(): bool {
    return this.cut < state.rowCount;
  }
}

// This thread's sets of rows for the ray that it is making. They are empty between rays.
let notPositive: usize = 0;
let negative: usize = 0;
/** Room for its `NonPositiveRows`. */
let foundRows = changetype<List>(0);

export function enterRays(): void {
  notPositive = allocateCleared((<u64>state.rowWords) << 3);
  negative = allocateCleared((<u64>state.rowWords) << 3);
  foundRows = List.create();
}

/** A ray of the first cone: zero on every row of the basis but one. The basis is the first rows. */
export function initialRay(vector: Vector, positiveRow: i32, rank: i32): Ray {
  for (let row = 0; row < rank; row++) if (row != positiveRow) insert(notPositive, row);
  return createRay(vector, changetype<Vector>(0), changetype<Vector>(0));
}

/** The ray where the edge from u in U₊ to v in U₋ meets the current row. */
export function crossingRay(u: Ray, v: Ray): Ray {
  writeCommonRows(u, v, notPositive);
  insert(notPositive, state.row);
  return createRay(combine(rowAt(state.row), u.vector, v.vector), u.vector, v.vector);
}

/** Writes the rows that are positive on neither ray into an empty set. */
export function writeCommonRows(u: Ray, v: Ray, target: usize): void {
  for (let i = 0, j = 0; i < u.wordCount && j < v.wordCount;) {
    const index = u.wordIndex(i);
    const other = v.wordIndex(j);
    if (index == other) setWord(target, index, u.word(i) & v.word(j));
    i += <i32>(index <= other);
    j += <i32>(other <= index);
  }
}

/** `notPositive` holds its zeros among the added rows. u and v are the ends of its edge, if it has one. */
function createRay(vector: Vector, u: Vector, v: Vector): Ray {
  charge(Cost.Ray, 1);
  charge(Cost.RayEntry, state.columns + state.rowWords);
  const keepsRows = state.keepsNonPositiveRows;
  const cut = keepsRows
    ? findNonPositiveRows(vector, u, v, foundRows, notPositive)
    : evaluatePendingRows(vector);
  const usesBuckets = state.usesBuckets;
  const words = usesBuckets ? min((cut >> 6) + 1, state.rowWords) : state.rowWords;
  let wordCount = 0;
  for (let index = 0; index < words; index++)
    wordCount += <i32>(!usesBuckets || wordOf(notPositive, index) != 0);

  const head = offsetof<Ray>() + <usize>wordCount * (usesBuckets ? 16 : 24);
  const ray = changetype<Ray>(
    allocate(head + Vector.size(vector.limbs) + (keepsRows ? NonPositiveRows.size(foundRows) : 0)),
  );
  ray.cut = cut;
  ray.wordCount = wordCount;
  ray.vector = changetype<Vector>(changetype<usize>(ray) + head);
  copyBytes(changetype<usize>(ray.vector), changetype<usize>(vector), Vector.size(vector.limbs));
  if (keepsRows) NonPositiveRows.after(ray.vector).copyFrom(foundRows);
  for (let index = 0, position = 0; index < words; index++) {
    const word = wordOf(notPositive, index);
    if (usesBuckets && word == 0) continue;
    ray.setWord(position++, index, word);
    setWord(notPositive, index, 0);
    if (usesBuckets) continue;
    setWord(ray.negatives, index, wordOf(negative, index));
    setWord(negative, index, 0);
  }
  return ray;
}

/** Fills this thread's sets, and returns the cut. */
function evaluatePendingRows(vector: Vector): i32 {
  const rowCount = state.rowCount;
  const endsAtCut = state.usesBuckets;
  let cut = rowCount;
  for (let group = endsAtCut ? (state.row + 1) >> 3 : 0; group << 3 < rowCount; group++) {
    const wanted = <u32>load<u8>(state.pending + group);
    const signs = wanted ? evaluateGroup(group, wanted, vector) : 0;
    if (signs == 0) continue;
    const negatives = negativeIn(signs);
    let found = notPositiveIn(signs);
    if (negatives) cut = min(cut, (group << 3) + ctz(negatives));
    if (endsAtCut && negatives) found &= negatives ^ (negatives - 1);
    store<u8>(notPositive + group, load<u8>(notPositive + group) | found);
    if (!endsAtCut) store<u8>(negative + group, negatives);
    else if (negatives) break;
  }
  return cut;
}

import { MEMBERS_ADDRESS } from './addresses';
import { setWord, wordOf } from './bits';
import { Failure } from './codes';
import { charge, Cost } from './cost';
import { allocate, allocateCleared, clearBytes, release } from './heap';
import { List } from './list';
import { Ray } from './ray';
import { fail, state } from './state';

// Adjacent pairs are sought within one face of the cone at a time. Its rays are the members of that search.

/** A ray with a compact copy of its zeros. */
@unmanaged
export class Member {
  ray: Ray;
  zeroCount: i32;
  /** Two members whose masks share a bit are skipped as a pair. See `plusPlusMask` and `beginConeSearch`. */
  skipMask: u64;

  /** The mask and then the zeros, as one set. */
  @inline get bits(): usize {
    return changetype<usize>(this) + offsetof<Member>('skipMask');
  }

  /** Z(u), renumbered without the rows that vanish on all members or on just one: those decide no pair. */
  @inline get zeros(): usize {
    return changetype<usize>(this) + offsetof<Member>();
  }

  @inline static size(): usize {
    return offsetof<Member>() + ((<usize>members.words) << 3);
  }

  @inline following(count: i32): Member {
    return changetype<Member>(changetype<usize>(this) + <usize>count * Member.size());
  }
}

@unmanaged
class Members {
  first: Member;
  count: i32;
  /** 64-bit words in a member's set of zeros. */
  words: i32;
  /** Proposition 3: adjacent members share at least so many zeros. It is d − 2 for the face. */
  neededZeros: i32;

  @inline at(index: i32): Member {
    return this.first.following(index);
  }
}

export const members = changetype<Members>(MEMBERS_ADDRESS);

/** For one word of 64 rows: which vanish on any, on several and on all of the rays. */
@unmanaged
class WordSummary {
  onAny: u64;
  onSeveral: u64;
  onAll: u64;
  /** How many rays store this word. */
  rays: i32;
  /** Where the useful rows go in a member's zeros, in bits. */
  offset: i32;

  /** The rows that members keep. */
  @inline get useful(): u64 {
    return this.onSeveral & ~this.onAll;
  }
}

let summaries: usize = 0;
/** The words with a summary, so that a small face costs little however many rows there are. */
let summarisedWords = changetype<List>(0);

export function openMembers(): void {
  summaries = allocateCleared(<u64>state.rowWords * offsetof<WordSummary>());
  summarisedWords = List.create();
  members.first = changetype<Member>(0);
}

/** Summarises the zeros of the rays, and returns how many effective rows vanish on all of them. */
export function summariseZeros(rays: List): i32 {
  for (let position = 0; position < summarisedWords.length; position++) {
    clearBytes(changetype<usize>(summaryOf(summarisedWords.at<i32>(position))), offsetof<WordSummary>());
  }
  summarisedWords.length = 0;
  for (let index = 0; index < rays.length; index++) {
    const ray = rays.at<Ray>(index);
    for (let position = 0; position < ray.wordCount; position++) {
      const wordIndex = ray.wordIndex(position);
      const zeros = ray.word(position) & wordOf(state.effective, wordIndex);
      const summary = summaryOf(wordIndex);
      if (summary.rays++ == 0) {
        summarisedWords.push(wordIndex);
        summary.onAll = zeros;
      }
      summary.onSeveral |= summary.onAny & zeros;
      summary.onAny |= zeros;
      summary.onAll &= zeros;
    }
  }
  let common = 0;
  for (let position = 0; position < summarisedWords.length; position++) {
    const summary = summaryOf(summarisedWords.at<i32>(position));
    if (summary.rays < rays.length) summary.onAll = 0;
    common += <i32>popcnt(summary.onAll);
  }
  return common;
}

/** After `summariseZeros`: the rows of a word that vanish on every ray. */
export function commonZeros(wordIndex: i32): u64 {
  return summaryOf(wordIndex).onAll;
}

/** After `summariseZeros` of the same rays, which span a face of at least this dimension. */
export function makeMembers(rays: List, dimension: i32): void {
  const isPacked = numberRows();
  members.count = rays.length;
  members.neededZeros = max(dimension - 2, 0);
  release(changetype<usize>(members.first));
  members.first = changetype<Member>(allocate(<u64>rays.length * Member.size()));
  for (let index = 0; index < rays.length; index++) {
    const member = members.at(index);
    member.ray = rays.at<Ray>(index);
    member.skipMask = 0;
    copyZeros(member, isPacked);
    // An extreme ray lies on d − 1 facets. Only rounding, or a wrong zero set, can break that.
    if (dimension > 2 && member.zeroCount < dimension - 1) fail(Failure.Inconsistent);
  }
}

/**
 * Returns whether the useful rows are packed bit by bit. That is slow, so
 * it must save a third of the words.
 */
function numberRows(): bool {
  let usefulWords = 0;
  let usefulRows = 0;
  for (let position = 0; position < summarisedWords.length; position++) {
    const useful = summaryOf(summarisedWords.at<i32>(position)).useful;
    usefulWords += <i32>(useful != 0);
    usefulRows += <i32>popcnt(useful);
  }
  const isPacked = ((usefulRows + 63) >> 6) * 3 <= usefulWords * 2;
  let offset = 0;
  for (let position = 0; position < summarisedWords.length; position++) {
    const summary = summaryOf(summarisedWords.at<i32>(position));
    summary.offset = offset;
    if (summary.useful) offset += isPacked ? <i32>popcnt(summary.useful) : 64;
  }
  members.words = max((offset + 63) >> 6, 1);
  return isPacked;
}

function copyZeros(member: Member, isPacked: bool): void {
  const ray = member.ray;
  const target = member.zeros;
  clearBytes(target, (<usize>members.words) << 3);
  charge(Cost.MemberWord, 2 + members.words + ray.wordCount);
  let count = 0;
  for (let position = 0; position < ray.wordCount; position++) {
    const summary = summaryOf(ray.wordIndex(position));
    const useful = summary.useful;
    let zeros = ray.word(position) & useful;
    if (zeros == 0) continue;
    count += <i32>popcnt(zeros);
    const index = summary.offset >> 6;
    if (!isPacked) {
      setWord(target, index, zeros);
      continue;
    }
    let packed: u64 = 0;
    for (; zeros; zeros &= zeros - 1) packed |= (<u64>1) << popcnt(useful & ((zeros & -zeros) - 1));
    const shift = <u64>(summary.offset & 63);
    setWord(target, index, wordOf(target, index) | (packed << shift));
    const spilled = (packed >> 1) >> (63 - shift);
    if (spilled) setWord(target, index + 1, wordOf(target, index + 1) | spilled);
  }
  member.zeroCount = count;
}

function summaryOf(wordIndex: i32): WordSummary {
  return changetype<WordSummary>(summaries + <usize>wordIndex * offsetof<WordSummary>());
}

/** Writes Z(u) ∩ Z(v), and returns its size. */
export function intersect(u: Member, v: Member, common: usize): i32 {
  let count = 0;
  for (let index = 0; index < members.words; index++) {
    const word = wordOf(u.zeros, index) & wordOf(v.zeros, index);
    setWord(common, index, word);
    count += <i32>popcnt(word);
  }
  // No extreme ray has all the zeros of another. Only rounding, or a wrong zero set, can break that.
  if (count == min(u.zeroCount, v.zeroCount) && members.count > 2) fail(Failure.Inconsistent);
  return count;
}

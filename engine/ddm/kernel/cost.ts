import { WORK_ADDRESS } from './addresses';

// Counted work, by which orders race. It follows from the input alone, whichever thread does a task.

/**
 * What each kind of operation costs, in quarters of a unit of work. The figures were fitted to the times
 * of all orders on seventy problems, and give nine runs in ten within a third.
 */
export enum Cost {
  Step = 10000,
  Ray = 2000,
  RayEntry = 20,
  Pair = 430,
  /** One column of a product, with a group of rows or with one. */
  GroupColumn = 14,
  ProductColumn = 18,
  LongEntry = 290,
  LimbProduct = 7,
  MemberWord = 18,
  MemberSplit = 18,
  NodeVisit = 15,
  Slice = 1,
  WordScan = 6,
  Candidate = 108,
  Check = 14,
  ListItem = 32,
  Tally = 14,
}

/** What this thread has not reported yet. */
let charged: i64 = 0;

export function charge(cost: Cost, times: i64): void {
  charged += <i64>cost * times;
}

/** Returns the work of all threads, which is whole while none of them has a task. */
export function reportWork(): f64 {
  const total = atomic.add<i64>(WORK_ADDRESS, charged) + charged;
  charged = 0;
  return <f64>total / 4;
}

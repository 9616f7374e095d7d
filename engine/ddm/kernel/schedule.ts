import { SCHEDULE_ADDRESS } from './addresses';
import { searchFromLeaf } from './adjacency';
import { clusterSubtree } from './cluster';
import { Phase } from './codes';
import { reportWork } from './cost';
import { refreshMemory } from './heap';
import { printPiece } from './print';
import { state } from './state';
import { combineEdges } from './step';

// Threads take the tasks of a phase from one counter. A thread may join at any time, or never.

/**
 * The phase, the end of its tasks and the next task, in one word so that one
 * atomic step reads them and claims the task.
 */
const PROGRESS = SCHEDULE_ADDRESS;
const UNFINISHED = SCHEDULE_ADDRESS + 64;
/** Sleeping workers wait for this to change. */
const WAKE_COUNT = SCHEDULE_ADDRESS + 8;
const SLEEPERS = SCHEDULE_ADDRESS + 12;
const IS_CLOSED = SCHEDULE_ADDRESS + 16;
const TASK_BITS: u64 = 28;
const TASK_MASK: u64 = (1 << TASK_BITS) - 1;
/** A thread looks so many times before it sleeps: the next phase usually comes sooner than it could wake. */
const SPINS = 100000;

/** Offers the tasks from `from` up to `to`. */
export function openPhase(phase: Phase, from: i32, to: i32): void {
  atomic.store<i32>(UNFINISHED, to - from);
  atomic.store<u64>(PROGRESS, ((((<u64>phase) << TASK_BITS) | to) << TASK_BITS) | from);
  if (to - from > 2 && atomic.load<i32>(SLEEPERS) > 0) wakeWorkers();
}

/** Does one task. Returns false when none is left to claim. */
export function work(): bool {
  let progress = atomic.load<u64>(PROGRESS);
  while (true) {
    if (!hasTasks(progress)) return false;
    const seen = atomic.cmpxchg<u64>(PROGRESS, progress, progress + 1);
    if (seen == progress) break;
    progress = seen;
  }
  refreshMemory();
  perform(<i32>(progress >> (2 * TASK_BITS)), <i32>(progress & TASK_MASK));
  if (atomic.sub<i32>(UNFINISHED, 1) == 1) atomic.notify(UNFINISHED);
  return true;
}

export function perform(phase: Phase, task: i32): void {
  if (phase == Phase.Combine) combineEdges(task);
  else if (phase == Phase.Cluster) clusterSubtree(task);
  else if (phase == Phase.Search) searchFromLeaf(task);
  else printPiece(task);
  reportWork();
}

function unfinishedTasks(): i32 {
  return atomic.load<i32>(UNFINISHED);
}

/** The main thread waits a moment for the workers' last tasks. Returns whether they are done. */
export function awaitPhase(milliseconds: i32): bool {
  for (let spin = 0; spin < SPINS && unfinishedTasks() > 0; spin++);
  const unfinished = unfinishedTasks();
  if (unfinished > 0) atomic.wait<i32>(UNFINISHED, unfinished, <i64>milliseconds * 1000000);
  // A task that has failed on another thread never ends.
  if (unfinishedTasks() > 0 && state.failure) unreachable();
  if (unfinishedTasks() > 0) return false;
  refreshMemory();
  return true;
}

/** A worker waits for a task. Returns false when it is dismissed. */
export function awaitWork(): bool {
  for (let spin = 0; spin < SPINS && !hasTasks(atomic.load<u64>(PROGRESS)); spin++);
  atomic.add<i32>(SLEEPERS, 1);
  const wakeCount = atomic.load<i32>(WAKE_COUNT);
  if (!hasTasks(atomic.load<u64>(PROGRESS)) && !atomic.load<i32>(IS_CLOSED))
    atomic.wait<i32>(WAKE_COUNT, wakeCount, -1);
  atomic.sub<i32>(SLEEPERS, 1);
  return !atomic.load<i32>(IS_CLOSED);
}

export function admitWorkers(): void {
  atomic.store<i32>(IS_CLOSED, 0);
}

export function dismissWorkers(): void {
  atomic.store<u64>(PROGRESS, 0);
  atomic.store<i32>(IS_CLOSED, 1);
  wakeWorkers();
}

function hasTasks(progress: u64): bool {
  return (progress & TASK_MASK) < ((progress >> TASK_BITS) & TASK_MASK);
}

function wakeWorkers(): void {
  atomic.add<i32>(WAKE_COUNT, 1);
  atomic.notify(WAKE_COUNT);
}

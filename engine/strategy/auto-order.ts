import { Attempt, type AttemptContext } from './attempt';
import { Counter } from '../ddm/kernel/codes';
import type { StepCounts } from '../ddm/method';
import type { NamedOrder } from '../ddm/orders';

// The order `auto`. It starts with lexmin, which suits most structured input. If that makes many rays
// and few are final, other orders get a short trial against that start. Trials are measured in rays, not in
// time, so the same input always gets the same order.

/** Each rival has its trial once the leader has made so many rays. */
const RIVALS: readonly { order: NamedOrder; after: number }[] = [
  { order: 'maxcutoff', after: 10_000 },
  { order: 'minindex', after: 50_000 },
  { order: 'lexmax', after: 150_000 },
];
const TRIAL_RAYS = 10_000;
/** A leader is left alone while this share of its rays is final. */
const ENOUGH_FINAL_SHARE = 1 / 4;
/**
 * A leader that holds this share of all the rays it made has cut little off:
 * the rows that will are still to come.
 */
const NEARLY_ALL_SHARE = 0.88;
/** With fewer rays than this landing exactly on a row, the input has no structure for lexmin to follow. */
const GENERAL_POSITION_SHARE = 1 / 20;
/** A dynamic order goes through all rays in every step, which with more rows than this outweighs its gain. */
const MOST_ROWS_FOR_DYNAMIC = 256;
/**
 * lexmin evaluates a final ray on all later rows. With more rows than this
 * it is slow even if it wastes no ray.
 */
const MOST_ROWS_FOR_LEXMIN = 5000;

/** Returns the best attempt, which the caller must finish. */
export async function runInBestOrder(context: AttemptContext): Promise<Attempt> {
  let leader = await Attempt.start(context, 'lexmin');
  try {
    for (const { order, after } of RIVALS) {
      await leader.advance(trialRays(context));
      if (!isFavourite(order, leader)) await leader.advance(after);
      const mayStay = context.cone.rowCount <= MOST_ROWS_FOR_LEXMIN || !isFavourite(order, leader);
      while (mayStay && !leader.isFinished && shareOf(Counter.FinalRays, leader) >= ENOUGH_FINAL_SHARE)
        await leader.advance(2 * leader.count(Counter.TotalRays));
      if (leader.isFinished) break;
      const isRepeated = order === 'maxcutoff' && holdsNearlyAll(leader);
      const winner = await (isRepeated
        ? challengeRepeatedly(context, leader)
        : challenge(context, leader, order));
      if (!winner) continue;
      leader.close();
      leader = winner;
      if (order === 'maxcutoff') break;
    }
    return leader;
  } catch (error) {
    leader.close();
    throw error;
  }
}

/** Among all the rays made so far. */
function shareOf(counter: Counter, attempt: Attempt): number {
  return attempt.count(counter) / attempt.count(Counter.TotalRays);
}

function holdsNearlyAll(attempt: Attempt): boolean {
  return shareOf(Counter.Rays, attempt) >= NEARLY_ALL_SHARE;
}

/**
 * On rows in general position, maxcutoff need not wait, and wins unless it is far behind.
 * A product of simplices has no ties either, but there lexmin holds nearly all its rays.
 */
function isFavourite(order: NamedOrder, leader: Attempt): boolean {
  return (
    order === 'maxcutoff' && shareOf(Counter.Ties, leader) < GENERAL_POSITION_SHARE && !holdsNearlyAll(leader)
  );
}

/** A ray is evaluated on every row, so many rows make it costly. */
export function workForRay(context: AttemptContext): number {
  return 1 + context.cone.rowCount / 1000;
}

function trialRays(context: AttemptContext): number {
  return TRIAL_RAYS / workForRay(context);
}

/** Returns the attempt that should replace the leader, if any. */
function challenge(
  context: AttemptContext,
  leader: Attempt,
  order: NamedOrder,
): Promise<Attempt | undefined> {
  const isFavoured = isFavourite(order, leader);
  return holdTrial(context, order, async (rival) => {
    for (const share of [1 / 16, 1 / 4, 1]) {
      if (await rival.advance(trialRays(context) * share, leader)) return true;
      const [ours, theirs] = standings(rival.history, leader.history);
      if (ours.rows < (isFavoured ? 0.3 : 0.5) * theirs.rows) return false;
    }
    return isFavoured || isAhead(order, ...standings(rival.history, leader.history));
  });
}

/**
 * While the leader piles up rays that a late row will cut off, ever fewer of its rays are final. maxcutoff
 * adds that row early, and makes final rays once it is under way. So it gets longer and longer trials.
 */
async function challengeRepeatedly(context: AttemptContext, leader: Attempt): Promise<Attempt | undefined> {
  while (!leader.isFinished && holdsNearlyAll(leader)) {
    const made = leader.count(Counter.TotalRays);
    const winner = await holdTrial(
      context,
      'maxcutoff',
      async (rival) =>
        (await rival.advance(Math.max(trialRays(context) / 2, made / 16), leader)) ||
        isMoreFinal(shareOf(Counter.FinalRays, rival), shareOf(Counter.FinalRays, leader)),
    );
    if (winner) return winner;
    await leader.advance(6 * made);
  }
  return undefined;
}

/** Starts a rival, and returns the attempt to go on with if it wins. */
async function holdTrial(
  context: AttemptContext,
  order: NamedOrder,
  wins: (rival: Attempt) => Promise<boolean>,
): Promise<Attempt | undefined> {
  const rival = await Attempt.start(context, order);
  let goesOn = false;
  try {
    if (!(await wins(rival))) return undefined;
    goesOn = rival.isFinished || order !== 'maxcutoff' || context.cone.rowCount <= MOST_ROWS_FOR_DYNAMIC;
    // The rows that cut off most have shaped the cone. A random order does well with the rest.
    return goesOn ? rival : await Attempt.start(context, 'random', rival.placesAdded);
  } finally {
    if (!goesOn) rival.close();
  }
}

/** Where a run stood when it had made a given number of rays. */
interface Standing {
  readonly rows: number;
  /** Of the rays made, the share that it still held, and the share that no row will cut off. */
  readonly held: number;
  readonly final: number;
}

function isAhead(order: NamedOrder, rival: Standing, leader: Standing): boolean {
  // A row or two can be the luck of the first basis.
  if (rival.rows > 1.25 * leader.rows + 2) return true;
  if (isMoreFinal(rival.final, leader.final)) return true;
  // maxcutoff takes the hardest rows first, so it may have done fewer and still be nearer to the answer.
  return order === 'maxcutoff' && rival.rows > 0.9 * leader.rows && rival.held > 1.1 * leader.held;
}

function isMoreFinal(rivalShare: number, leaderShare: number): boolean {
  return rivalShare > 0.05 && rivalShare > 2 * leaderShare;
}

function standings(rival: readonly StepCounts[], leader: readonly StepCounts[]): [Standing, Standing] {
  const made = Math.min(rival[rival.length - 1].totalRays, leader[leader.length - 1].totalRays);
  return [standing(rival, made), standing(leader, made)];
}

function standing(history: readonly StepCounts[], made: number): Standing {
  const step = Math.max(
    history.findIndex(({ totalRays }) => totalRays >= made),
    1,
  );
  const [before, after] = [history[step - 1], history[step]];
  const part = (made - before.totalRays) / (after.totalRays - before.totalRays || 1);
  const share = (count: 'rays' | 'finalRays'): number =>
    (before[count] + part * (after[count] - before[count])) / made;
  return { rows: step + part, held: share('rays'), final: share('finalRays') };
}

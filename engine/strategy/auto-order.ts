import { Attempt, type Job } from '../ddm/attempt';
import { Counter } from '../ddm/kernel/codes';
import type { Milestone } from '../ddm/method';
import type { NamedOrder } from '../ddm/orders';

// The order `auto`. It starts with lexmin, which suits most structured input. If the job turns out large
// and wasteful, other orders get a short trial against that start. Trials are measured in rays, not in
// time, so the same input always gets the same order.

/** Each rival has its trial once the leader has made so many rays. */
const RIVALS: readonly { order: NamedOrder; after: number }[] = [
  { order: 'maxcutoff', after: 10_000 },
  { order: 'minindex', after: 50_000 },
  { order: 'lexmax', after: 150_000 },
];
const TRIAL_RAYS = 10_000;
/** A leader is left alone while this share of its rays is final. */
const THRIFTY_FINAL_SHARE = 1 / 4;
/** Otherwise, holding this share means that the rows which cut have yet to come, as in a box with one cut. */
const HOARDING_SHARE = 0.88;
/** With fewer rays than this landing exactly on a row, the input has no structure for lexmin to follow. */
const GENERAL_POSITION_SHARE = 1 / 20;
/** A dynamic order goes through all rays in every step, which with more rows than this outweighs its gain. */
const MOST_ROWS_FOR_DYNAMIC = 256;
/** A sweep evaluates a final ray on all later rows. With more than these, even a thrifty one is slow. */
const MOST_ROWS_FOR_SWEEP = 5000;

/** Returns the best attempt, which the caller must finish. */
export async function runInBestOrder(job: Job): Promise<Attempt> {
  let leader = await Attempt.start(job, 'lexmin');
  try {
    for (const { order, after } of RIVALS) {
      await leader.advance(trialRays(job));
      if (!isFavourite(order, leader)) await leader.advance(after);
      const maySweep = job.cone.rowCount <= MOST_ROWS_FOR_SWEEP || !isFavourite(order, leader);
      while (maySweep && !leader.isFinished && shareOf(Counter.FinalRays, leader) >= THRIFTY_FINAL_SHARE)
        await leader.advance(2 * leader.count(Counter.TotalRays));
      if (leader.isFinished) break;
      const facesHoard = order === 'maxcutoff' && isHoarding(leader);
      const winner = await (facesHoard ? challengeHoard(job, leader) : challenge(job, leader, order));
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

function isHoarding(attempt: Attempt): boolean {
  return shareOf(Counter.Rays, attempt) >= HOARDING_SHARE;
}

/**
 * On rows in general position, maxcutoff need not wait, and wins unless it is far behind.
 * A product of simplices has no ties either, but it hoards.
 */
function isFavourite(order: NamedOrder, leader: Attempt): boolean {
  return (
    order === 'maxcutoff' && shareOf(Counter.Ties, leader) < GENERAL_POSITION_SHARE && !isHoarding(leader)
  );
}

/** A ray is evaluated on every row, so many rows make it dear. */
export function workForRay(job: Job): number {
  return 1 + job.cone.rowCount / 1000;
}

function trialRays(job: Job): number {
  return TRIAL_RAYS / workForRay(job);
}

/** Returns the attempt that should replace the leader, if any. */
function challenge(job: Job, leader: Attempt, order: NamedOrder): Promise<Attempt | undefined> {
  const isFavoured = isFavourite(order, leader);
  return holdTrial(job, order, async (rival) => {
    for (const share of [1 / 16, 1 / 4, 1]) {
      if (await rival.advance(trialRays(job) * share, leader)) return true;
      const [ours, theirs] = standings(rival.trail, leader.trail);
      if (ours.rows < (isFavoured ? 0.3 : 0.5) * theirs.rows) return false;
    }
    return isFavoured || isAhead(order, ...standings(rival.trail, leader.trail));
  });
}

/** As a hoard grows its share of final rays falls, and maxcutoff's rises. So a longer trial may yet be won. */
async function challengeHoard(job: Job, leader: Attempt): Promise<Attempt | undefined> {
  while (!leader.isFinished && isHoarding(leader)) {
    const made = leader.count(Counter.TotalRays);
    const winner = await holdTrial(
      job,
      'maxcutoff',
      async (rival) =>
        (await rival.advance(Math.max(trialRays(job) / 2, made / 16), leader)) ||
        isMoreFinal(shareOf(Counter.FinalRays, rival), shareOf(Counter.FinalRays, leader)),
    );
    if (winner) return winner;
    await leader.advance(6 * made);
  }
  return undefined;
}

/** Starts a rival, and returns the attempt to go on with if it wins. */
async function holdTrial(
  job: Job,
  order: NamedOrder,
  wins: (rival: Attempt) => Promise<boolean>,
): Promise<Attempt | undefined> {
  const rival = await Attempt.start(job, order);
  let goesOn = false;
  try {
    if (!(await wins(rival))) return undefined;
    goesOn = rival.isFinished || order !== 'maxcutoff' || job.cone.rowCount <= MOST_ROWS_FOR_DYNAMIC;
    // The rows that cut off most have shaped the cone. A random order does well with the rest.
    return goesOn ? rival : await Attempt.start(job, 'random', rival.placesAdded);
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

function standings(rival: readonly Milestone[], leader: readonly Milestone[]): [Standing, Standing] {
  const made = Math.min(rival[rival.length - 1].totalRays, leader[leader.length - 1].totalRays);
  return [standing(rival, made), standing(leader, made)];
}

function standing(trail: readonly Milestone[], made: number): Standing {
  const step = Math.max(
    trail.findIndex(({ totalRays }) => totalRays >= made),
    1,
  );
  const [before, after] = [trail[step - 1], trail[step]];
  const part = (made - before.totalRays) / (after.totalRays - before.totalRays || 1);
  const share = (count: 'rays' | 'finalRays'): number =>
    (before[count] + part * (after[count] - before[count])) / made;
  return { rows: step + part, held: share('rays'), final: share('finalRays') };
}

import { PolyhedraError } from '../errors';
import type { Attempt, AttemptContext } from './attempt';
import { runInBestOrder, workForRay } from './auto-order';
import type { Skeleton } from '../ddm/cone';
import { mayBeFew, skeletonFromInside } from './inner-cone';
import { Counter } from '../ddm/kernel/codes';
import { SideSearch } from './side-search';

// Many rows with few rays are the method's worst case, and the reverse is its best. Which of the two it
// has cannot be told in advance, so a search from the inside runs beside it on a share of its work.

const FEWEST_ROWS_PER_COLUMN = 4;
const INSIDE_SHARE = 1 / 3;

/** The order `auto`, from the outside or the inside, whichever ends first. */
export async function skeletonFromEitherSide(context: AttemptContext, columns: number): Promise<Skeleton> {
  const rows = context.cone.rowCount;
  if (context.options.arithmetic === 'float' || rows < FEWEST_ROWS_PER_COLUMN * columns)
    return (await runInBestOrder(context)).finish();

  let leader: Attempt;
  // One count that rises tells the user more than two in turns.
  const run = context.run.child({ show: () => leader.position });
  const inside = new SideSearch((spend) => skeletonFromInside({ ...context, run }, spend));
  const afterStep = async (made: number, attempt: Attempt): Promise<void> => {
    leader = attempt;
    const [rays, zeros] = [attempt.count(Counter.FinalRays), attempt.count(Counter.FinalZeros)];
    if (mayBeFew(rays, zeros, rows, attempt.count(Counter.Dimension)))
      await inside.grant(INSIDE_SHARE * made * workForRay(context));
    else await inside.stop();
    if (inside.answer) throw new PolyhedraError('cancelled', 'The answer was found from the inside.');
  };
  try {
    return await (await runInBestOrder({ ...context, afterStep })).finish();
  } catch (error) {
    if (inside.answer) return inside.answer;
    throw error;
  } finally {
    await inside.stop();
  }
}

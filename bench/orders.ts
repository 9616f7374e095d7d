import { DYNAMIC_ORDERS, FIXED_ORDERS } from '../engine/options';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { dice, withShuffledRows } from './families/parts';
import { ORDER_TRAPS } from './families/problems';
import { measureOften, polyhedra } from './measure';
import { conversions, writeInput, type Problem, type Settings } from './problems';
import { figure, printHead, printRow, timeOf } from './table';

/** `auto`, without symmetry, beside the best named order. An order is stopped once it has taken longer than the best so far. */
export async function compareOrders(settings: Settings): Promise<boolean> {
  const { folder, limit, runs } = settings;
  printHead('Orders, in seconds', ['Problem', 'auto', 'Best named order', 'Its time', 'auto / best']);
  let allDone = true;
  for (const problem of conversions(settings, ORDER_TRAPS).flatMap(alsoShuffled)) {
    const input = writeInput(problem.polyhedron(), folder);
    const auto = await measureOften(polyhedra('compute', '--no-symmetry', input), folder, limit, runs);
    let best = { order: 'none is faster', seconds: Math.min(1.3 * auto.seconds, limit) };
    for (const order of [...FIXED_ORDERS, ...DYNAMIC_ORDERS]) {
      const { outcome, seconds } = await measureOften(
        polyhedra('compute', '--order', order, input),
        folder,
        best.seconds,
        runs,
      );
      if (outcome === 'done') best = { order, seconds };
    }
    printRow([
      problem.name,
      timeOf(auto),
      best.order,
      figure(best.seconds),
      figure(auto.seconds / best.seconds),
    ]);
    allDone &&= auto.outcome !== 'failed';
  }
  return allDone;
}

function alsoShuffled(problem: Problem): Problem[] {
  const polyhedron = (): Polyhedron => withShuffledRows(problem.polyhedron(), dice(1));
  return [problem, { name: `${problem.name}, shuffled`, polyhedron }];
}

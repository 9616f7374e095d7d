import type { EngineOptions } from '../engine';
import type { Order } from '../engine/options';
import { PolyhedraError } from '../engine/errors';
import { convert } from '../engine';
import type { Conversion } from '../engine/polyhedron/conversion';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { grouped } from '../engine/words';
import { chosen, generated, type Settings } from './problems';
import { figure, printHead, printRow } from './table';

const ORDERS: Order[] = [
  'lexmin',
  'lexmax',
  'minindex',
  'maxindex',
  'mincutoff',
  'maxcutoff',
  'minpairs',
  'maxpairs',
];
const VARIANTS: EngineOptions[] = [
  { plusPlus: true, adjacency: 'graph' },
  { plusPlus: true, adjacency: 'combinatorial' },
  { plusPlus: false, adjacency: 'graph' },
  { plusPlus: false, adjacency: 'combinatorial' },
];

/** The experiment of the paper's Tables 1 and 2: orders × PlusPlus × Graph.Adj, on one thread. */
export async function repeatPaper({ only, limit, runs }: Settings): Promise<boolean> {
  const problems = generated({
    ccc6: { family: 'cut-cone', size: 6 },
    ccp6: { family: 'cut-polytope', size: 6 },
    ccc7: { family: 'cut-cone', size: 7 },
  });
  let allAgree = true;
  for (const problem of chosen(problems, only)) {
    const polyhedron = problem.polyhedron();
    const isLarge = problem.name === 'ccc7';
    const answers = new Set<string>();
    printHead(`${problem.name}, in milliseconds`, [
      ...['Order', 'Both', 'PlusPlus alone', 'Graph.Adj alone', 'Neither', 'Gain'],
      ...['Rays', 'Pairs with PlusPlus', 'Pairs without'],
    ]);
    for (const order of isLarge ? ORDERS.slice(0, 1) : ORDERS) {
      const results: (Conversion | undefined)[] = [];
      for (const variant of VARIANTS) {
        // The first runs of a small problem only warm the compiler up.
        results.push(
          await fastest(
            polyhedron,
            { ...variant, order, threads: 1, timeout: limit },
            isLarge ? 1 : 3 * runs,
          ),
        );
      }
      for (const result of results)
        if (result) answers.add(result.toPolyhedron().rows.map(String).sort().join('\n'));
      const statistics = results.map((result) => result?.statistics);
      const [both, , graphAlone, neither] = statistics;
      const times = statistics.map((each) => (each ? figure(each.seconds * 1000) : `> ${limit * 1000}`));
      const gain = both ? `${neither ? '' : '> '}${figure((neither?.seconds ?? limit) / both.seconds)}` : '';
      const counts = [both?.totalRays, both?.totalPairs, graphAlone?.totalPairs];
      printRow([
        order,
        ...times,
        gain,
        ...counts.map((count) => (count === undefined ? '' : grouped(count))),
      ]);
    }
    allAgree &&= answers.size === 1;
  }
  return allAgree;
}

async function fastest(
  polyhedron: Polyhedron,
  options: EngineOptions,
  runs: number,
): Promise<Conversion | undefined> {
  let best: Conversion | undefined;
  try {
    for (let run = 0; run < runs; run++) {
      const result = await convert(polyhedron, options);
      if (!best || result.statistics.seconds < best.statistics.seconds) best = result;
    }
  } catch (error) {
    if (!(error instanceof PolyhedraError && error.kind === 'limit')) throw error;
  }
  return best;
}

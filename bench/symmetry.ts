import { readFileSync } from 'node:fs';
import path from 'node:path';
import { generate } from '../engine/generate/generate';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { linearOrders, metrics, tours } from './families/graphs';
import { hull, subsets } from './families/parts';
import { measureOften, polyhedra } from './measure';
import { chosen, fromFolder, writeInput, type Settings } from './problems';
import { figure, memoryOf, printHead, printRow, timeOf } from './table';

/** The deterministic strategies of two parties whose measurements each have two outcomes. */
function bell(first: number, second: number): Polyhedron {
  const strategy = (a: number[], b: number[]): number[] => [
    ...a,
    ...b,
    ...a.flatMap((x) => b.map((y) => x * y)),
  ];
  return hull(subsets(first).flatMap((a) => subsets(second).map((b) => strategy(a, b))));
}

const cuts = (size: number): Polyhedron => generate({ family: 'cut-polytope', size });

/** Each with its published number of rows, which the answer must have. */
const PROBLEMS: Record<string, [total: string, polyhedron: () => Polyhedron]> = {
  bell3322: ['684', () => bell(3, 3)],
  bell4322: ['12480', () => bell(4, 3)],
  tsp7: ['3437', () => tours(7)],
  lop7: ['87472', () => linearOrders(7)],
  cut7: ['116764', () => cuts(7)],
  met7: ['275840', () => metrics(7)],
  cut8: ['217093472', () => cuts(8)],
  bell4422: ['36391264', () => bell(4, 4)],
};

/** `orbits`, in yardsticks: the time of the paper's plain method on the cut polytope on 7 nodes. */
export async function measureSymmetry(settings: Settings): Promise<boolean> {
  const { folder, limit, runs, only } = settings;
  const plain = polyhedra('compute', writeInput(cuts(7), folder), '--order', 'lexmin');
  const yardstick = await measureOften(plain, folder, limit, runs);
  const title = `Up to symmetry, with a yardstick of ${timeOf(yardstick)} s`;
  printHead(title, ['Problem', 'Group', 'Orbits', 'Rows', 'Seconds', 'Yardsticks', 'MB']);
  const own = Object.entries(PROBLEMS).map(([name, [, polyhedron]]) => ({ name, polyhedron }));
  const byName = new Map([...own, ...fromFolder(settings)].map((problem) => [problem.name, problem]));
  let allAgree = true;
  for (const problem of chosen([...byName.values()], only)) {
    const command = polyhedra('orbits', writeInput(problem.polyhedron(), folder), '--json');
    const result = await measureOften(command, folder, limit, runs);
    allAgree &&= result.outcome !== 'failed';
    let counts = ['', '', ''];
    if (result.outcome === 'done') {
      const text = readFileSync(path.join(folder, 'stdout'), 'utf8');
      const { groupOrder, orbits, total } = JSON.parse(text) as {
        groupOrder: string;
        orbits: unknown[];
        total: string;
      };
      allAgree &&= total === (PROBLEMS[problem.name]?.[0] ?? total);
      counts = [groupOrder, `${orbits.length}`, total];
    }
    const yardsticks = result.outcome === 'done' ? figure(result.seconds / yardstick.seconds) : '';
    printRow([problem.name, ...counts, timeOf(result), yardsticks, memoryOf(result)]);
  }
  return allAgree;
}

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { exportTo } from '../engine';
import { dice, hull, listed } from './families/parts';
import { isInstalled, measureOften, polyhedra, type Command } from './measure';
import { chosen, generated, writeInput, type Settings } from './problems';
import { besidePeer, printHead, printRow } from './table';

const CLOUDS = [
  { name: 'plane100000', variables: 2, count: 100_000 },
  { name: 'space20000', variables: 3, count: 20_000 },
];

const LATTICES = generated({
  cube12: { family: 'cube', size: 12 },
  cross11: { family: 'cross', size: 11 },
  perm7: { family: 'permutahedron', size: 7 },
  'c20-10': { family: 'cyclic', size: 20, dimension: 10 },
  'sphere5-200': { family: 'sphere', size: 200, dimension: 5, radius: 1000 },
  ccc6: { family: 'cut-cone', size: 6 },
});

/** `delaunay` beside Qhull, and `faces` beside Normaliz. Returns whether the counts agreed. */
export async function compareQuestions({ folder, limit, runs, only }: Settings): Promise<boolean> {
  const read = (file: string): string => readFileSync(path.join(folder, file), 'utf8');
  let allAgree = true;
  async function compare(
    name: string,
    ours: Command,
    peer: Command,
    agree: (ourLine: string) => boolean,
  ): Promise<void> {
    const mine = await measureOften(ours, folder, limit, runs);
    const [ourLine] = read('stdout').split('\n');
    const theirs = isInstalled(peer.words[0]) ? await measureOften(peer, folder, limit, runs) : undefined;
    const differs = mine.outcome === 'done' && theirs?.outcome === 'done' && !agree(ourLine);
    allAgree &&= !differs && mine.outcome !== 'failed';
    printRow([name, ...besidePeer(mine, theirs, differs)]);
  }

  printHead('Delaunay cells, in seconds', ['Problem', 'Polyhedra', 'Qhull', 'Times as fast']);
  for (const { name, variables, count } of chosen(CLOUDS, only)) {
    const roll = dice(1);
    const points = listed(count, () => listed(variables, () => roll(-1e6, 1e6)));
    writeFileSync(
      path.join(folder, 'points'),
      [variables, count, ...points.map((point) => point.join(' ')), ''].join('\n'),
    );
    // Qhull merges a few slivers that exact arithmetic keeps apart.
    const agree = (line: string): boolean =>
      Math.abs(parseInt(line.replaceAll(',', '')) / parseInt(read('stdout')) - 1) < 1e-3;
    await compare(
      name,
      polyhedra('delaunay', writeInput(hull(points), folder)),
      { words: ['qdelaunay', 'i'], input: 'points' },
      agree,
    );
  }

  printHead('f-vectors, in seconds', ['Problem', 'Polyhedra', 'Normaliz', 'Times as fast']);
  for (const problem of chosen(LATTICES, only)) {
    const polyhedron = problem.polyhedron();
    writeFileSync(path.join(folder, 'faces.in'), await exportTo(polyhedron, 'normaliz'));
    const agree = (line: string): boolean => read('faces.out').includes(` ${line} `);
    await compare(
      problem.name,
      polyhedra('faces', writeInput(polyhedron, folder)),
      { words: ['normaliz', '--FVector', 'faces'] },
      agree,
    );
  }
  return allAgree;
}

import { statSync } from 'node:fs';
import path from 'node:path';
import type { Recipe } from '../engine/generate/families';
import { generate } from '../engine/generate/generate';
import { measure, measureOften, polyhedra, type Measurement } from './measure';
import { writeInput, type Settings } from './problems';
import { figure, memoryOf, printHead, printRow, timeOf } from './table';

const START_UP_RUNS = 31;

/** Start-up, the gain from a second thread, and growth with the size of the answer. */
export async function measureScaling({ folder, limit, runs }: Settings): Promise<boolean> {
  const all: Measurement[] = [];
  const compute = async (recipe: Recipe, ...flags: string[]): Promise<Measurement> => {
    const command = polyhedra('compute', ...flags, writeInput(generate(recipe), folder));
    all.push(await measureOften(command, folder, limit, runs));
    return all[all.length - 1];
  };

  // In turns, so that a slow spell of the machine hits both alike.
  const commands = [
    { words: [process.execPath, '-e', '0'] },
    polyhedra('compute', writeInput(generate({ family: 'cube', size: 3 }), folder)),
  ];
  const times = commands.map((): number[] => []);
  for (let run = 0; run < START_UP_RUNS; run++) {
    for (const [index, command] of commands.entries())
      times[index].push((await measure(command, folder, limit)).seconds);
  }
  const [bare, tiny] = times.map((each) => each.sort((a, b) => a - b)[START_UP_RUNS >> 1] * 1000);
  printHead('Start-up, in milliseconds', ['node -e 0', 'A cube in 3 dimensions', 'Difference']);
  printRow([bare, tiny, tiny - bare].map(figure));

  const ccp7 = { family: 'cut-polytope', size: 7 } as const;
  const [one, two] = [
    await compute(ccp7, '--order', 'lexmin', '--threads', '1'),
    await compute(ccp7, '--order', 'lexmin', '--threads', '2'),
  ];
  printHead('Threads on ccp7, in seconds', ['One', 'Two', 'Gain']);
  printRow([timeOf(one), timeOf(two), (one.seconds / two.seconds).toFixed(2)]);

  printHead('Growth', ['Problem', 'Output MB', 'Seconds', 'Peak MB']);
  for (const size of [16, 18, 20]) {
    const result = await compute({ family: 'cube', size });
    printRow([
      `cube${size}`,
      figure(statSync(path.join(folder, 'stdout')).size / 2 ** 20),
      timeOf(result),
      memoryOf(result),
    ]);
  }
  return all.every(({ outcome }) => outcome === 'done');
}

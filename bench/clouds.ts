import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CLOUDS, seededRandom, type CloudFamily } from './cloud-families';
import { isInstalled, measureOften, polyhedra, type Command, type Measurement } from './measure';
import type { Settings } from './problems';
import { figure, memoryOf, printHead, printRow, timeOf } from './table';

const OTHER_OPERATIONS = ['minimize', 'volume', 'check'];

/** Our exact hull beside Qhull's floating one. Reading the text is part of both times. */
export async function compareClouds({ folder, only, limit, runs }: Settings): Promise<boolean> {
  const time = (command: Command): Promise<Measurement> => measureOften(command, folder, limit, runs);
  const rowsFound = (pattern: RegExp): string =>
    pattern.exec(readFileSync(path.join(folder, 'stdout'), 'latin1'))?.[1] ?? '';
  printHead('Clouds, in seconds', [
    ...['Cloud', 'Rows', 'Answer', 'compute', 'Peak MB', 'Qhull', 'Its answer', 'Its MB', 'Ratio'],
    ...OTHER_OPERATIONS,
  ]);
  let areAllDone = true;
  for (const [name, family] of Object.entries(CLOUDS)) {
    if (only && !only.includes(name)) continue;
    const file = writeCloud(family, path.join(folder, 'cloud'));
    const ours = await time(polyhedra('compute', file));
    const cells = [name, `${family.count}`, rowsFound(/^begin\n(\d+)/m), timeOf(ours), memoryOf(ours)];
    const words = family.areInequalities ? ['qhalf', 'H0', 'Fp'] : ['qconvex', 'n'];
    if (isInstalled(words[0])) {
      // Qhull merges facets that are nearly coplanar, so its count may rightly differ.
      const theirs = await time({ words, input: 'cloud.qhull' });
      const ratio =
        ours.outcome === 'done' && theirs.outcome === 'done' ? figure(ours.seconds / theirs.seconds) : '';
      cells.push(timeOf(theirs), rowsFound(/^\d+\s+(\d+)/), memoryOf(theirs), ratio);
    } else {
      cells.push('not installed', '', '', '');
    }
    const others: Measurement[] = [];
    for (const operation of OTHER_OPERATIONS) others.push(await time(polyhedra(operation, file)));
    printRow([...cells, ...others.map((other) => `${timeOf(other)} (${memoryOf(other)} MB)`)]);
    areAllDone &&= [ours, ...others].every(({ outcome }) => outcome === 'done');
  }
  return areAllDone;
}

/** Writes our file, whose path it returns, and Qhull's beside it. */
function writeCloud(family: CloudFamily, stem: string): string {
  const { count, areInequalities } = family;
  const random = seededRandom();
  const rows = Array.from({ length: count }, (_, index) => family.row(random, index).map(String));
  const width = rows[0].length;
  const type = rows.some((row) => row.some((entry) => /[.e]/.test(entry))) ? 'real' : 'rational';
  const [representation, ending, lead] = areInequalities ? ['H', '.ine', ''] : ['V', '.ext', '1 '];
  const head = `${representation}-representation\nbegin\n${count} ${lead ? width + 1 : width} ${type}\n`;
  writeFileSync(stem + ending, `${head}${rows.map((row) => lead + row.join(' ')).join('\n')}\nend\n`);

  // Qhull cannot read fractions.
  const nearest = (entry: string): string =>
    entry.replace(/(.*)\/(.*)/, (_, top, bottom) => `${top / bottom}`);
  // Qhull's halfspace is a·x + b ≤ 0, with the constant last.
  const forQhull = ([first, ...rest]: string[]): string[] =>
    areInequalities ? [...rest, first].map((entry) => `${-Number(entry)}`) : [first, ...rest].map(nearest);
  writeFileSync(
    `${stem}.qhull`,
    `${width}\n${count}\n${rows.map((row) => forQhull(row).join(' ')).join('\n')}\n`,
  );
  return stem + ending;
}

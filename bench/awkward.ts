import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Frame } from '../engine/conditioning/frame';
import { write } from '../engine/format/write';
import { generate } from '../engine/generate/generate';
import { rational } from '../engine/linear/rational';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { measureOften, polyhedra } from './measure';
import { chosen, type Problem, type Settings } from './problems';
import { figure, printHead, printRow, timeOf } from './table';

type Change = (clean: Polyhedron) => Polyhedron;

const inOtherFrame = (clean: Polyhedron, frame: Frame): Polyhedron => ({
  ...clean,
  rows: clean.rows.map((row) => frame.outOf(row, clean.representation)),
});

/** Each problem has a zero in its first row. */
const AWKWARDNESS: Record<string, Change> = {
  'rounded zero': (clean) => {
    const zero = clean.rows[0].indexOf(0n);
    const row = clean.rows[0].map((entry) => entry * 10n ** 32n).with(zero, 5551115123125783n);
    return { ...clean, rows: clean.rows.with(0, row) };
  },
  'far point or big M': (clean) => {
    const isLarge = (column: number): boolean => (column === 0) === (clean.representation === 'H');
    return {
      ...clean,
      rows: [...clean.rows, clean.rows[0].map((_, column) => (isLarge(column) ? 10n ** 15n : 1n))],
    };
  },
  'moved by 1e12': (clean) =>
    inOtherFrame(clean, Frame.moved(clean.rows[0].map((_, column) => (column ? 10n ** 12n : 1n)))),
  'scaled by 1e400': (clean) =>
    inOtherFrame(
      clean,
      Frame.scaled(clean.rows[0].slice(1).map((_, variable) => rational(variable < 2 ? 10n ** 400n : 1n))),
    ),
};

/** Points near a sphere, or the same rows as inequalities. */
function round(representation: 'H' | 'V', size: number, dimension: number, radius: number): Problem {
  const polyhedron = (): Polyhedron => {
    const { rows, ...rest } = generate({ family: 'sphere', size, dimension, radius });
    const scaled = representation === 'H' ? rows.map((row) => row.with(0, BigInt(radius))) : rows;
    return {
      ...rest,
      representation,
      rows: scaled.with(0, scaled[0].with(representation === 'H' ? 0 : 1, 0n)),
    };
  };
  return { name: `${representation === 'H' ? 'tangents' : 'sphere'}${dimension}-${size}`, polyhedron };
}

/** The words of each operation, for a file. */
function operations(file: string, other: string, variables: number): Record<string, string[]> {
  const objective = Array.from({ length: variables }, (_, variable) => `${variable + 1} x${variable + 1}`);
  return {
    compute: ['compute', file],
    incidence: ['compute', file, '--incidence', '--json'],
    volume: ['volume', file],
    verify: ['verify', file, other],
    minimize: ['minimize', file],
    check: ['check', file],
    project: ['project', file, '--keep', '1,2'],
    optimize: ['optimize', file, '--maximize', objective.join(' + ')],
  };
}

const WITHOUT_CONVERSION = ['minimize', 'check', 'project', 'optimize'];

/** What awkward numbers cost in each operation, beside the clean problem. Returns whether every run ended well. */
export async function compareAwkward({ folder, limit, runs, only }: Settings): Promise<boolean> {
  const small = [
    round('H', 100, 6, 100),
    round('V', 100, 6, 100),
    round('H', 2000, 3, 1e6),
    round('V', 2000, 3, 1e6),
    { name: 'cube12', polyhedron: () => generate({ family: 'cube', size: 12 }) },
    { name: 'ccp6', polyhedron: () => generate({ family: 'cut-polytope', size: 6 }) },
  ];
  const wide = [round('H', 400, 20, 1e9), round('V', 400, 20, 1e9)];
  const changes: Change[] = [(clean) => clean, ...Object.values(AWKWARDNESS)];
  printHead('Awkward numbers, as multiples of the clean time', [
    'Problem',
    'Operation',
    'Clean, in seconds',
    ...Object.keys(AWKWARDNESS),
  ]);
  let allEnded = true;
  for (const problem of chosen([...small, ...wide], only)) {
    const clean = problem.polyhedron();
    const commands = changes.map((change, index) => {
      const given = change(clean);
      const [file, other] = ['first', 'second'].map(
        (name) => `${name}${index}.${clean.representation === 'H' ? 'ine' : 'ext'}`,
      );
      writeFileSync(path.join(folder, file), write(given));
      // The sum of two rows leaves the set as it is, but it takes a linear program to see that.
      writeFileSync(
        path.join(folder, other),
        write({
          ...given,
          rows: [...given.rows, given.rows[1].map((entry, column) => entry + given.rows[2][column])],
        }),
      );
      return operations(file, other, clean.variables);
    });
    for (const name of wide.includes(problem) ? WITHOUT_CONVERSION : Object.keys(commands[0])) {
      const results = [];
      for (const command of commands)
        results.push(await measureOften(polyhedra(...command[name]), folder, limit, runs));
      const [base, ...others] = results;
      const ratios = others.map(({ outcome, seconds }) =>
        outcome === 'failed' ? outcome : `${outcome === 'done' ? '' : '> '}${figure(seconds / base.seconds)}`,
      );
      printRow([problem.name, name, timeOf(base), ...ratios]);
      allEnded &&= results.every(({ outcome }) => outcome !== 'failed');
    }
  }
  return allEnded;
}

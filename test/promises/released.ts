// The names of release 0.1.0 (commit 6218f1b) that several fronts share. Like every list in this folder, they may only grow.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { useCommandLine } from '../engine/cli/run-cli';

export const ORDERS = [
  'auto',
  'minindex',
  'maxindex',
  'lexmin',
  'lexmax',
  'random',
  'mincutoff',
  'maxcutoff',
  'minpairs',
  'maxpairs',
];
export const ADJACENCY_TESTS = ['graph', 'combinatorial', 'algebraic'];
export const ALGORITHMS = ['m1', 'ddm'];
export const EXACT_ARITHMETICS = ['exact', 'bigint'];

/** Sets of engine options in which every exact value occurs. */
export const VARIANTS = ORDERS.map((order, index) => ({
  order,
  adjacency: ADJACENCY_TESTS[index % 3],
  algorithm: ALGORITHMS[index % 2],
  arithmetic: EXACT_ARITHMETICS[Math.floor(index / 2) % 2],
  plusPlus: index < 5,
  seed: [0, 1, 2 ** 32 - 1][index % 3],
  threads: [1, 2, 64][index % 3],
}));

/** Each format of export, with a part of what it writes for examples/cube.ine. */
export const EXPORTS = {
  normaliz: /^amb_space 3$/m,
  porta: /^INEQUALITIES_SECTION$/m,
  json: /"representation": "H"/,
  latex: /\\begin\{array\}/,
  off: /^OFF\n8 6 /,
};

/** The segment from 0 to 2, in each format of import. */
export const IMPORTS = {
  porta: 'DIM = 1\nCONV_SECTION\n0\n2\nEND\n',
  normaliz: 'amb_space 1\nvertices 2\n0 1\n2 1\n',
};

/** Each family, with the representation, rows and variables of one member. */
export const FAMILIES = [
  [{ family: 'cube', size: 3 }, 'H', 6, 3],
  [{ family: 'simplex', size: 3 }, 'H', 4, 3],
  [{ family: 'cross', size: 3 }, 'H', 8, 3],
  [{ family: 'permutahedron', size: 3 }, 'H', 7, 3],
  [{ family: 'cyclic', size: 5, dimension: 2 }, 'V', 5, 2],
  [{ family: 'cut-polytope', size: 4 }, 'V', 8, 6],
  [{ family: 'cut-cone', size: 4 }, 'V', 7, 6],
  [{ family: 'sphere', size: 5, dimension: 3, seed: 7, radius: 100 }, 'V', 5, 3],
] as const;

const EXAMPLES = path.join(__dirname, 'manual/examples');
export const example = (name: string) => readFileSync(path.join(EXAMPLES, name), 'utf8');

/** The command line, in a folder that has the released examples both at its top and in examples/. */
export function useReleasedExamples() {
  const commandLine = useCommandLine();
  beforeEach(() =>
    ['.', 'examples'].forEach((to) => cpSync(EXAMPLES, commandLine.at(to), { recursive: true })),
  );
  return commandLine;
}

/** A launcher that notes its folder and its words in `log`, and answers for examples/triangle.ine as mplrs would. */
const mockLauncher = (log: string) => `#!/bin/sh
echo "$PWD $*" > "${log}"
cat > output.txt <<END
V-representation
begin
***** 3 rational
 1 3 0
 1 0 2
 1 0 0
end
*Totals: vertices=3 rays=0 bases=3 integer-vertices=3
END
`;

/** Sets up the mock in a folder. It gives every option of mplrs, and a check that each reached the launcher. */
export function mockMplrs(folder: string) {
  const [launcher, hostFile, directory, log] = ['launch', 'hosts', 'shared', 'log'].map((name) =>
    path.join(folder, name),
  );
  writeFileSync(launcher, mockLauncher(log), { mode: 0o755 });
  writeFileSync(hostFile, 'localhost\n');
  mkdirSync(directory);
  return {
    mplrs: {
      launcher,
      launcherArguments: ['-n', '{ranks}'],
      ranks: 5,
      hostFile,
      program: 'my-mplrs',
      directory,
    },
    assertLaunched: () =>
      assert.match(readFileSync(log, 'utf8'), /\/shared\/\S+ -n 5 --hostfile \S+hosts my-mplrs /),
  };
}

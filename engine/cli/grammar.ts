import { ADJACENCY_TESTS, ALGORITHMS, ARITHMETICS, ORDERS } from '../ddm/options';
import { ENGINES, EXPORT_FORMATS, IMPORT_FORMATS } from '../operations/task';

export interface Flag {
  /** How the help shows the value, or the values allowed. A flag without it is a switch. */
  readonly value?: string | readonly string[];
  readonly short?: string;
  readonly help: string;
}

const GENERAL = {
  output: { value: 'FILE', short: 'o', help: 'write the answer to FILE, atomically' },
  timeout: { value: 'S', help: 'stop after S seconds' },
  'max-memory': { value: 'MB', help: 'stop before using more than MB megabytes' },
  quiet: { short: 'q', help: 'show no progress and no warnings' },
  help: { short: 'h', help: 'show this help' },
  version: { help: 'show the version' },
} as const;

const ENGINE = {
  order: { value: ORDERS, help: 'the order in which rows are added' },
  adjacency: { value: ADJACENCY_TESTS, help: 'the adjacency test' },
  algorithm: { value: ALGORITHMS, help: 'DDM.M1 or plain DDM' },
  'no-plusplus': { help: 'keep the adjacent pairs that PlusPlus would drop' },
  arithmetic: { value: ARITHMETICS, help: 'the numbers to compute with' },
  tolerance: { value: 'T', help: 'for float: how near a hyperplane counts as on it' },
  seed: { value: 'N', help: 'the seed of random choices' },
  threads: { value: 'N', help: 'use at most N threads' },
  engine: { value: ENGINES, help: 'who converts' },
  stats: { help: 'report the time and the work done' },
} as const;

const RELATION = {
  incidence: { help: 'for each output row, the input rows that it touches' },
  'input-incidence': { help: 'for each input row, the output rows that it touches' },
  'output-adjacency': { help: 'for each output row, its neighbours' },
  'input-adjacency': { help: 'for each input row, its neighbours' },
  'side-files': { help: "all four: cddlib's .ecd, .icd, .ead and .iad" },
} as const;

const MPLRS = {
  ranks: { value: 'N', help: 'how many MPI ranks, at least 3' },
  'host-file': { value: 'FILE', help: 'the machines to run on' },
  launcher: { value: 'PROGRAM', help: 'what starts the ranks (default mpirun)' },
  'launcher-arg': {
    value: 'WORD',
    help: 'one argument for the launcher, in place of the defaults; repeat it',
  },
  mplrs: { value: 'PROGRAM', help: 'the mplrs program' },
  'work-dir': { value: 'FOLDER', help: "a folder for the job's files that every node sees" },
} as const;

export const FLAGS = {
  ...GENERAL,
  ...ENGINE,
  ...RELATION,
  ...MPLRS,
  block: { value: 'N', help: 'take block N of a file that has several' },
  'other-block': { value: 'N', help: 'take block N of the second file' },
  json: { help: 'answer in JSON' },
  keep: { value: 'LIST', help: 'the variables to keep, such as 1,3 or 2-5' },
  eliminate: { value: 'LIST', help: 'the variables to remove' },
  maximize: { value: '"c0 c1 ..."', help: 'maximize c0 + c1 x1 + ...' },
  minimize: { value: '"c0 c1 ..."', help: 'minimize c0 + c1 x1 + ...' },
  to: { value: EXPORT_FORMATS, help: 'the format to write' },
  from: { value: IMPORT_FORMATS, help: 'the format to read, if the text should not decide' },
  radius: { value: 'R', help: 'the radius of a sphere (default 1000000)' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

const namesOf = (flags: Partial<typeof FLAGS>): FlagName[] => Object.keys(flags) as FlagName[];

export const FLAG_GROUPS = {
  'Incidence and adjacency': namesOf(RELATION),
  Engine: namesOf(ENGINE),
  'With --engine mplrs': namesOf(MPLRS),
  General: namesOf(GENERAL),
};

export interface Command {
  readonly operands: string;
  readonly least: number;
  readonly most: number;
  readonly help: string;
  /** The flags that it alone takes, or nearly. */
  readonly own: readonly FlagName[];
  /** The groups that it takes beside the general one. */
  readonly groups: readonly (keyof typeof FLAG_GROUPS)[];
}

const onFile = { operands: 'FILE', least: 1, most: 1, own: ['block'], groups: ['Engine'] } as const;

export const COMMANDS = {
  compute: {
    ...onFile,
    help: 'the other description: vertices and rays, or facets',
    own: ['block', 'json'],
    groups: ['Incidence and adjacency', 'Engine', 'With --engine mplrs'],
  },
  check: {
    operands: 'FILE...',
    least: 1,
    most: Infinity,
    help: 'errors, rank, emptiness and redundant rows',
    own: ['json'],
    groups: [],
  },
  minimize: { ...onFile, help: 'the same description without redundant rows' },
  project: { ...onFile, help: 'the projection onto some variables', own: ['keep', 'eliminate', 'block'] },
  volume: { ...onFile, help: 'the exact volume' },
  optimize: { ...onFile, help: 'the optimum of a linear function', own: ['maximize', 'minimize', 'block'] },
  verify: {
    ...onFile,
    operands: 'FILE FILE',
    least: 2,
    most: 2,
    help: 'whether two files describe the same set',
    own: ['block', 'other-block'],
  },
  export: { ...onFile, help: "the polyhedron in another tool's format", own: ['to', 'block'] },
  import: { ...onFile, help: 'a PORTA or Normaliz file as .ine or .ext', own: ['from'], groups: [] },
  generate: {
    operands: 'FAMILY SIZE [DIMENSION]',
    least: 2,
    most: 3,
    help: 'a cube, a cut polytope or another well-known polyhedron',
    own: ['seed', 'radius'],
    groups: [],
  },
  inequalities: {
    operands: 'TEXT...',
    least: 1,
    most: Infinity,
    help: 'a file from relations such as "2x + 3y <= 6"',
    own: [],
    groups: [],
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export function flagsOf(name: CommandName): FlagName[] {
  const { own, groups }: Command = COMMANDS[name];
  return [...own, ...groups.flatMap((group) => FLAG_GROUPS[group]), ...FLAG_GROUPS.General];
}

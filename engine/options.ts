// Every option, once. Flags, settings, the options menu, the checks and the previews' cache key follow from here.
import { checkValues, valuesOf, type Parameter, type Values } from './parameters';
import { namesOf, oneOf, positiveNumber, SWITCH, TEXT, wholeNumber, WORDS } from './value-types';

export interface Option<Value = unknown> extends Parameter<Value> {
  readonly default?: Value;
  /** The description of its setting, in Markdown. An option without one has no setting. */
  readonly setting?: string;
  /** Its name in the editor's options menu. */
  readonly label?: string;
  /** A setting cannot be unset, so 0 stands for that. This is what the menu then shows. */
  readonly zeroMeans?: string;
  /** It names or starts a program, so neither a workspace nor a command's arguments may set it. */
  readonly isOfMachine?: true;
  /** Whether it can change the bytes of an answer, or its statistics. Previews are kept apart by these. */
  readonly changesAnswer: boolean;
  /** It would change nothing unless another option has this value. */
  readonly needs?: Condition;
  /** The menu hides it unless another option has this value. */
  readonly shownWith?: Condition;
  /** A value that only a plain conversion takes, since only its answer says how it was made. */
  readonly forConversionAlone?: Value & string;
  /** For an option on reading: what is given for the first source does not pass on to the others. */
  readonly isOfOneSource?: true;
}

type Condition = readonly [option: string, value: string];
export type OptionTable = Readonly<Record<string, Option>>;

const FIXED = {
  minindex: 'From the first row to the last.',
  maxindex: 'From the last row to the first.',
  lexmin: 'Lexicographically smallest row first.',
  lexmax: 'Lexicographically largest row first.',
  random: 'Shuffled, by `#polyhedra.seed#`.',
};
const DYNAMIC = {
  mincutoff: 'At each step, the row that cuts off the fewest rays.',
  maxcutoff: 'At each step, the row that cuts off the most rays.',
  minpairs: 'At each step, the row with the fewest pairs of rays on opposite sides.',
  maxpairs: 'At each step, the row with the most pairs of rays on opposite sides.',
};
export const FIXED_ORDERS = namesOf(FIXED);
export const DYNAMIC_ORDERS = namesOf(DYNAMIC);
export const MOST_THREADS = 64;
export const DEFAULT_TOLERANCE = 1e-9;

const VARIANT = { changesAnswer: true, needs: ['engine', 'builtin'] } as const;

/** How the built-in engine works. */
export const ENGINE_OPTIONS = {
  /** The order in which rows are added. */
  order: {
    ...VARIANT,
    type: oneOf({
      auto: 'All the orders race, and the most promising gets most of the work.',
      ...FIXED,
      ...DYNAMIC,
    }),
    default: 'auto',
    label: 'Order',
    help: 'the order in which rows are added',
    setting:
      'The order in which rows are added. It never changes the answer, but can change the time a thousandfold. While this is `auto`, an order named in the file after `end` is used.',
  },
  /** For the order `random`. */
  seed: {
    ...VARIANT,
    type: wholeNumber(0, 2 ** 32 - 1),
    default: 1,
    shownWith: ['order', 'random'],
    label: 'Seed',
    help: 'the seed of random choices',
    setting: 'When `#polyhedra.order#` is `random`: the seed of the shuffle.',
  },
  adjacency: {
    ...VARIANT,
    type: oneOf({
      graph: "Zolotykh's graph test: compare only with likely neighbours. Usually the fastest.",
      combinatorial: 'Compare with every other ray.',
      algebraic: 'Compute the rank of the rows that are tight on both.',
    }),
    default: 'graph',
    label: 'Adjacency test',
    help: 'the adjacency test',
    setting: 'How two rays are tested for adjacency. Every test gives the same answer.',
  },
  algorithm: {
    ...VARIANT,
    type: oneOf({
      m1: 'DDM.M1: keeps the adjacent pairs from step to step.',
      ddm: 'Plain DDM: finds the adjacent pairs afresh at each step.',
    }),
    default: 'm1',
    label: 'Algorithm',
    help: 'DDM.M1 or plain DDM',
    setting: 'The form of the double description method. Both give the same answer.',
  },
  plusPlus: {
    ...VARIANT,
    type: SWITCH,
    default: true,
    flag: 'no-plusplus',
    label: 'PlusPlus',
    help: 'keep the adjacent pairs that PlusPlus would drop',
    setting:
      'Store only those adjacent pairs that will produce a ray (PlusPlus). This saves time and memory.',
  },
  /** Only the order `auto` uses it. */
  symmetry: {
    ...VARIANT,
    type: SWITCH,
    default: true,
    flag: 'no-symmetry',
    label: 'Symmetry',
    help: 'do not let the order auto use symmetry',
    setting:
      'When `#polyhedra.order#` is `auto`: look for symmetry too, and use it where it is quicker. The answer is the same set.',
  },
  arithmetic: {
    ...VARIANT,
    type: oneOf({
      exact: 'Exact: machine words where they are provably safe, big integers elsewhere.',
      bigint: 'Exact, in big integers alone. Slower.',
      float: '**Approximate**: floating point with `#polyhedra.tolerance#`, for rounded data.',
    }),
    default: 'exact',
    forConversionAlone: 'float',
    label: 'Arithmetic',
    help: 'the numbers to compute with',
    setting: 'The numbers that Compute skeleton works in.',
  },
  /** For `float`: how far from a hyperplane still counts as on it. */
  tolerance: {
    type: positiveNumber('a positive number below 1', 1),
    default: DEFAULT_TOLERANCE,
    changesAnswer: true,
    needs: ['arithmetic', 'float'],
    placeholder: 'T',
    label: 'Tolerance',
    help: 'for float: how near a hyperplane counts as on it',
    setting:
      'When `#polyhedra.arithmetic#` is `float`: how far from a hyperplane a point still counts as on it.',
  },
  /** Default: the machine's cores. */
  threads: {
    type: wholeNumber(1, MOST_THREADS),
    zeroMeans: 'every core',
    changesAnswer: false,
    label: 'Threads',
    help: 'use at most N threads',
    setting: 'Threads for one run; 0 uses every core. The answer does not depend on it.',
  },
} as const satisfies OptionTable;

export const LIMIT_OPTIONS = {
  maxMemory: {
    type: positiveNumber('a positive number of megabytes'),
    zeroMeans: 'automatic',
    changesAnswer: false,
    placeholder: 'MB',
    label: 'Memory limit (MB)',
    help: 'stop before using more than MB megabytes',
    setting:
      'Stop a command that needs more than this many megabytes; 0 chooses a limit that is safe for the machine.',
  },
  timeout: {
    type: positiveNumber('a positive number of seconds'),
    zeroMeans: 'none',
    changesAnswer: false,
    placeholder: 'S',
    label: 'Time limit (s)',
    help: 'stop after S seconds',
    setting: 'Stop a command after this many seconds; 0 sets no limit.',
  },
} as const satisfies OptionTable;

/** How an answer is written, by `TaskContext.write`. */
export const WRITE_OPTIONS = {
  /** Default: exact numbers. */
  decimals: {
    type: wholeNumber(0, 1000),
    zeroMeans: 'exact',
    changesAnswer: true,
    label: 'Decimal places',
    help: 'round the answer to N decimal places',
    setting:
      'Round results to this many decimal places, and scale long inequalities to a readable size. Such a result says that it is rounded. With 0, results are exact.',
  },
} as const satisfies OptionTable;

export const PROGRAM_OPTIONS = {
  engine: {
    type: oneOf({
      builtin: 'The double description method, on the cores of this machine.',
      mplrs: 'The MPI program `mplrs`, installed separately. It needs little memory and can use a cluster.',
    }),
    default: 'builtin',
    forConversionAlone: 'mplrs',
    isOfMachine: true,
    changesAnswer: true,
    help: 'who converts',
    setting: 'The program behind Compute skeleton.',
  },
} as const satisfies OptionTable;

const OF_MPLRS = { isOfMachine: true, changesAnswer: false, needs: ['engine', 'mplrs'] } as const;

/** How mplrs is started: `launcher launcherArguments… program INPUT OUTPUT`, never through a shell. */
export const MPLRS_OPTIONS = {
  program: {
    ...OF_MPLRS,
    type: TEXT,
    default: 'mplrs',
    flag: 'mplrs',
    placeholder: 'PROGRAM',
    help: 'the mplrs program',
    setting: 'The name or path of `mplrs`.',
  },
  launcher: {
    ...OF_MPLRS,
    type: TEXT,
    default: 'mpirun',
    placeholder: 'PROGRAM',
    help: 'what starts the ranks (default mpirun)',
    setting: 'The program that starts the ranks, such as `mpirun` or `srun`. It is run without a shell.',
  },
  launcherArguments: {
    ...OF_MPLRS,
    type: WORDS,
    flag: 'launcher-arg',
    placeholder: 'WORD',
    help: 'one argument for the launcher, in place of the defaults; repeat it',
    setting:
      'Arguments for the launcher, one to an item. They replace the default ones, which give the ranks and the host file; `{ranks}` stands for the number of ranks.',
  },
  ranks: {
    ...OF_MPLRS,
    type: wholeNumber(3),
    zeroMeans: 'automatic',
    help: 'how many MPI ranks, at least 3',
    setting:
      'MPI ranks, at least 3; 0 means the cores of this machine plus the two ranks that only keep books.',
  },
  hostFile: {
    ...OF_MPLRS,
    type: TEXT,
    placeholder: 'FILE',
    help: 'the machines to run on',
    setting: 'The absolute path of an MPI host file.',
  },
  directory: {
    ...OF_MPLRS,
    type: TEXT,
    flag: 'work-dir',
    placeholder: 'FOLDER',
    help: "a folder for the job's files that every node sees",
    setting:
      "The absolute path of a folder for the job's files. On a cluster, every node must see it. Empty means the temporary folder.",
  },
} as const satisfies OptionTable;

/** The options of a whole task. Those of mplrs are nested in it, under `mplrs`. */
export const TASK_OPTIONS = { ...ENGINE_OPTIONS, ...WRITE_OPTIONS, ...LIMIT_OPTIONS, ...PROGRAM_OPTIONS };

/** The paper's variants. Every exact choice gives the same set. */
export type EngineOptions = Values<typeof ENGINE_OPTIONS>;
export type WriteOptions = Values<typeof WRITE_OPTIONS>;
export type MplrsOptions = Values<typeof MPLRS_OPTIONS>;
export type TaskOptions = Values<typeof TASK_OPTIONS> & { readonly mplrs?: MplrsOptions };
export type Order = NonNullable<EngineOptions['order']>;
export type AdjacencyTest = NonNullable<EngineOptions['adjacency']>;
export type Arithmetic = NonNullable<EngineOptions['arithmetic']>;

/** Throws a usage error that names the first option with an impossible value. */
export function checkOptions(options: TaskOptions): void {
  checkValues(TASK_OPTIONS, options);
  checkValues(MPLRS_OPTIONS, options.mplrs ?? {}, 'mplrs.');
}

/** Whether another option has the value, by choice or by default. */
export function isMet(condition: Condition | undefined, options: Readonly<Record<string, unknown>>): boolean {
  if (!condition) return true;
  const [name, value] = condition;
  return (options[name] ?? (TASK_OPTIONS as OptionTable)[name].default) === value;
}

/** The options that pass the test, in the table's order and without those of mplrs. */
export function optionsWhere(
  options: Readonly<Record<string, unknown>>,
  passes: (option: Option, value: unknown) => boolean,
): TaskOptions {
  return valuesOf(TASK_OPTIONS as OptionTable, (name, option) =>
    passes(option, options[name]) ? options[name] : undefined,
  );
}

/** Floating point and mplrs are for a plain conversion. The command line and the library refuse them elsewhere. */
export function forConversionAlone(
  options: TaskOptions,
): readonly [option: string, value: string] | undefined {
  const chosen = optionsWhere(options, (option, value) => value === option.forConversionAlone);
  return Object.entries(chosen as Record<string, string>).at(0);
}

/** What is left for all other work: exact, and on the built-in engine. */
export function exactOptions(options: TaskOptions): TaskOptions {
  return withoutIdle(optionsWhere(options, (option, value) => value !== option.forConversionAlone));
}

export function withoutIdle(options: TaskOptions): TaskOptions {
  return optionsWhere(options, ({ needs }) => isMet(needs, options));
}

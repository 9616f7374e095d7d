import { PolyhedraError } from './errors';
import type { Alternative, RunPosition } from './progress';
import { counted, grouped } from './words';

/** The user sets the first two, in seconds and megabytes. The others hold whatever is set. */
export type Limit =
  | { readonly kind: 'time' | 'memory'; readonly amount: number }
  | { readonly kind: 'heap' | 'kernel' }
  /** The answer is known by its orbits, and its rows, in decimal, would pass the memory limit. */
  | { readonly kind: 'answer'; readonly amount: number; readonly rows: string; readonly orbits: number };

/** Something that may let the work end. Each front has its own words for these. */
export type Remedy = 'timeout' | 'maxMemory' | 'heap' | Alternative;

const PLAIN_WORDS: Record<Remedy, string> = {
  timeout: 'allow more time',
  maxMemory: 'allow more memory',
  heap: 'raise it with NODE_OPTIONS=--max-old-space-size=MB',
  order: 'try the order auto, which races several orders',
  mplrs: 'try the mplrs engine, which needs little memory',
  orbits: 'compute the orbits, with one row for each',
};

function plainWords(remedy: Remedy): string {
  // Desktop VS Code runs on Electron, whose heap ends at 4 GB whatever is set.
  const isCapped = remedy === 'heap' && process.versions.electron !== undefined;
  return (isCapped ? "run the job on Polyhedra's command line, and there " : '') + PLAIN_WORDS[remedy];
}

const RAISED_BY: Record<Limit['kind'], Remedy[]> = {
  time: ['timeout'],
  memory: ['maxMemory'],
  heap: ['heap'],
  kernel: [],
  answer: [],
};

/** Whether each alternative can get past a limit, from what the run had seen. */
const MAY_HELP: Record<Alternative, (limit: Limit, position?: RunPosition) => boolean> = {
  order: () => true,
  // It saves memory, but not time.
  mplrs: ({ kind }) => kind !== 'time' && kind !== 'answer',
  orbits: ({ kind }, position) => kind === 'answer' || position?.method === 'symmetry',
};

/** From here up, WebAssembly's ceiling stops the rays as soon as the user's limit does. */
const MOST_USEFUL_MEGABYTES = 4000;

/** A run was stopped by a limit. The two fields are plain data, from which another process can make it again. */
export class LimitError extends PolyhedraError {
  constructor(
    readonly limit: Limit,
    readonly position?: RunPosition,
  ) {
    super('limit', '');
    this.message = this.inWords();
  }

  get remedies(): Remedy[] {
    const { limit, position } = this;
    const isAtCeiling =
      limit.kind === 'memory' && limit.amount >= MOST_USEFUL_MEGABYTES && position?.rays !== undefined;
    const alternatives = (position?.alternatives ?? []).filter((way) => MAY_HELP[way](limit, position));
    return [...(isAtCeiling ? [] : RAISED_BY[limit.kind]), ...alternatives];
  }

  /** The message, with a front's own words for the remedies. */
  inWords(words: Partial<Record<Remedy, string>> = {}): string {
    const { limit, position } = this;
    const where = position ? ` ${describePosition(position)}` : '';
    const advice = this.remedies.map((remedy) => words[remedy] ?? plainWords(remedy)).join(', or ');
    const sentence = advice && ` ${advice[0].toUpperCase()}${advice.slice(1)}.`;
    if (limit.kind === 'answer') {
      const size = `${grouped(BigInt(limit.rows))} rows in ${counted(limit.orbits, 'orbit')}`;
      return `${nameOf(limit)} is too little for the answer, which has ${size}.${sentence}`;
    }
    const leader = position?.method ? ` The leading method was "${position.method}".` : '';
    return `${nameOf(limit)} was reached${where}.${leader}${sentence}`;
  }
}

function nameOf(limit: Limit): string {
  switch (limit.kind) {
    case 'time':
      return `The time limit of ${Number(limit.amount.toPrecision(3))} s`;
    case 'memory':
    case 'answer':
      return `The memory limit of ${grouped(limit.amount)} MB`;
    case 'heap':
      return "The memory limit of Node.js's heap";
    case 'kernel':
      return "WebAssembly's memory limit of 4 GB";
  }
}

/** "after 20 of 80 rows, holding 1,048,576 rays" */
export function describePosition({ unit, done, total, rays, counts = [] }: RunPosition): string {
  return [
    `after ${grouped(Math.floor(done))} of ${grouped(total)} ${unit}`,
    ...(rays === undefined ? [] : [`holding ${counted(rays, 'ray')}`]),
    ...counts.map(({ noun, count }) => `with ${counted(count, noun)}`),
  ].join(', ');
}

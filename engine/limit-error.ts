import { PolyhedraError } from './errors';
import type { Alternative, RunPosition } from './progress';
import { counted, grouped } from './words';

/** The user sets the first two, in seconds and megabytes. The others hold whatever is set. */
export type Limit =
  { readonly kind: 'time' | 'memory'; readonly amount: number } | { readonly kind: 'heap' | 'kernel' };

/** Something that may let the work end. Each front has its own words for these. */
export type Remedy = 'timeout' | 'maxMemory' | 'heap' | Alternative;

const PLAIN_WORDS: Record<Remedy, string> = {
  timeout: 'allow more time',
  maxMemory: 'allow more memory',
  heap: 'raise it with NODE_OPTIONS=--max-old-space-size=MB',
  order: 'try the order auto, which races several orders',
  mplrs: 'try the mplrs engine, which needs little memory',
};

const RAISED_BY: Record<Limit['kind'], Remedy[]> = {
  time: ['timeout'],
  memory: ['maxMemory'],
  heap: ['heap'],
  kernel: [],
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
    // mplrs saves memory, but not time.
    const alternatives = (position?.alternatives ?? []).filter(
      (way) => way !== 'mplrs' || limit.kind !== 'time',
    );
    return [...(isAtCeiling ? [] : RAISED_BY[limit.kind]), ...alternatives];
  }

  /** The message, with a front's own words for the remedies. */
  inWords(words: Partial<Record<Remedy, string>> = {}): string {
    const where = this.position ? ` ${describePosition(this.position)}` : '';
    const advice = this.remedies.map((remedy) => words[remedy] ?? PLAIN_WORDS[remedy]).join(', or ');
    const sentence = advice && ` ${advice[0].toUpperCase()}${advice.slice(1)}.`;
    const leader = this.position?.method ? ` The leading method was "${this.position.method}".` : '';
    return `${nameOf(this.limit)} was reached${where}.${leader}${sentence}`;
  }
}

function nameOf(limit: Limit): string {
  switch (limit.kind) {
    case 'time':
      return `The time limit of ${Number(limit.amount.toPrecision(3))} s`;
    case 'memory':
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

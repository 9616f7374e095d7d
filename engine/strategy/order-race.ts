import type { Skeleton } from '../ddm/cone';
import { Counter } from '../ddm/kernel/codes';
import type { NamedOrder, OrderedCone, SortedCone } from '../ddm/orders';
import { prepareProblem } from '../ddm/problem';
import { MEGABYTE } from '../memory';
import { DYNAMIC_ORDERS } from '../options';
import type { Run } from '../run';
import { Attempt, type Workshop } from './attempt';
import type { Contestant } from './race';
import { Standings } from './standings';

// The order `auto`: all the named orders race. The leader has the claim 1, and each of the others a small one
// that grows if it does better on the same work. docs/algorithm.md explains the figures, and the bound.

/** An order's claim while it does as well as the leader, and the leader has found nothing of the answer. */
const EVEN_CLAIMS: Record<NamedOrder, number> = {
  lexmin: 0.13,
  maxcutoff: 0.3,
  lexmax: 0.13,
  minpairs: 0.2,
  minindex: 0.06,
  maxindex: 0.06,
  random: 0.004,
  mincutoff: 0.004,
  maxpairs: 0.004,
};
/**
 * A dynamic order is only as good as its first cone. On a box that one row cuts down to a corner, `maxcutoff` takes
 * that row at once if it starts in that corner, and else builds most of the box. So it also starts from the other end.
 */
const SECOND_START = { order: 'maxcutoff', sortedBy: 'lexmax', evenClaim: 0.06 } as const;
const LEAST_CLAIM = 1 / 512;
const GREATEST_CLAIM = 0.6;
/** An order takes the lead if it has done so much better, on at least this part of the leader's work. */
const WINNING_MARGIN = 1.15;
const PART_TO_JUDGE = 1 / 3;
const WORK_TO_TAKE_KERNEL = 8e5;
/** An order that is behind waits while it holds more than the leader, and than this part of the memory. */
const PART_OF_MEMORY = 1 / 32;
const MOST_MEGABYTES_TO_SHARE = 4096;

/** In general position it is the greedy and the random orders that waste fewest rays, whatever the start shows. */
const FAVOUR_IN_GENERAL_POSITION = 5;
/** A dynamic order goes through all rays in every step, which with more rows than this outweighs its gain. */
const MOST_ROWS_FOR_DYNAMIC = 256;

interface Entrant {
  readonly order: NamedOrder;
  /** The order that gives the first cone and breaks ties, if it is not the order's own. */
  readonly sortedBy?: NamedOrder;
  readonly evenClaim: number;
  /** What its merit is multiplied by. */
  readonly favour: number;
  readonly standings: Standings;
  attempt?: Attempt;
  isOut?: true;
}

/** The named orders as contestants for one cone. */
export class OrderRace {
  private readonly entrants: readonly Entrant[];
  private leader: Entrant;
  /** Once the rows are seen to be in general position. */
  private favourite: NamedOrder | undefined;
  private readonly sequences: OrderedCone['places'][] = [];

  constructor(
    private readonly cone: SortedCone,
    private readonly workshop: Workshop,
  ) {
    const favours: Partial<Record<NamedOrder, number>> = {
      // It takes the hardest rows first, so it is further on than its count of rows says.
      maxcutoff: 1.15,
      // These take the easiest first.
      minpairs: 0.9,
      mincutoff: 0.75,
      // With many rows in few columns it is best in the long run, but its first steps are its slowest.
      random: Math.min(1 + (cone.rowCount / cone.columns ** 2 / 100) ** 2, 4),
    };
    const orders = Object.keys(EVEN_CLAIMS) as NamedOrder[];
    const entries = [...orders.map((order) => ({ order, evenClaim: EVEN_CLAIMS[order] })), SECOND_START];
    this.entrants = entries.map((entry) => ({
      ...entry,
      favour: favours[entry.order] ?? 1,
      standings: new Standings(),
    }));
    this.leader = this.entrants.find(({ favour }) => favour >= 2) ?? this.entrants[0];
  }

  get contestants(): Contestant<Skeleton>[] {
    return this.entrants.map((entrant) => ({
      name: entrant.sortedBy ? `${entrant.order} from ${entrant.sortedBy}` : entrant.order,
      solve: (run) => this.solve(entrant, run).finally(() => this.retire(entrant)),
      claim: () => this.claimOf(entrant),
      // It will cost about as much to set up as the leader did.
      entryFee: () =>
        entrant === this.leader ? 0 : (this.leader.standings.first?.work ?? 0) + WORK_TO_TAKE_KERNEL,
    }));
  }

  get isInGeneralPosition(): boolean {
    return this.favourite !== undefined;
  }

  /** One of the leader's counts. */
  count(counter: Counter): number {
    return this.leader.attempt?.count(counter) ?? 0;
  }

  private async solve(entrant: Entrant, run: Run): Promise<Skeleton | undefined> {
    const { order, sortedBy = order, standings } = entrant;
    const { options } = this.workshop;
    const ordered = await this.cone.inOrder(sortedBy, run, options.seed);
    if (this.repeatsAnother(order, ordered)) return undefined;
    const attempt = new Attempt(this.workshop, await prepareProblem(ordered, order, options, run), run);
    entrant.attempt = attempt;
    run.spend(WORK_TO_TAKE_KERNEL);
    return attempt.finish(() => {
      const [rays, finalRays] = [attempt.count(Counter.Rays), attempt.count(Counter.FinalRays)];
      standings.add({ work: run.work, rows: attempt.rowsAdded, rays, finalRays });
      if (entrant !== this.leader && this.overtakes(entrant)) this.leader = entrant;
      if (entrant === this.leader && attempt.seesGeneralPosition)
        this.favourite = this.cone.rowCount <= MOST_ROWS_FOR_DYNAMIC ? 'maxcutoff' : 'random';
    });
  }

  /** A sorted file has the same sequence under two names. */
  private repeatsAnother(order: NamedOrder, { places }: OrderedCone): boolean {
    if (DYNAMIC_ORDERS.some((dynamic) => dynamic === order)) return false;
    const isRepeated = this.sequences.some((other) => other.every((place, at) => place === places[at]));
    this.sequences.push(places);
    return isRepeated;
  }

  private retire(entrant: Entrant): void {
    entrant.isOut = true;
    entrant.attempt = undefined;
    if (entrant === this.leader) this.leader = this.entrants.find(({ isOut }) => !isOut) ?? entrant;
  }

  /** How many times as well as the leader it has done. */
  private lead({ order, standings, favour }: Entrant): number {
    const { leader, favourite } = this;
    const seen = standings.latest ? (standings.beside(leader.standings) * favour) / leader.favour : 1;
    return (
      seen * FAVOUR_IN_GENERAL_POSITION ** (Number(order === favourite) - Number(leader.order === favourite))
    );
  }

  private overtakes(entrant: Entrant): boolean {
    const workOf = ({ standings }: Entrant): number => standings.latest?.work ?? 0;
    return workOf(entrant) >= PART_TO_JUDGE * workOf(this.leader) && this.lead(entrant) > WINNING_MARGIN;
  }

  private claimOf(entrant: Entrant): number {
    if (entrant === this.leader) return 1;
    const lead = this.lead(entrant);
    if (lead <= 1 && this.holdsTooMuch(entrant)) return 0;
    const claim = (entrant.evenClaim / this.trust) * (lead > 1 ? lead ** 3.4 : lead);
    return Math.min(Math.max(claim, LEAST_CLAIM), GREATEST_CLAIM);
  }

  /** From 1 up. Every order has to make the final rays, so a leader that makes little else is hard to beat. */
  private get trust(): number {
    const { rays = 0, finalRays = 0, work = 0 } = this.leader.standings.latest ?? {};
    return 1 + finalRays * (12 / (rays + 1) + 4000 / (work + 1));
  }

  private holdsTooMuch({ standings }: Entrant): boolean {
    const rays = standings.latest?.rays ?? 0;
    const megabytes = Math.min(this.workshop.run.memoryLimit.amount, MOST_MEGABYTES_TO_SHARE);
    // The true bytes depend on the threads, and the winner must not.
    const bytes = rays * (160 + 8 * this.cone.columns);
    return bytes > PART_OF_MEMORY * megabytes * MEGABYTE && rays > (this.leader.standings.latest?.rays ?? 0);
  }
}

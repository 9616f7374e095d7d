import type { RunPosition } from '../progress';
import type { Kernel } from './kernel';
import { AdjacencyCode, ArithmeticCode, Counter, OrderCode, Phase } from './kernel/codes';
import {
  DEFAULT_TOLERANCE,
  type AdjacencyTest,
  type Arithmetic,
  type EngineOptions,
  type Order,
} from '../options';
import type { Problem } from './problem';
import { writeVector } from './transfer';

const ORDER_CODES: Partial<Record<Order, OrderCode>> = {
  mincutoff: OrderCode.MinCutoff,
  maxcutoff: OrderCode.MaxCutoff,
  minpairs: OrderCode.MinPairs,
  maxpairs: OrderCode.MaxPairs,
};
const ADJACENCY_CODES: Record<AdjacencyTest, AdjacencyCode> = {
  graph: AdjacencyCode.Graph,
  combinatorial: AdjacencyCode.Combinatorial,
  algebraic: AdjacencyCode.Algebraic,
};
const ARITHMETIC_CODES: Record<Arithmetic, ArithmeticCode> = {
  exact: ArithmeticCode.Exact,
  bigint: ArithmeticCode.BigInteger,
  float: ArithmeticCode.Float,
};
/** The part of a step that the progress bar gives to each phase. */
const PHASE_SPANS = {
  [Phase.Combine]: [0, 0.2],
  [Phase.Cluster]: [0.2, 0.3],
  [Phase.Search]: [0.3, 0.99],
};
/**
 * A race can end a turn only between batches of tasks. A batch has so many, and this part of those before it,
 * so a turn overruns little and threads seldom wait for each other.
 */
const SMALLEST_BATCH = 64;
const GROWTH_OF_BATCHES = 1 / 4;
const MILLISECONDS_TO_WAIT = 10;
const ENTRIES_BETWEEN_YIELDS = 4096;
const FEWEST_ROWS_TO_LIST_NON_POSITIVE = 2000;

/** One run of the double description method. It yields often, so that its caller can pause or leave it. */
export class Method {
  private stepsDone = 0;
  private partOfStep = 0;
  /** Tasks that other threads could have taken. */
  sharedTasks = 0;
  /** The counted work. It changes only while no thread has a task, and so is the same for any threads. */
  work = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly problem: Problem,
    private readonly options: EngineOptions,
    private readonly mostBytes: number,
  ) {}

  /** |K|; fractional within a step. */
  get rowsDone(): number {
    return this.problem.rays.length + this.stepsDone + this.partOfStep;
  }

  get position(): RunPosition {
    // Equations and repeated rows count as done from the start, and the implied 1 ≥ 0 does not count.
    const { writtenRows: total, rows } = this.problem;
    const left = Math.max(rows.length - this.rowsDone, 0);
    const done = Math.max(total - left, 0);
    return { unit: 'rows', done, total, rays: this.kernel.call.count(Counter.Rays) };
  }

  *steps(): Generator<void> {
    const keepsEdges = this.options.algorithm !== 'ddm';
    yield* this.load(keepsEdges);
    while (this.rowsDone < this.problem.rows.length) {
      yield* keepsEdges ? this.stepOfDdmM1() : this.stepOfDdm();
      this.stepsDone++;
      this.partOfStep = 0;
      yield this.settleWork();
    }
    if (this.options.arithmetic === 'float') yield* this.audit();
  }

  /** The body of the loop of the paper's procedure DDM. */
  private *stepOfDdm(): Generator<void> {
    const { call } = this.kernel;
    // Choose i ∉ K, and divide U into U₊, U₋ and U₀.
    call.chooseRow();
    // Find the adjacent pairs u ∈ U₊, v ∈ U₋.
    if (yield* this.search(call.beginConeSearch())) call.collectPairs();
    // U± ← { (aᵢu)v − (aᵢv)u } over those pairs.
    yield* this.share(Phase.Combine, call.beginCombining());
    // U ← U₊ ∪ U₀ ∪ U±.
    call.replaceRays();
  }

  /** The same for DDM.M1, which keeps the set E of adjacent pairs from step to step. */
  private *stepOfDdmM1(): Generator<void> {
    const { call } = this.kernel;
    // Choose i ∉ K, divide U into U₊, U₋ and U₀, and E into E₊ and the pairs u ∈ U₊, v ∈ U₋.
    call.chooseRow();
    // U± ← { (aᵢu)v − (aᵢv)u } over those pairs, and E₀ joins each new ray to its u.
    yield* this.share(Phase.Combine, call.beginCombining());
    // U ← U₊ ∪ U₀ ∪ U±, and E ← E₊ ∪ E₀.
    call.replaceRays();
    // E gains E″, the adjacent pairs within U₀ ∪ U±.
    if (yield* this.search(call.beginFacetSearch())) call.collectPairs();
  }

  private *audit(): Generator<void> {
    const { call } = this.kernel;
    for (let ray = 0, rays = call.count(Counter.Rays); ray < rays; ray++) yield call.auditRay(ray);
    if (yield* this.search(call.beginAudit())) call.finishAudit();
  }

  /** Hands over the rows, and builds the first cone. */
  private *load(keepsEdges: boolean): Generator<void> {
    const { kernel, problem } = this;
    const { adjacency = 'graph', plusPlus = true, arithmetic = 'exact', tolerance } = this.options;
    kernel.call.openProblem(problem.columns, problem.rows.length, this.mostBytes);
    kernel.call.chooseVariant(
      ORDER_CODES[problem.order] ?? OrderCode.Fixed,
      ADJACENCY_CODES[adjacency],
      keepsEdges,
      plusPlus,
      // In a lexicographic order most rays have too many such rows for a list to pay.
      problem.rows.length >= FEWEST_ROWS_TO_LIST_NON_POSITIVE && !problem.order.startsWith('lex'),
      ARITHMETIC_CODES[arithmetic],
      tolerance ?? DEFAULT_TOLERANCE,
    );
    const alwaysLong = arithmetic === 'bigint';
    const rowsBetweenYields = Math.ceil(ENTRIES_BETWEEN_YIELDS / problem.columns);
    for (let index = 0; index < problem.rows.length; index++) {
      kernel.call.acceptRow(writeVector(kernel, problem.rows[index], alwaysLong));
      if (index % rowsBetweenYields === 0) yield;
    }
    for (const ray of problem.rays) yield kernel.call.acceptBasisVector(writeVector(kernel, ray, alwaysLong));
    kernel.call.startFromBasis();
    for (const index of problem.rays.keys()) yield kernel.call.addInitialRay(index);
  }

  /** Finds the adjacent pairs of a face that pass PlusPlus. Returns false if there was nothing to search. */
  private *search(subtrees: number): Generator<void, boolean> {
    if (subtrees === 0) return false;
    yield* this.share(Phase.Cluster, subtrees);
    yield* this.share(Phase.Search, this.kernel.call.beginTesting());
    return true;
  }

  /** Does the tasks of a phase, in batches, together with whichever workers there are. */
  private *share(phase: keyof typeof PHASE_SPANS, tasks: number): Generator<void> {
    const { call } = this.kernel;
    if (tasks === 1) call.perform(phase, 0);
    if (tasks <= 1) return;
    const [start, end] = PHASE_SPANS[phase];
    for (let from = 0; from < tasks;) {
      const to = Math.min(from + SMALLEST_BATCH + Math.floor(from * GROWTH_OF_BATCHES), tasks);
      this.sharedTasks += to - from - 1;
      call.openPhase(phase, from, to);
      while (call.work() || !call.awaitPhase(MILLISECONDS_TO_WAIT)) yield;
      from = to;
      this.partOfStep = Math.max(this.partOfStep, start + ((end - start) * to) / tasks);
      yield this.settleWork();
    }
  }

  private settleWork(): void {
    this.work = this.kernel.call.count(Counter.Work);
  }
}

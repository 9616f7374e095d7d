import type { RunPosition } from '../progress';
import type { Kernel } from './kernel';
import { AdjacencyCode, ArithmeticCode, Counter, OrderCode, Phase } from './kernel/codes';
import {
  DEFAULT_TOLERANCE,
  type AdjacencyTest,
  type Arithmetic,
  type EngineOptions,
  type Order,
} from './options';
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
const PHASE_SPANS: Record<Phase, readonly [number, number]> = {
  [Phase.Combine]: [0, 0.2],
  [Phase.Cluster]: [0.2, 0.3],
  [Phase.Search]: [0.3, 1],
};
const MILLISECONDS_TO_WAIT = 10;
const FEWEST_ROWS_TO_LIST_NON_POSITIVE = 2000;

/** The counts after a step. */
export interface Milestone {
  /** The row that was added; -1 for the first cone. */
  readonly row: number;
  readonly totalRays: number;
  readonly rays: number;
  readonly finalRays: number;
}

/** One run of the double description method. It yields often, so that its caller can pause or leave it. */
export class Method {
  readonly trail: Milestone[] = [];
  private partOfStep = 0;
  /** Tasks that other threads could have taken. */
  sharedTasks = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly problem: Problem,
    private readonly options: EngineOptions,
    private readonly mostBytes: number,
  ) {}

  private get rowsDone(): number {
    return this.problem.rays.length + Math.max(this.trail.length - 1, 0);
  }

  get position(): RunPosition {
    // Equations and repeated rows count as done from the start, and the implied 1 ≥ 0 does not count.
    const { writtenRows: total, rows } = this.problem;
    const left = Math.max(rows.length - this.rowsDone - this.partOfStep, 0);
    const done = Math.max(total - left, 0);
    return { unit: 'rows', done, total, rays: this.kernel.call.count(Counter.Rays) };
  }

  /** The paper's DDM and DDM.M1, which differ in when they look for adjacent pairs. */
  *steps(): Generator<void> {
    const { call } = this.kernel;
    const keepsEdges = this.options.algorithm !== 'ddm';
    yield* this.load(keepsEdges);
    call.startFromBasis();
    this.record(-1);
    while (this.rowsDone < this.problem.rows.length) {
      const row = call.chooseRow();
      if (!keepsEdges && (yield* this.search(call.beginConeSearch()))) call.collectPairs();
      yield* this.share(Phase.Combine, call.beginCombining());
      call.replaceRays();
      if (keepsEdges && (yield* this.search(call.beginFacetSearch()))) call.collectPairs();
      this.record(row);
      yield;
    }
    if (this.options.arithmetic === 'float' && (yield* this.search(call.beginAudit()))) call.finishAudit();
  }

  private record(row: number): void {
    const { call } = this.kernel;
    this.trail.push({
      row,
      totalRays: call.count(Counter.TotalRays),
      rays: call.count(Counter.Rays),
      finalRays: call.count(Counter.FinalRays),
    });
    this.partOfStep = 0;
  }

  private *load(keepsEdges: boolean): Generator<void> {
    const { kernel, problem } = this;
    const { adjacency = 'graph', plusPlus = true, arithmetic = 'exact', tolerance } = this.options;
    kernel.call.openProblem(problem.columns, problem.rows.length, this.mostBytes);
    kernel.call.chooseVariant(
      ORDER_CODES[problem.order] ?? OrderCode.Fixed,
      ADJACENCY_CODES[adjacency],
      keepsEdges,
      plusPlus,
      // A lexicographic order sweeps through space, and most of its rays face too many rows.
      problem.rows.length >= FEWEST_ROWS_TO_LIST_NON_POSITIVE && !problem.order.startsWith('lex'),
      ARITHMETIC_CODES[arithmetic],
      tolerance ?? DEFAULT_TOLERANCE,
    );
    const alwaysLong = arithmetic === 'bigint';
    for (let index = 0; index < problem.rows.length; index++) {
      kernel.call.acceptRow(writeVector(kernel, problem.rows[index], alwaysLong));
      if (index % 1024 === 1023) yield;
    }
    for (const ray of problem.rays) kernel.call.acceptBasisVector(writeVector(kernel, ray, alwaysLong));
  }

  /** Finds the wanted adjacent pairs of a face. Returns false if there was nothing to search. */
  private *search(subtrees: number): Generator<void, boolean> {
    if (subtrees === 0) return false;
    yield* this.share(Phase.Cluster, subtrees);
    yield* this.share(Phase.Search, this.kernel.call.beginTesting());
    return true;
  }

  /** Does the tasks of a phase, together with whichever workers there are. */
  private *share(phase: Phase, tasks: number): Generator<void> {
    const { call } = this.kernel;
    if (tasks === 1) call.perform(phase, 0);
    if (tasks <= 1) return;
    this.sharedTasks += tasks - 1;
    const [start, end] = PHASE_SPANS[phase];
    call.openPhase(phase, tasks);
    while (call.work() || !call.awaitPhase(MILLISECONDS_TO_WAIT)) {
      this.partOfStep = Math.max(this.partOfStep, end - ((end - start) * call.unfinishedTasks()) / tasks);
      yield;
    }
  }
}

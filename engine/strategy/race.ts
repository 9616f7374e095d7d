import { PolyhedraError } from '../errors';
import type { RunPosition } from '../progress';
import { cancelled, type Run, type Turns } from '../run';

// No rule tells beforehand which method is the quick one, and the others may never end. So they take turns,
// under budgets of counted work. No clock is involved, and the same input always has the same winner.

/** A method that may give the answer. */
export interface Contestant<Answer> {
  /** For progress and statistics: "lexmin", "from the inside". */
  readonly name: string;
  /**
   * Gives nothing if it gives up. It counts its work with `run.spend`, and its turns end where it
   * pauses. If another wins, its pause throws.
   */
  solve(run: Run): Promise<Answer | undefined>;
  /**
   * Its claim on the work beside the others' claims, asked before every turn; by default 1. The greatest
   * claim leads. With 0 it waits until nobody else is left.
   */
  readonly claim?: () => number;
  /** The work that it takes to get going. It does not start before its claim has earned that much. */
  readonly entryFee?: () => number;
}

/** The work that one contestant had done when the race ended. */
export interface Effort {
  readonly name: string;
  readonly work: number;
}

export interface Outcome<Answer> {
  readonly answer: Answer;
  readonly winner: Effort;
  /** The others that started. */
  readonly losers: readonly Effort[];
}

/** A turn adds this part to a contestant's work, or else this much: a millisecond or so. */
const GROWTH_IN_A_TURN = 1 / 8;
const SHORTEST_TURN = 1e6;

/**
 * The first answer that any contestant gives. The next turn always goes to the one that has had least work
 * for its claim. One that fails drops out, and the first failure is thrown if nobody is left. Only a fault
 * of the engine, or the end of the run itself, stops all. At least one contestant must never give up.
 */
export async function race<Answer>(
  contestants: readonly Contestant<Answer>[],
  run: Run,
): Promise<Outcome<Answer>> {
  let leader: Lane<Answer>;
  const lanes = contestants.map((contestant) => new Lane(contestant, run, () => leader.position));
  let failure: PolyhedraError | undefined;
  try {
    for (let left = lanes; left.length > 0; left = left.filter((lane) => !lane.hasEnded)) {
      const claims = left.map((lane) => lane.contestant.claim?.() ?? 1);
      const served = left.map((lane, index) => (claims[index] > 0 ? lane.charge / claims[index] : Infinity));
      const lane = left[served.indexOf(Math.min(...served))];
      leader = left[claims.indexOf(Math.max(...claims))];
      if (!leader.hasStarted) leader = lane;
      try {
        const answer = await lane.takeTurn();
        if (answer === undefined) continue;
        const losers = lanes.filter((other) => other !== lane && other.hasStarted);
        return { answer, winner: lane.effort, losers: losers.map((loser) => loser.effort) };
      } catch (error) {
        if (!(error instanceof PolyhedraError) || error.kind === 'engine' || run.isOver) throw error;
        failure ??= error;
      }
    }
    throw failure ?? new PolyhedraError('engine', 'Every method gave up.');
  } finally {
    for (const lane of lanes) await lane.stop();
  }
}

/** A contestant at work. It runs only within `takeTurn`, so no two ever run at once. */
class Lane<Answer> implements Turns {
  budget = 0;
  hasEnded = false;
  position: RunPosition | undefined;
  private readonly run: Run;
  private solving: Promise<Answer | undefined> | undefined;
  private isStopped = false;
  private resume?: () => void;
  private endTurn?: (nothing: undefined) => void;

  constructor(
    readonly contestant: Contestant<Answer>,
    whole: Run,
    leaderPosition: () => RunPosition | undefined,
  ) {
    const show = (position: RunPosition): RunPosition | undefined => {
      this.position = { ...position, method: position.method ?? contestant.name };
      return leaderPosition() ?? this.position;
    };
    this.run = whole.child({ turns: this, show });
  }

  get hasStarted(): boolean {
    return this.solving !== undefined;
  }

  get charge(): number {
    return this.hasStarted ? this.run.work : (this.contestant.entryFee?.() ?? 0);
  }

  get effort(): Effort {
    return { name: this.contestant.name, work: this.run.work };
  }

  /** Gives the answer, if the contestant has found it in this turn. */
  takeTurn(): Promise<Answer | undefined> {
    this.budget = this.run.work + Math.max(this.run.work * GROWTH_IN_A_TURN, SHORTEST_TURN);
    const turn = new Promise<undefined>((resolve) => (this.endTurn = resolve));
    this.resume?.();
    this.solving ??= this.contestant.solve(this.run).finally(() => (this.hasEnded = true));
    return Promise.race([this.solving, turn]);
  }

  async awaitNext(): Promise<void> {
    this.endTurn?.(undefined);
    if (!this.isStopped) await new Promise<void>((resolve) => (this.resume = resolve));
    if (this.isStopped) throw cancelled();
  }

  /** Returns once the contestant has let go of all that it holds. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.resume?.();
    await this.solving?.catch(() => undefined);
  }
}

import { Meter } from '../meter';
import type { RunPosition } from '../progress';
import type { Run } from '../run';
import { Bank, type SavedFace } from './decomposition/bank';
import { Decomposition, type Plan } from './decomposition/decomposition';
import { BUDGETS } from './decomposition/direct';
import { Face, type FaceState } from './decomposition/face';
import { completeFromOtherSide } from './decomposition/other-side';
import { identity } from './groups/permutations';
import { membersOf } from './groups/set-orbits';
import { OrbitRays } from './rows/orbit-rays';
import { SparseLift } from './rows/sparse-lift';
import type { SymmetricCone } from './symmetric-cone';

/** All that a search has learnt, as JSON. It fits only the same rows with the same group. */
export interface OrbitState extends FaceState {
  /** The inner faces, solved or not. */
  readonly faces: readonly SavedFace[];
}

/** An orbit of the cone's extreme rays. */
export interface FoundOrbit {
  readonly rays: OrbitRays;
  /** The vectors that vanish on one of its rays. */
  readonly zeros: Int32Array;
  /** Whether it is the inequality 1 ≥ 0, which touches no point of V and every ray. */
  readonly isUnit: boolean;
}

/** With a smaller group it is quicker to convert plainly. */
export const LEAST_ORDER_TO_DECOMPOSE = 24n;

const PLAN: Plan = { ...BUDGETS, threads: 1, workBeforeThreads: 1e9 };

/** The search for the orbits of a cone's extreme rays. The rank must be at least 3. */
export class OrbitSearch {
  readonly face: Face;
  private bank: Bank | undefined;

  constructor(
    readonly cone: SymmetricCone,
    private readonly saved: OrbitState = { facets: '', faces: [] },
  ) {
    this.face = new Face(identity(cone.tableau.count), cone.tableau, cone.group);
  }

  get position(): RunPosition {
    const { finishedCount, orbits, facetCount } = this.face;
    const counts = [{ noun: 'row', count: Number(facetCount) }];
    return { unit: 'orbits', done: finishedCount, total: orbits.count, counts };
  }

  /** In a race it must stay on one thread, as it does by default. */
  async complete(run: Run, plan: Partial<Plan> = {}): Promise<void> {
    const meter = new Meter(run.child({ show: () => this.position }), 'orbits', 0);
    await this.face.restore(this.saved, meter);
    this.bank = new Bank(this.cone.tableau, this.saved.faces, meter);
    const whole = { ...PLAN, ...plan };
    if (this.saved.faces.length === 0 && (await completeFromOtherSide(this.face, whole, meter)))
      this.face.finishAll();
    else await new Decomposition(this.bank, whole, meter).solve(this.face);
  }

  /** It may be asked for whenever the search pauses, and after it has been stopped. */
  state(): OrbitState {
    return this.bank ? { ...this.face.state(), faces: this.bank.state() } : this.saved;
  }

  /** The orbits so far, in an order that does not depend on how they were found. */
  async found(run: Run): Promise<FoundOrbit[]> {
    const { cone } = this;
    const { orbits } = this.face;
    const meter = new Meter(run.child({ show: () => this.position }), 'orbits', 0);
    const facets = orbits.sizes.map((size, orbit) => ({ size, flags: orbits.flagsOf(orbit) }));
    const sparse = new SparseLift(cone.lift);
    const found: FoundOrbit[] = [];
    for (const { size, flags } of facets.sort((a, b) => Buffer.compare(a.flags, b.flags))) {
      const rays = OrbitRays.of(cone, sparse, flags, size, meter);
      if (meter.due) await meter.pause();
      const isUnit = cone.reduced.meaning === 'V' && flags.every((flag, row) => flag !== cone.anchors[row]);
      found.push({ rays, zeros: membersOf(flags), isUnit });
    }
    return found;
  }
}

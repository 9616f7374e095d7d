import { RowTable } from '../doubles/row-table';
import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { Optimizer } from './optimizer';
import { Simplex } from './simplex';

/**
 * Farkas' alternative. Either the target is a positive combination of these linearly independent
 * generators, or the separator is negative on the target and on no generator.
 */
export type Decomposition =
  | { readonly inside: true; readonly support: number[] }
  | { readonly inside: false; readonly separator: Vector };

/** With fewer generators in the guess, eliminating them in big integers is quicker than lifting. */
export const FEWEST_TO_LIFT = 12;

/** Settles exactly whether a vector lies in the cone of some generators, once doubles have had their guess. */
export class ExactCone {
  private table?: RowTable;
  private optimizer?: Optimizer;

  constructor(
    private readonly generators: readonly Vector[],
    private readonly meter: Meter,
  ) {}

  /** The `guess` at the support may be quite wrong. `excluded` marks generators that may not be used. */
  async decompose(target: Vector, guess: readonly number[], excluded?: Uint8Array): Promise<Decomposition> {
    const { generators, meter } = this;
    if (guess.length < FEWEST_TO_LIFT) {
      const simplex = new Simplex(
        (this.table ??= new RowTable(generators)),
        target,
        'fixed',
        meter,
        excluded,
      );
      const separator = await simplex.separate(guess);
      return separator ? { inside: false, separator } : { inside: true, support: simplex.support };
    }
    // Read as inequalities, the generators imply that the target is not negative, or allow a ray on which it is.
    const asRow = (vector: Vector): Vector => [0n, ...vector];
    this.optimizer ??= await Optimizer.of(generators.map(asRow), target.length + 1, meter);
    const solution = await this.optimizer.minimise(asRow(target), { excluded, guess, anyPoint: true });
    if (solution.kind === 'empty') throw new Error('A cone has lost its apex.');
    if (solution.kind === 'unbounded') return { inside: false, separator: solution.ray.slice(1) };
    return { inside: true, support: solution.basis.filter((_, at) => solution.multipliers.numerators[at]) };
  }
}

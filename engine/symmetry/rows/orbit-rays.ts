import { dot, primitive, type Vector } from '../../linear/integers';
import { clearDenominators, rational, type Rational } from '../../linear/rational';
import type { Meter } from '../../meter';
import type { Group } from '../groups/group';
import { membersOfOrbit, type Pattern } from '../groups/members';
import { identity } from '../groups/permutations';
import { type Flags } from '../groups/set-orbits';
import { normalOf, valuesOf, wholeNumbers } from '../tableau/facets';
import type { Frame } from '../tableau/frame';
import { NARROW_BOUND } from '../tableau/tableau';
import type { SparseLift } from './sparse-lift';

/** In coprime integers. Doubles are a view that is good until the next ray is asked for. */
export type Ray = Float64Array | Vector;

/** A frame, and a group of symmetries of its vectors. */
export interface SymmetricFrame extends Frame {
  readonly group: Group;
  /** Whether the group takes the vectors, as they are scaled here, to each other and not just to multiples. */
  readonly isEven: boolean;
}

/**
 * The rays of one orbit. A ray is known by its values on the vectors, and a symmetry only moves those, so
 * it needs no matrix. A pattern has, for each vector, the number of its value in a list.
 */
export class OrbitRays {
  /** The values times one factor, if they are small enough for the sparse lift. */
  private readonly doubles: Float64Array | undefined;

  private constructor(
    private readonly frame: SymmetricFrame,
    private readonly sparse: SparseLift,
    readonly size: bigint,
    readonly first: Pattern,
    private readonly values: readonly Rational[],
  ) {
    const isSmall =
      values.reduce(
        (all, { denominator }) => (all % Number(denominator) ? all * Number(denominator) : all),
        1,
      ) < NARROW_BOUND;
    const doubles = isSmall ? Float64Array.from(clearDenominators(values), Number) : undefined;
    this.doubles = doubles?.every((value) => value * sparse.magnitude < 2 ** 52) ? doubles : undefined;
  }

  static of(frame: SymmetricFrame, sparse: SparseLift, facet: Flags, size: bigint, meter: Meter): OrbitRays {
    const { tableau } = frame;
    const numerators = valuesOf(tableau, normalOf(tableau, facet));
    // A saved state comes from outside, so this is checked.
    if (numerators.some((value, row) => (facet[row] ? value !== 0n : value <= 0n)))
      throw new Error('A set of rows that was taken for a facet is none.');
    const values = [rational(0n)];
    const numbers = new Map([['0/1', 0]]);
    const pattern = Int32Array.from(numerators, (numerator, row) => {
      const value = frame.isEven
        ? rational(numerator, BigInt(tableau.entry(row, tableau.rank)))
        : rational(numerator && 1n);
      const key = `${value.numerator}/${value.denominator}`;
      if (!numbers.has(key)) numbers.set(key, values.push(value) - 1);
      return numbers.get(key) ?? 0;
    });
    meter.spend(500 * tableau.count + 5 * tableau.cost);
    return new OrbitRays(
      frame,
      sparse,
      size,
      values.length <= 256 ? Uint8Array.from(pattern) : pattern,
      values,
    );
  }

  /** Every ray of the orbit, once. */
  *all(): Generator<Ray> {
    const { group, tableau, isEven } = this.frame;
    const deciding = isEven ? tableau.basis : identity(group.degree);
    for (const pattern of membersOfOrbit(group, this.first, this.size, deciding))
      yield isEven ? this.rayOf(pattern, tableau.basis) : this.rayThrough(pattern);
  }

  /** For an even frame: the ray that has on the basis what the pattern has on these vectors. */
  rayOf(pattern: Pattern, sources: Int32Array): Ray {
    const { doubles, sparse } = this;
    if (!doubles)
      return this.lifted(clearDenominators(Array.from(sources, (source) => this.values[pattern[source]])));
    for (let at = 0; at < sources.length; at++) sparse.normal[at] = doubles[pattern[sources[at]]];
    return sparse.apply();
  }

  /** The slow way, from the pattern's zeros alone. */
  private rayThrough(pattern: Pattern): Vector {
    const { tableau } = this.frame;
    const zeros = Uint8Array.from(pattern, (entry) => Number(entry === 0));
    return this.lifted(wholeNumbers(normalOf(tableau, zeros)));
  }

  private lifted(normal: Vector): Vector {
    return primitive(this.frame.lift.map((row) => dot(row, normal)));
  }
}

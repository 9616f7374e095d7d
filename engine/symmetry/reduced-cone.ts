import type { Cone } from '../ddm/cone';
import { sortedWithPauses } from '../ddm/sort';
import { compareLexicographically, type Vector } from '../linear/integers';
import { rational, type Rational } from '../linear/rational';
import { splitCone } from '../lp/lineality';
import { findRedundant } from '../lp/redundancy';
import { Meter } from '../meter';
import { placesIn } from './groups/permutations';
import { frameOf, type Frame } from './tableau/frame';

/**
 * What the cone's inequalities stand for. For H they are a polyhedron's inequalities, and the first is 1 ≥ 0.
 * For V they are its points and rays.
 */
export type Meaning = 'H' | 'V';

/** Some of a cone's inequalities as vectors, which generate an acute cone. Its facets are the given cone's rays. */
export interface Vectors extends Frame {
  /** For each vector, its place among the inequalities. */
  readonly places: readonly number[];
  /** 1 for the vectors whose scale has a meaning: the points of V, or the 1 ≥ 0 of H. */
  readonly anchors: Uint8Array;
}

/** A cone without its equations, repeated rows and redundant rows. */
export class ReducedCone {
  private constructor(
    readonly cone: Cone,
    readonly meaning: Meaning,
    /** A basis of all the equations, the hidden ones too. */
    private readonly equations: readonly Vector[],
    /** The inequalities that are no hidden equations. */
    readonly strict: readonly number[],
    /** Those that are needed, in lexicographic order. 1 ≥ 0 always stays, for symmetries must keep it. */
    readonly kept: readonly number[],
    /** For each inequality, the index in `kept` of itself or of its twin, or −1. */
    readonly vectorOfPlace: Int32Array,
    readonly isUnitRedundant: boolean,
  ) {}

  /** Gives nothing if the polyhedron is empty. */
  static async of(cone: Cone, meaning: Meaning, meter: Meter): Promise<ReducedCone | undefined> {
    const { inequalities, equations, columns } = cone;
    const lines = equations.map((_, index) => inequalities.length + index);
    const split = await splitCone([...inequalities, ...equations], lines, columns, meter);
    const { others, images } = split;
    if (others.length === 0 || (meaning === 'H' && others[0] !== 0)) return undefined;

    const twins = new Map<number, number | undefined>();
    await findRedundant(split, new Meter(meter.run, 'rows', others.length), (place, twin) =>
      twins.set(place, twin),
    );
    const isUnitRedundant = meaning === 'H' && twins.delete(0);
    const needed = [...others.keys()].filter((index) => !twins.has(others[index]));
    const sorted = await sortedWithPauses(
      needed,
      (a, b) => compareLexicographically(images[a], images[b]),
      meter,
    );
    const kept = sorted.map((index) => others[index]);
    const vectorOfPlace = placesIn(kept, inequalities.length);
    for (const [place, twin] of twins) if (twin !== undefined) vectorOfPlace[place] = vectorOfPlace[twin];
    return new ReducedCone(
      cone,
      meaning,
      split.lineality.basis,
      others,
      kept,
      vectorOfPlace,
      isUnitRedundant,
    );
  }

  /** The vector that is 1 ≥ 0, or −1. */
  get unit(): number {
    return this.meaning === 'H' ? this.vectorOfPlace[0] : -1;
  }

  /** A point has a leading 1, and any other row is as it was written, times its scale. */
  async vectors(places: readonly number[], meter: Meter, scales?: readonly Rational[]): Promise<Vectors> {
    const { inequalities, columns } = this.cone;
    const isPoint = (place: number): boolean => this.meaning === 'V' && inequalities[place][0] !== 0n;
    const rows = await meter.map([...places.entries()], ([index, place]) => {
      const row = inequalities[place];
      const { numerator, denominator } = scales?.[index] ?? rational(1n);
      meter.spend(20 * columns);
      return [...row.map((entry) => entry * numerator), denominator * (isPoint(place) ? row[0] : 1n)];
    });
    const anchors = Uint8Array.from(places, (place) =>
      Number(this.meaning === 'H' ? place === 0 : isPoint(place)),
    );
    return { ...(await frameOf(rows, this.equations, columns, meter)), places, anchors };
  }
}

import { dot, isZero, negated, primitive, unitVector, type Vector } from '../linear/integers';
import { rational, type Rational } from '../linear/rational';
import { wholeRoot } from '../linear/root';
import { Optimizer } from '../lp/optimizer';
import { Meter } from '../meter';
import type { EngineOptions } from '../options';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { boundingBox, type Interval } from './bounding-box';
import { describedBy } from './generators';

/** The largest ball inside a set, and the smallest box around it. */
export type Center =
  | {
      readonly kind: 'ball';
      /** The ball of this radius about `point` lies in the set. No radius is larger by one part in 10³⁸. */
      readonly radius: Rational;
      /** No radius is larger at all. */
      readonly isExact: boolean;
      /** The row `t v…`, meaning v/t. */
      readonly point: Vector;
      /** The inequalities that the ball touches, as rows of the input if that is H, counted from 0. */
      readonly touched: readonly { readonly inequality: Vector; readonly row?: number }[];
      readonly box: readonly Interval[];
    }
  /** It holds balls of every size. */
  | { readonly kind: 'unbounded'; readonly box: readonly Interval[] }
  | { readonly kind: 'empty' };

export const CERTAIN_BITS = 128;
/** Rounded lengths can part a row from a ball that it touches, by far less than the bits that remain. */
const SPARE_BITS = 32;

/**
 * A ball of radius r about x obeys the row `b a` if b + a·x ≥ r·|a|, which is linear in x and r. The length |a| is
 * rounded up by less than one part in 2^bits, so the ball found is inside, and too small by at most that part.
 */
export async function center(
  polyhedron: Polyhedron,
  options: EngineOptions,
  run: Run,
  bits = CERTAIN_BITS,
): Promise<Center> {
  const { rows, linearity, variables } = await describedBy('H', polyhedron, options, run);
  const meter = new Meter(run, 'rows', rows.length);
  const inequalities = [...rows, ...linearity.map((row) => negated(rows[row]))];
  const lengths = await meter.map(inequalities, (row) => scaledLength(row.slice(1), bits));
  // The last variable is r / 2^bits, which keeps the rows whole.
  const radiusAlone = unitVector(variables + 2, variables + 1);
  const program = inequalities.map((row, index) => [...row, -lengths[index].value]);
  const optimizer = await Optimizer.of([...program, radiusAlone], variables + 2, meter);
  const best = await optimizer.minimise(negated(radiusAlone));
  if (best.kind === 'empty') return { kind: 'empty' };
  const box = await boundingBox(polyhedron, run);
  if (best.kind === 'unbounded') return { kind: 'unbounded', box };

  const scaledRadius = best.point[variables + 1];
  const touches = (row: number): boolean =>
    !isZero(rows[row].slice(1)) &&
    dot(program[row], best.point) << BigInt(bits - SPARE_BITS) <= scaledRadius * lengths[row].value;
  // The rows with a multiplier prove that no ball is larger. If their lengths are exact, so is that proof.
  const isProved = best.basis.every(
    (row, index) => best.multipliers.numerators[index] === 0n || lengths[row]?.isExact !== false,
  );
  const isInput = polyhedron.representation === 'H';
  return {
    kind: 'ball',
    radius: rational(scaledRadius << BigInt(bits), best.point[0]),
    isExact: scaledRadius === 0n || isProved,
    point: primitive(best.point.slice(0, -1)),
    touched: [...rows.keys()]
      .filter(touches)
      .map((row) => ({ inequality: rows[row], ...(isInput && { row }) })),
    box,
  };
}

/** The length times 2^bits, rounded up. */
function scaledLength(normal: Vector, bits: number): { value: bigint; isExact: boolean } {
  const square = dot(normal, normal) << BigInt(2 * bits);
  const root = wholeRoot(square);
  const isExact = root * root === square;
  return { value: isExact ? root : root + 1n, isExact };
}

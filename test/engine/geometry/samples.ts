import fc from 'fast-check';
import { dot, negated, unitVector } from '../../../engine/linear/integers';
import type { Polyhedron, Representation } from '../../../engine/polyhedron/polyhedron';
import { convert } from '../runs';

const from =
  (representation: Representation) =>
  (rows: (number | bigint)[][], linearity: number[] = [], variables = rows[0].length - 1): Polyhedron => ({
    representation,
    variables,
    rows: rows.map((row) => row.map(BigInt)),
    linearity,
  });
export const H = from('H');
export const V = from('V');

export const vector = (...entries: number[]) => entries.map(BigInt);

/** Set SAMPLES to try more cases than the suite does. */
export function forAll<Value>(
  arbitrary: fc.Arbitrary<Value>,
  runs: number,
  check: (value: Value) => Promise<void>,
) {
  return fc.assert(fc.asyncProperty(arbitrary, check), {
    seed: 2012,
    numRuns: Number(process.env.SAMPLES ?? runs),
  });
}

/** Ways to make doubles useless: units far apart, ties broken in the 30th or 400th digit, a squeezed space. */
const DISTORTIONS: ((row: bigint[], index: number) => bigint[])[] = [
  (row) => row,
  (row) => row,
  (row) => row,
  (row) => row.map((entry, column) => entry * 10n ** BigInt(column * 120)),
  ...[12n, 15n, 30n, 400n].map(
    (digits) => (row: bigint[], index: number) =>
      row.map(
        (entry, column) =>
          entry * 10n ** digits + (entry ? BigInt(((index * 7 + column * index) % 3) - 1) : 0n),
      ),
  ),
  (row) => row.map((entry, column) => (column > 1 ? entry + row[1] * 2n ** 53n : entry)),
];

/** Small and degenerate: with repeated, opposite and zero rows and linearity; often empty, flat or unbounded. */
export function polyhedra(variables?: number, representation?: Representation): fc.Arbitrary<Polyhedron> {
  return (variables ? fc.constant(variables) : fc.integer({ min: 1, max: 4 })).chain((count) =>
    fc
      .record({
        kind: representation ? fc.constant(representation) : fc.constantFrom<Representation>('H', 'V'),
        isCone: fc.constantFrom(false, false, false, true),
        distort: fc.constantFrom(...DISTORTIONS.keys()),
        drafts: fc.array(
          fc.record({
            lead: fc.constantFrom(1, 1, 2, 3, 0, 0, -1),
            rest: fc.array(fc.integer({ min: -2, max: 2 }), { minLength: count, maxLength: count }),
            twist: fc.constantFrom('linear', 'repeat', 'oppose', ...new Array(15).fill('none')),
          }),
          { maxLength: 10, size: 'max' },
        ),
      })
      .map(({ kind, isCone, distort, drafts }) => {
        const rows: bigint[][] = [];
        const linearity: number[] = [];
        drafts.forEach(({ lead, rest, twist }, index) => {
          const first = isCone ? 0 : kind === 'V' ? Math.abs(lead) : lead;
          const row = DISTORTIONS[distort](vector(first, ...rest), index);
          if (twist === 'linear') linearity.push(rows.length);
          rows.push(row);
          if (twist === 'repeat') rows.push(row.map((entry) => 2n * entry));
          if (twist === 'oppose' && (kind === 'H' || first === 0)) rows.push(negated(row));
        });
        return { representation: kind, variables: count, rows, linearity };
      }),
  );
}

/** By the double description method, which shares nothing with linear programming. */
export async function inForm(representation: Representation, polyhedron: Polyhedron) {
  return polyhedron.representation === representation
    ? polyhedron
    : (await convert(polyhedron)).toPolyhedron();
}

export function satisfies({ rows, linearity }: Polyhedron, generator: readonly bigint[]) {
  return rows.every((row, index) =>
    linearity.includes(index) ? dot(row, generator) === 0n : dot(row, generator) >= 0n,
  );
}

/** Points and rays, with each line as two rays. */
export async function generatorsOf(polyhedron: Polyhedron) {
  const { rows, linearity } = await inForm('V', await inForm('H', polyhedron));
  return [...rows, ...linearity.map((row) => negated(rows[row]))];
}

export async function isSameSet(first: Polyhedron, second: Polyhedron) {
  const holds = async (outer: Polyhedron, inner: Polyhedron) => {
    const inequalities = await inForm('H', outer);
    return (await generatorsOf(inner)).every((generator) => satisfies(inequalities, generator));
  };
  return (await holds(first, second)) && (await holds(second, first));
}

/** The minimal description in the same representation, by converting there and back. */
export async function roundTrip(polyhedron: Polyhedron) {
  return convert((await convert(polyhedron)).toPolyhedron());
}

export function without(polyhedron: Polyhedron, gone: readonly number[]): Polyhedron {
  const kept = [...polyhedron.rows.keys()].filter((row) => !gone.includes(row));
  return {
    ...polyhedron,
    rows: kept.map((row) => polyhedron.rows[row]),
    linearity: polyhedron.linearity.map((row) => kept.indexOf(row)).filter((row) => row >= 0),
  };
}

export async function isEmpty(polyhedron: Polyhedron) {
  return (await convert(polyhedron)).dimension < 0;
}

/** The rows have no common point, but have one when any of them is left out. */
export async function isIrreducibleClash(polyhedron: Polyhedron, clash: readonly number[]) {
  const part = without(
    polyhedron,
    [...polyhedron.rows.keys()].filter((row) => !clash.includes(row)),
  );
  for (const row of part.rows.keys()) if (await isEmpty(without(part, [row]))) return false;
  return isEmpty(part);
}

/** A reproducible stream of whole numbers from -size to size. */
export function randomIntegers(seed: number) {
  let state = seed;
  return (size: number) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * (2 * size + 1)) - size;
  };
}

/** H: a box cut by random half-spaces that hold the origin. V: random points, some of them fractions. */
export function randomPolytope(
  representation: Representation,
  variables: number,
  count: number,
  size: number,
  seed: number,
) {
  const random = randomIntegers(seed);
  const lead = () => (representation === 'H' ? 2 * size + random(size) : 2 + random(1));
  const rows = Array.from({ length: count }, () =>
    vector(lead(), ...Array.from({ length: variables }, () => random(size))),
  );
  for (let column = 1; column <= variables; column++) {
    const axis = unitVector(variables + 1, column);
    rows.push(axis.with(0, 3n), negated(axis).with(0, 3n));
  }
  return from(representation)(rows);
}

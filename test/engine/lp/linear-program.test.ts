import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Echelon } from '../../../engine/linear/echelon';
import { dot, isZero, negated, type Vector } from '../../../engine/linear/integers';
import { LinearProgram } from '../../../engine/lp/linear-program';
import { Meter } from '../../../engine/meter';
import { RowTable } from '../../../engine/doubles/row-table';
import { Simplex } from '../../../engine/lp/simplex';
import { spanOf } from '../../../engine/lp/span';
import { Run } from '../../../engine/run';
import { kernel } from '../ddm/brute-force';
import { anyLength, nearLimits, small } from '../ddm/samples';
import { forAll, vector } from '../geometry/samples';

const meter = () => new Meter(new Run({ timeout: 30 }), 'rows', 1);

const matrices = fc
  .tuple(
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom(small(1), small(3), nearLimits, fc.oneof(small(2), anyLength)),
  )
  .chain(([size, entry]) =>
    fc.array(fc.array(entry, { minLength: size, maxLength: size }), {
      minLength: 2,
      maxLength: 14,
      size: 'max',
    }),
  ) as fc.Arbitrary<bigint[][]>;

/** The one linear dependence among the vectors has positive weights only. */
function isPositiveCircuit(vectors: readonly Vector[]) {
  const dependences = kernel(
    vectors[0].map((_, at) => vectors.map((each) => each[at])),
    vectors.length,
  );
  return (
    dependences.length === 1 && dependences[0].every((weight: bigint) => weight * dependences[0][0] > 0n)
  );
}

function checkAlternative(generators: Vector[], target: Vector, support: number[], separator?: Vector) {
  if (separator)
    assert.ok(dot(separator, target) < 0n && generators.every((each) => dot(separator, each) >= 0n));
  else assert.ok(isPositiveCircuit([...support.map((index) => generators[index]), negated(target)]));
}

describe('linear programs', () => {
  it('prove one side of Farkas’ alternative', () =>
    forAll(matrices, 400, async ([target, ...generators]) => {
      const answer = await new LinearProgram(generators, target.length, meter()).decompose(target);
      checkAlternative(
        generators,
        target,
        answer.inside ? answer.support : [],
        answer.inside ? undefined : answer.separator,
      );
    }));

  it('are right from any guess', () =>
    forAll(fc.tuple(matrices, fc.array(fc.nat())), 400, async ([[target, ...generators], guess]) => {
      const simplex = new Simplex(new RowTable(generators), target, 'fixed', meter());
      const separator = await simplex.separate(guess.map((index) => index % generators.length));
      checkAlternative(generators, target, simplex.support, separator);
    }));

  it('prove one side of Gordan’s alternative', () =>
    forAll(matrices, 300, async (generators) => {
      const answer = await new LinearProgram(generators, generators[0].length, meter()).acuteness();
      if (answer.acute) assert.ok(generators.every((each) => dot(each, answer.positive) > 0n));
      else assert.ok(isPositiveCircuit(answer.support.map((index) => generators[index])));
    }));

  it('end on Beale’s example, where the textbook rule cycles', async () => {
    // The columns of min −3/4 x₄ + 20 x₅ − 1/2 x₆ + 6 x₇, with the cost first; the optimum is −5/4.
    const columns = [
      [0, 1, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 0, 1],
      [-3, 1, 2, 0],
      [20, -8, -12, 0],
      [-1, -2, -1, 2],
      [6, 9, 3, 0],
    ];
    const target = vector(0, 0, 0, 1);
    const simplex = new Simplex(
      new RowTable(columns.map((column) => vector(...column))),
      target,
      'free',
      meter(),
    );
    assert.equal(await simplex.separate([0, 1, 2]), undefined);
    const dual = (await simplex.maximise())!;
    assert.equal(4n * dot(dual, target), 5n * dual[0]);
  });
});

describe('signs in doubles', () => {
  it('are exact, however near the product is to zero', () =>
    forAll(fc.tuple(matrices, small(1)), 400, async ([[probe, ...rows], nudge]) => {
      const orthogonal = rows.map((row) =>
        row.map((entry, at) => entry * dot(probe, probe) - probe[at] * dot(row, probe) + nudge),
      );
      const all = [...rows, ...orthogonal];
      const signs: number[] = [];
      new RowTable(all).find(probe, (sign) => signs.push(sign) < 0);
      assert.deepEqual(
        signs,
        all.map((row) => Math.sign(Number(dot(row, probe)))),
      );
    }));

  it('are exact where cutting a long vector to fit a double loses the entry that decides', () =>
    forAll(fc.tuple(anyLength, anyLength, anyLength, small(1)), 1000, async ([a, b, c, nudge]) => {
      const short = [1n, a, b];
      const long = [nudge - a * c - b, c, 1n];
      for (const [row, probe] of [
        [short, long],
        [long, short],
      ]) {
        const table = new RowTable([row]);
        assert.equal(
          table.find(probe, (sign) => sign === Number(nudge)),
          0,
        );
        assert.equal(table.firstNegative(probe), nudge < 0n ? 0 : -1);
        assert.ok(nudge < 0n || table.firstNegative(probe, 0, true) < 0);
        assert.deepEqual(table.zeros(probe), nudge === 0n ? [0] : []);
      }
    }));
});

describe('spanOf', () => {
  it('has the rank of plain elimination, and a null space', () =>
    forAll(fc.tuple(matrices, fc.nat(5)), 200, async ([matrix, count]) => {
      const rows = matrix.slice(0, count);
      const size = matrix[0].length;
      const { rank, nullSpace } = await spanOf(rows, size, meter());
      assert.deepEqual([rank, nullSpace.length], [new Echelon(size, rows).rank, size - rank]);
      assert.ok(nullSpace.every((each) => isZero(rows.map((row) => dot(row, each)))));
    }));

  it('is not misled by rows that are dependent only modulo its prime', async () => {
    assert.equal((await spanOf([vector(1, 1), vector(1, 1 + 67_108_859)], 2, meter())).rank, 2);
  });
});

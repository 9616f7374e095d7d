import assert from 'node:assert/strict';
import fc from 'fast-check';
import { optimalFace } from '../../../engine/geometry/optimal-face';
import { Run } from '../../../engine/run';
import { dot, isZero, negated } from '../../../engine/linear/integers';
import { clearDenominators, rational } from '../../../engine/linear/rational';
import { generate } from '../../../engine/generate/generate';
import {
  forAll,
  generatorsOf,
  H,
  inForm,
  isIrreducibleClash,
  isSameSet,
  polyhedra,
  satisfies,
  V,
  vector,
} from './samples';
import { optimize } from '../runs';

const maximize = (...entries: number[]) => ({
  sense: 'maximize' as const,
  coefficients: vector(...entries).map((entry) => rational(entry)),
});

/** The objective is its optimal value, plus or minus the rows times their multipliers. */
function checkMultipliers({ rows, linearity }, { sense, coefficients }, { value, multipliers }) {
  assert.ok(multipliers.every(({ row, value }) => value.numerator > 0n || linearity.includes(row)));
  const [whole, ...rest] = clearDenominators([
    value,
    ...coefficients,
    ...multipliers.map(({ value }) => value),
  ]);
  const weights = rest.splice(coefficients.length);
  const sum = rest.map((_, column) =>
    dot(
      weights,
      multipliers.map(({ row }) => rows[row][column]),
    ),
  );
  assert.deepEqual(rest.with(0, rest[0] - whole), sense === 'minimize' ? sum : negated(sum));
}

describe('optimize', () => {
  const costs = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 5, maxLength: 5 });

  it('agrees with the best of all generators', () =>
    forAll(fc.tuple(polyhedra(), costs, fc.boolean()), 300, async ([input, entries, isMaximum]) => {
      const cost = vector(...entries.slice(0, input.variables + 1));
      const coefficients = cost.map((entry) => rational(entry, 3n));
      const objective = { sense: isMaximum ? 'maximize' : 'minimize', coefficients } as const;
      const answer = await optimize(input, objective);
      const gain = (generator: readonly bigint[]) => dot(cost, generator) * (isMaximum ? 1n : -1n);
      const generators = await generatorsOf(input);
      if (answer.kind === 'empty') {
        assert.equal(generators.length, 0);
        assert.ok(await isIrreducibleClash(input, answer.clash));
        return;
      }
      const { point } = answer;
      const inequalities = await inForm('H', input);
      assert.ok(point[0] > 0n && satisfies(inequalities, point));
      if (answer.kind === 'unbounded') {
        assert.ok(answer.ray[0] === 0n && satisfies(inequalities, answer.ray) && gain(answer.ray) > 0n);
        return;
      }
      const excess = (generator: readonly bigint[]) =>
        gain(generator) * point[0] - gain(point) * generator[0];
      assert.ok(generators.every((generator) => excess(generator) <= 0n));
      assert.deepEqual(answer.value, rational(dot(cost, point), 3n * point[0]));
      const best = generators.filter((generator) => excess(generator) === 0n);
      assert.equal(answer.unique, best.length === 1);
      if (answer.alternative) {
        assert.ok(satisfies(inequalities, answer.alternative) && excess(answer.alternative) === 0n);
        assert.ok(!isZero(answer.alternative) && String(answer.alternative) !== String(point));
      }
      const face = await optimalFace(input, objective, answer, {}, new Run());
      assert.ok(await isSameSet(face.polyhedron, V(best)));
      if (input.representation === 'H') checkMultipliers(input, objective, answer);
      const slack = input.representation === 'H' ? (row: readonly bigint[]) => dot(row, point) : excess;
      assert.deepEqual(
        answer.tight,
        [...input.rows.keys()].filter((row) => slack(input.rows[row]) === 0n),
      );
    }));

  it('names the point and the tight rows', async () => {
    assert.deepEqual(
      await optimize(
        H([
          [0, 1, 0],
          [0, 0, 1],
          [3, -2, -1],
          [3, -1, -3],
        ]),
        maximize(1, 1, 1),
      ),
      {
        kind: 'optimal',
        value: rational(14n, 5n),
        point: vector(5, 6, 3),
        tight: [2, 3],
        unique: true,
        multipliers: [
          { row: 2, value: rational(2n, 5n) },
          { row: 3, value: rational(1n, 5n) },
        ],
      },
    );
  });

  it('takes the origin as the point of rays alone', async () => {
    assert.deepEqual(await optimize(V([[0, 1]]), maximize(0, 1)), {
      kind: 'unbounded',
      point: vector(1, 0),
      ray: vector(0, 1),
    });
  });

  it('does not enumerate vertices', async () => {
    const answer = await optimize(generate({ family: 'cube', size: 60 }), maximize(...Array(61).keys()));
    assert.deepEqual(answer.kind === 'optimal' && answer.value, rational(1830n));
  });

  it('refuses an objective of the wrong length', () =>
    assert.rejects(optimize(H([[0, 1, 0]]), maximize(1, 1)), {
      kind: 'usage',
      message: /needs 3 numbers.*has 2/,
    }));
});

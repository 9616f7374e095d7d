import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dot } from '../../../engine/linear/integers';
import { rational } from '../../../engine/linear/rational';
import { generate } from '../../../engine/generate/generate';
import {
  forAll,
  generatorsOf,
  H,
  inForm,
  isIrreducibleClash,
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

describe('optimize', () => {
  const costs = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 5, maxLength: 5 });

  it('agrees with the best of all generators', () =>
    forAll(fc.tuple(polyhedra(), costs, fc.boolean()), 500, async ([input, entries, isMaximum]) => {
      const cost = vector(...entries.slice(0, input.variables + 1));
      const coefficients = cost.map((entry) => rational(entry, 3n));
      const answer = await optimize(input, { sense: isMaximum ? 'maximize' : 'minimize', coefficients });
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

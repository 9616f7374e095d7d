import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assignment, AWKWARD, denseProgram, sparseModel } from '../../../bench/linear-programs';
import { Echelon } from '../../../engine/linear/echelon';
import { dot, isZero, negated } from '../../../engine/linear/integers';
import { primeBelow, primeLimit } from '../../../engine/linear/modular-factors';
import { ExactCone } from '../../../engine/lp/exact-cone';
import { Optimizer } from '../../../engine/lp/optimizer';
import { Simplex } from '../../../engine/lp/simplex';
import { RowTable } from '../../../engine/doubles/row-table';
import { Meter } from '../../../engine/meter';
import { Run } from '../../../engine/run';
import { anyLength, nearLimits, small } from '../ddm/samples';
import { forAll, H, polyhedra, randomIntegers, satisfies, vector } from '../geometry/samples';

const meter = () => new Meter(new Run({ timeout: 30 }), 'rows', 1);

/** Checks the certificate by plain sums, or for a clash by the fraction-free simplex method. */
async function check(polyhedron, objective, solution) {
  const { rows, linearity, variables } = polyhedron;
  if (solution.kind === 'empty') {
    const own = solution.clash.flatMap((row) =>
      linearity.includes(row) ? [rows[row], negated(rows[row])] : [rows[row]],
    );
    const simplex = new Simplex(new RowTable(own), objective.map(() => 0n).with(0, -1n), 'fixed', meter());
    assert.equal(await simplex.separate([...own.keys()]), undefined);
    assert.equal(simplex.support.length, solution.clash.length);
    return;
  }
  assert.ok(solution.point[0] > 0n && satisfies(polyhedron, solution.point));
  if (solution.kind === 'unbounded') {
    assert.ok(
      solution.ray[0] === 0n && satisfies(polyhedron, solution.ray) && dot(objective, solution.ray) < 0n,
    );
    return;
  }
  const { basis, multipliers, point, line, tight } = solution;
  assert.deepEqual(
    tight,
    [...rows.keys()].filter((row) => dot(rows[row], point) === 0n),
  );
  assert.ok(multipliers.denominator > 0n);
  basis.forEach((row, at) =>
    assert.ok(tight.includes(row) && (multipliers.numerators[at] >= 0n || linearity.includes(row))),
  );
  for (let column = 1; column <= variables; column++) {
    const sum = dot(
      multipliers.numerators,
      basis.map((row) => rows[row][column]),
    );
    assert.equal(sum, objective[column] * multipliers.denominator);
  }
  if (line) assert.ok(!isZero(line) && rows.every((row) => dot(row, line) === 0n));
  else
    assert.equal(
      variables > 6
        ? basis.length
        : new Echelon(
            variables,
            basis.map((row) => rows[row].slice(1)),
          ).rank,
      variables,
    );
}

async function solve({ polyhedron, objective }, pivots?) {
  const optimizer = await Optimizer.of(polyhedron.rows, objective.length, meter());
  const solution = await optimizer.minimise(objective, { equations: polyhedron.linearity }, pivots);
  await check(polyhedron, objective, solution);
  return solution;
}

describe('the optimizer', () => {
  const costs = fc.array(small(2), { minLength: 5, maxLength: 5 });

  it('proves its answers, one objective after another, with and without doubles', () =>
    forAll(
      fc.tuple(polyhedra(undefined, 'H'), fc.array(costs, { minLength: 3, maxLength: 3 })),
      120,
      async ([input, all]) => {
        const optimizer = await Optimizer.of(input.rows, input.variables + 1, meter());
        for (const cost of all) {
          const objective = cost.slice(0, input.variables + 1);
          const solution = await optimizer.minimise(objective, { equations: input.linearity });
          await check(input, objective, solution);
          assert.equal((await solve({ polyhedron: input, objective }, 'exact')).kind, solution.kind);
        }
      },
    ));

  it('proves them near every overflow edge', () =>
    forAll(
      fc
        .tuple(fc.integer({ min: 2, max: 6 }), fc.constantFrom(nearLimits, fc.oneof(small(2), anyLength)))
        .chain(([size, entry]) =>
          fc.array(fc.array(entry, { minLength: size, maxLength: size }), {
            minLength: 2,
            maxLength: 14,
            size: 'max',
          }),
        ),
      120,
      async ([objective, ...rows]) => void (await solve({ polyhedron: H(rows), objective })),
    ));

  for (const outcome of ['optimal', 'degenerate', 'empty', 'unbounded'] as const) {
    it(`solves dense programs that are ${outcome}, also with awkward numbers`, async () => {
      const program = denseProgram(16, 60, outcome);
      assert.equal((await solve(program)).kind, outcome === 'degenerate' ? 'optimal' : outcome);
      for (const change of Object.values(AWKWARD)) await solve(change(program));
    });
  }

  it('solves sparse and degenerate models', async () => {
    for (const program of [sparseModel(120, 70), assignment(10)]) {
      assert.equal((await solve(program)).kind, 'optimal');
      for (const change of Object.values(AWKWARD)) await solve(change(program));
    }
    assert.equal((await solve(assignment(5), 'exact')).kind, 'optimal');
  });

  it('solves a model whose rounded zeros need pivots that doubles cannot take', async () => {
    const { polyhedron, objective } = sparseModel(45, 30);
    const dusted = (row) => row.map((entry, column) => entry * 10n ** 19n || (column % 9 === 7 ? 555n : 0n));
    const rows = polyhedron.rows.map((row, index) => (index < 30 && index % 3 === 0 ? dusted(row) : row));
    await solve({ polyhedron: { ...polyhedron, rows }, objective });
  });

  it('ends on Beale’s example, where the textbook rule cycles', async () => {
    const bounds = [
      [0, 1, 0, 0, 0],
      [0, 0, 1, 0, 0],
      [0, 0, 0, 1, 0],
      [0, 0, 0, 0, 1],
    ];
    const polyhedron = H([...bounds, [0, -1, 32, 4, -36], [0, -1, 24, 1, -6], [1, 0, 0, -1, 0]]);
    for (const pivots of [undefined, 'exact'])
      assert.deepEqual(
        (await solve({ polyhedron, objective: vector(0, -3, 80, -2, 24) }, pivots)).point,
        vector(1, 1, 0, 1, 0),
      );
  });

  it('is not misled by a basis that is singular only modulo its prime', async () => {
    const prime = primeBelow(primeLimit(2));
    const polyhedron = H([
      [-1, 1, 1],
      [-2, 1, 1 + prime],
    ]);
    assert.deepEqual(
      (await solve({ polyhedron, objective: vector(0, 2, 2 + prime) })).point,
      vector(prime, prime - 1, 1),
    );
  });
});

describe('a cone of many dimensions', () => {
  it('gets the verdicts of the fraction-free simplex method, from any guess', async () => {
    const random = randomIntegers(5);
    const verdicts = new Set();
    for (const scale of [1n, 10n ** 15n, 10n ** 40n]) {
      const draw = () => Array.from({ length: 13 }, () => BigInt(random(1)) * scale + BigInt(random(1)));
      const generators = Array.from({ length: 27 }, draw);
      const cone = new ExactCone(generators, meter());
      for (const [index, target] of generators.entries()) {
        const excluded = new Uint8Array(generators.length).with(index, 1);
        const answer = await cone.decompose(
          target,
          Array.from({ length: 13 }, () => 13 + random(13)),
          excluded,
        );
        verdicts.add(answer.inside);
        const used = answer.inside
          ? answer.support.map((at) => generators[at])
          : generators.toSpliced(index, 1);
        if (!answer.inside) {
          assert.ok(
            dot(answer.separator, target) < 0n && used.every((each) => dot(answer.separator, each) >= 0n),
          );
          continue;
        }
        const simplex = new Simplex(new RowTable(used), target, 'fixed', meter());
        assert.equal(await simplex.separate([]), undefined);
        assert.ok(simplex.support.length === used.length && !answer.support.includes(index));
      }
    }
    assert.equal(verdicts.size, 2);
  });
});

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { absolute, isZero, primitive } from '../../../engine/linear/integers';
import { formatRational, rational, type Rational } from '../../../engine/linear/rational';
import { generate } from '../../../engine/generate/generate';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import { forAll, generatorsOf, H, inForm, polyhedra, randomPolytope, V } from './samples';
import { convert, volume } from '../runs';

/** Lasserre's recursion on the inequalities of a bounded set, with no vertices and nothing remembered. */
function lasserre(input: readonly (readonly bigint[])[], variables: number): Rational {
  if (input.some((row) => row[0] < 0n && isZero(row.slice(1)))) return rational(0n);
  if (variables === 0) return rational(1n);
  const rows = [...new Map(input.map(primitive).map((row) => [row.join(), row])).values()];
  let sum = rational(0n);
  for (const facet of rows) {
    const column = facet.findLastIndex((entry) => entry !== 0n);
    if (column < 1) continue;
    const pivot = absolute(facet[column]);
    const onFacet = rows.map((row) =>
      row
        .map((entry, at) => entry * pivot - (row[column] * facet[at] * pivot) / facet[column])
        .toSpliced(column, 1),
    );
    const base = lasserre(onFacet, variables - 1);
    const denominator = base.denominator * pivot * BigInt(variables);
    sum = rational(
      sum.numerator * denominator + facet[0] * base.numerator * sum.denominator,
      sum.denominator * denominator,
    );
  }
  return sum;
}

async function fraction(polyhedron: Polyhedron) {
  return formatRational((await volume(polyhedron)).value!);
}

describe('volume', () => {
  it('names empty, flat and unbounded sets, and measures the rest as Lasserre does', () =>
    forAll(polyhedra(), 300, async (input) => {
      const { dimension } = await convert(input);
      const bounded = (await generatorsOf(input)).every((generator) => generator[0] > 0n);
      const kind =
        dimension < 0 ? 'empty' : dimension < input.variables ? 'flat' : bounded ? 'solid' : 'unbounded';
      const { rows } = await inForm('H', input);
      const value =
        kind === 'solid' ? lasserre(rows, dimension) : kind === 'unbounded' ? undefined : rational(0n);
      assert.deepEqual(await volume(input), { kind, value, dimension, bounded });
    }));

  it('is the same from either description of a polytope', () =>
    forAll(
      fc.tuple(
        fc.integer({ min: 2, max: 4 }),
        fc.constantFrom(1, 3, 10 ** 9),
        fc.integer({ min: 1, max: 10 ** 6 }),
      ),
      25,
      async ([variables, size, seed]) => {
        const input = randomPolytope('H', variables, 5, size, seed);
        const expected = formatRational(lasserre(input.rows, variables));
        assert.deepEqual(
          [await fraction(input), await fraction(await inForm('V', input))],
          [expected, expected],
        );
      },
    ));

  it('knows the classical values', async () => {
    assert.equal(await fraction(generate({ family: 'cube', size: 60 })), `${2n ** 60n}`);
    assert.equal(await fraction(await inForm('V', generate({ family: 'cube', size: 9 }))), '512');
    assert.equal(
      await fraction(generate({ family: 'cross', size: 8 })),
      formatRational(rational(256n, 40320n)),
    );
    assert.equal(
      await fraction(
        V([
          [2, -1],
          [1, 4],
          [1, 0],
        ]),
      ),
      '9/2',
    );
  });

  it('measures the sheared 12-cube and the permutahedron on 7 letters without triangulating them', async () => {
    const cube = generate({ family: 'cube', size: 12 });
    const sheared = cube.rows.map((row) =>
      row.map((entry, column) => (column > 1 ? entry + row[column - 1] : entry)),
    );
    assert.equal(await fraction(H(sheared)), '4096');
    const { rows } = await inForm('V', generate({ family: 'permutahedron', size: 7 }));
    assert.equal(await fraction(V(rows.map((row) => row.slice(0, 7)))), `${7 ** 5}`);
  });

  it('stays exact when floating point is asked for', async () => {
    assert.deepEqual(
      (
        await volume(
          H([
            [0, 1, 0],
            [0, 0, 1],
            [1, -3, -7],
          ]),
          { arithmetic: 'float' },
        )
      ).value,
      rational(1n, 42n),
    );
  });
});

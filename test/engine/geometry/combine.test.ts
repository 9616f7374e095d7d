import assert from 'node:assert/strict';
import fc from 'fast-check';
import { convert, hull, intersect, minimize, sum, volume } from '../../../engine';
import { negated, unitVector } from '../../../engine/linear/integers';
import { project } from '../runs';
import { forAll, generatorsOf, H, inForm, isSameSet, polyhedra, satisfies, V } from './samples';

const pairs = fc.integer({ min: 1, max: 3 }).chain((count) => fc.tuple(polyhedra(count), polyhedra(count)));
const isMinimal = async (set) => (await minimize(set)).removed.length === 0;

describe('sets made from several', () => {
  it('adds as the projection of { (x + y, y) } does', () =>
    forAll(pairs, 40, async (sets) => {
      const [first, second] = await Promise.all(sets.map((set) => inForm('H', set)));
      const { variables } = first;
      const zeros = Array(variables).fill(0n);
      const rows = [
        ...first.rows.map((row) => [...row, ...negated(row.slice(1))]),
        ...second.rows.map(([constant, ...normal]) => [constant, ...zeros, ...normal]),
      ];
      const linearity = [...first.linearity, ...second.linearity.map((row) => row + first.rows.length)];
      const graph = { representation: 'H', variables: 2 * variables, rows, linearity };
      const expected = await project(graph, { keep: [...zeros.keys()] });
      const found = await sum(sets);
      assert.ok(await isSameSet(found.polyhedron, expected.polyhedron));
      assert.equal(found.dimension, expected.dimension);
      assert.ok(await isMinimal(found.polyhedron));
    }));

  it('intersects to the points that both hold', () =>
    forAll(pairs, 40, async (sets) => {
      const { polyhedron } = await intersect(sets);
      const both = await Promise.all(sets.map((set) => inForm('H', set)));
      const candidates = (await Promise.all([...sets, polyhedron].map(generatorsOf))).flat();
      for (const point of [...candidates, unitVector(polyhedron.variables + 1, 0)].filter(([t]) => t > 0n))
        assert.equal(
          satisfies(polyhedron, point),
          both.every((set) => satisfies(set, point)),
        );
    }));

  it('takes the hull of all their generators', () =>
    forAll(pairs, 40, async (sets) => {
      const rows = (await Promise.all(sets.map(generatorsOf))).flat();
      const { polyhedron } = await hull(sets);
      assert.ok(
        await isSameSet(polyhedron, {
          representation: 'V',
          variables: sets[0].variables,
          rows,
          linearity: [],
        }),
      );
      assert.ok(await isMinimal(polyhedron));
    }));

  it('adds three segments to a hexagon, in order round it', async () => {
    const segments = [
      [1, 0],
      [0, 1],
      [1, 1],
    ].map((end) =>
      V([
        [1, 0, 0],
        [1, ...end],
      ]),
    );
    const { polyhedron } = await sum(segments);
    assert.deepEqual((await volume(polyhedron)).value, { numerator: 3n, denominator: 1n });
    const steps = polyhedron.rows.map((row, at) =>
      row.map((entry, column) => entry - polyhedron.rows.at(at - 1)[column]),
    );
    assert.ok(steps.flat().every((entry) => entry * entry <= 1n));
  });

  it('matches variables by name, and refuses other names', async () => {
    const wide = {
      ...H([
        [0, 1, 0],
        [0, 0, 1],
        [5, -1, 0],
        [1, 0, -1],
      ]),
      names: ['wheat', 'rye'],
    };
    const { polyhedron } = await intersect([wide, { ...H([[2, 0, -1]]), names: ['rye', 'wheat'] }]);
    assert.deepEqual(polyhedron.names, ['wheat', 'rye']);
    assert.ok((await convert(polyhedron)).toPolyhedron().rows.some((row) => row.join() === '1,2,1'));
    await assert.rejects(
      hull([wide, { ...wide, names: ['wheat', 'oats'] }]),
      /set 1 has \(wheat, rye\) and set 2 has \(wheat, oats\)/,
    );
    await assert.rejects(sum([H([[1, 1]]), H([[1, 1, 1]])]), /set 1 has 1 variable and set 2 has 2/);
  });
});

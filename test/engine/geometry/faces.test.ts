import assert from 'node:assert/strict';
import { convert, faces, generate, minimize } from '../../../engine';
import { Echelon } from '../../../engine/linear/echelon';
import { dot } from '../../../engine/linear/integers';
import { forAll, H, inForm, polyhedra, V } from './samples';

/** Every intersection of facets that holds a point, with its dimension. */
async function byBruteForce(polyhedron, generators) {
  const { rows } = await inForm('H', polyhedron);
  const { rows: minimal, linearity } = (await minimize(await inForm('V', polyhedron))).polyhedron;
  const all = new Map([['all', minimal.slice(linearity.length)]]);
  for (const face of all.values()) {
    for (const row of rows) {
      const part = face.filter((generator) => dot(row, generator) === 0n);
      if (part.length < face.length && part.some(([t]) => t > 0n)) all.set(part.join(';'), part);
    }
  }
  const tightOn = (face) => rows.map((row) => Number(face.every((each) => dot(row, each) === 0n))).join('');
  return {
    expected: [...all.values()].map((face) => ({
      tight: tightOn(face),
      size: face.length,
      dimension:
        new Echelon(polyhedron.variables + 1, [...face, ...minimal.slice(0, linearity.length)]).rank - 1,
    })),
    describe: (face) => `${tightOn(face.map((index) => generators[index]))} ${face.length}`,
  };
}

async function checkAgainstBruteForce(polyhedron) {
  const { dimension, fVector, generators } = await faces(polyhedron);
  if (dimension < 0) return assert.deepEqual(fVector, []);
  const { expected, describe } = await byBruteForce(polyhedron, generators);
  for (let listed = 0; listed <= dimension; listed++) {
    const wanted = expected
      .filter((face) => face.dimension === listed)
      .map(({ tight, size }) => `${tight} ${size}`);
    assert.deepEqual(
      (await faces(polyhedron, { dimension: listed })).faces.map(describe).sort(),
      wanted.sort(),
    );
    if (listed < dimension) assert.equal(fVector[listed], wanted.length);
  }
}

describe('faces', () => {
  it('are those that brute force finds', () => forAll(polyhedra(), 80, checkAgainstBruteForce));

  it('are those too of a degenerate polytope, from either side', async () => {
    const cut = generate({ family: 'cut-polytope', size: 4 });
    await checkAgainstBruteForce(cut);
    await checkAgainstBruteForce((await convert(cut)).toPolyhedron());
  });

  it('gives the known f-vectors', async () => {
    const cube = [128, 448, 672, 560, 280, 84, 14];
    assert.deepEqual((await faces(generate({ family: 'cube', size: 7 }))).fVector, cube);
    assert.deepEqual((await faces(generate({ family: 'cross', size: 7 }))).fVector, cube.toReversed());
    assert.deepEqual((await faces(V([[1, 2, 3]]))).fVector, [1]);
    assert.deepEqual(
      (
        await faces(
          H([
            [0, 1, 0, 0],
            [0, 0, 1, 0],
          ]),
        )
      ).fVector,
      [0, 1, 2],
    );
  });

  it('walks faces with too many rays for sets of bits', async () => {
    const n = 500;
    const polygon = Array.from({ length: n }, (_, x) => [x, x * x]);
    const prism = [0, 1].flatMap((z) => polygon.map((point) => [1, ...point, z, 0]));
    const pyramid = V([...prism, [1, 0, 0, 0, 1]]);
    assert.deepEqual((await faces(pyramid)).fVector, [2 * n + 1, 5 * n, 4 * n + 2, n + 3]);
  });

  it('refuses a dimension that no face has', () =>
    assert.rejects(
      faces(
        V([
          [1, 0],
          [1, 1],
        ]),
        { dimension: 2 },
      ),
      /dimension 1, so no face has dimension 2/,
    ));
});

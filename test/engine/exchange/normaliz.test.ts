import assert from 'node:assert/strict';
import { answer, reading } from './model-reading';

describe('Normaliz input', () => {
  const TRIANGLE = '3 1 0 0 0 1 0 -2 -5 10';

  it('adds nothing for a matrix without rows', async () => {
    for (const type of ['vertices', 'cone', 'subspace', 'lattice', 'equations'])
      assert.match(
        await answer('volume', `amb_space 2 ${type} 0 inhom_inequalities ${TRIANGLE}`, 'a.in'),
        /^5\n/,
      );
  });

  it('warns of a grading, and its advice gives the slice', async () => {
    const text = `amb_space 3 inequalities ${TRIANGLE}\ngrading 0 0 1 Volume`;
    const { rows, warnings } = reading(text);
    assert.equal(rows, 'x₁ ≥ 0; x₂ ≥ 0; 2x₁ + 5x₂ − 10x₃ ≤ 0');
    const [, advice] = /^2:1: The grading .* write "(.*?)" in its place/.exec(warnings.join())!;
    const vertices = (await answer('compute', text.replace('grading 0 0 1', advice), 'a.in')).match(
      /^[01] .*/gm,
    );
    assert.deepEqual(vertices?.sort(), ['1 0 0 1', '1 0 2 1', '1 5 0 1']);
  });

  it('cuts a polytope by homogeneous inequalities', async () => {
    const text = 'amb_space 3 polytope 3 0 0 6 0 0 6 inequalities 1 -1 0 2';
    const vertices = (await answer('compute', text, 'a.in')).match(/^1 .*/gm);
    assert.deepEqual(vertices?.sort(), ['1 0 0', '1 0 6', '1 2 0', '1 2 4']);
  });

  const RAYS = 'point (0, 0); ray (1, 0); ray (1, 3)';
  const passedOver = {
    'FVector face_codim_bound 1 expansion_degree -1 no_coord_transf hilbert_basis_rec_cone 1 1 1': /^$/,
    total_degree: /"dehomogenization 1 1"/,
    'congruences 1 1 1 2': /congruence is passed over/,
    'constraints 2 1 1 ~ 1 (2) 1 0 ~ 0 (3)': /^[^,]*congruence is passed over[^:]*$/,
    'constraints 1 symbolic x[1] ~ 1 (2);': /congruence is passed over/,
    'lattice 2 2 0 0 2': /span of the lattice/,
    'polynomial (x[1]+1)^2;': /no integral/,
    'projection_coordinates 0 1': /project --keep 2/,
    IntegerHull: /IntegerHull/,
  };
  for (const [items, warning] of Object.entries(passedOver)) {
    it(`passes over ${items}`, () => {
      const { rows, warnings } = reading(`amb_space 2 cone 2 1 0 1 3 ${items}`);
      assert.equal(rows, RAYS);
      assert.match(warnings.join(), warning);
    });
  }

  it('reads the cone of cone_and_lattice', () =>
    assert.equal(reading('amb_space 2 cone_and_lattice 2 2 0 1 3').rows, RAYS.replace('(1, 0)', '(2, 0)')));

  it('takes an infinite bound for none', () =>
    assert.equal(reading('amb_space 1 constraints 2 1 <= inf 1 >= -3').rows, '0 ≥ 0; x₁ ≥ −3'));
});

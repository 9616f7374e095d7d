import assert from 'node:assert/strict';
import { type SideFileKind } from '../../../engine/geometry/incidence/set-family';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import { H } from '../geometry/samples';
import { convert, sideFile } from '../runs';

const text = async (kind: SideFileKind, input: Polyhedron) =>
  [...(await sideFile(kind, input, await convert(input)))].join('');
const body = async (kind: SideFileKind, input: Polyhedron) =>
  (await text(kind, input))
    .split('\n')
    .slice(2, -2)
    .map((line) => line.trim());

describe('side files', () => {
  // x₁ ≥ 1 and x₂ = 0, with x₃ free and one redundant row. The output is a line, a point and a ray.
  const halfPlane = H(
    [
      [0, 0, 1, 0],
      [-1, 1, 0, 0],
      [0, 1, 0, 0],
    ],
    [0],
  );

  it('count 1 ≥ 0 as a last row, and write large sets as complements', async () => {
    assert.equal(
      await text('ecd', halfPlane),
      'ecd_file: Incidence of generators and inequalities\nbegin\n  3    4\n 1 -4 : \n 2 2 : 1 2 \n 3 2 : 1 4 \nend\n',
    );
    assert.deepEqual(await body('icd', halfPlane), ['4    3', '1 -3 :', '2 -2 : 3', '3 1 : 1', '4 -2 : 2']);
  });

  it('give linearity rows the neighbours that cddlib does', async () => {
    assert.deepEqual(await body('ead', halfPlane), ['3    3', '1 -3 :', '2 -2 : 2', '3 -2 : 3']);
    assert.deepEqual(await body('iad', halfPlane), [
      '4    4',
      '1 2 : 2 4',
      '2 2 : 1 4',
      '3 0 :',
      '4 2 : 1 2',
    ]);
  });

  it('have no extra row for a cone, and no neighbours for the empty set', async () => {
    assert.deepEqual(await body('ecd', H([[0, 1]])), ['2    1', '1 -1 :', '2 0 :']);
    assert.deepEqual(
      await body(
        'iad',
        H([
          [-1, 1],
          [0, -1],
        ]),
      ),
      ['3    3', '1 0 :', '2 0 :', '3 0 :'],
    );
  });
});

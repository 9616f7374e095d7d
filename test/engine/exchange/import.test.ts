import assert from 'node:assert/strict';
import { forAll, H, isSameSet, polyhedra, V } from '../geometry/samples';
import { exportLines, importText } from '../runs';

const imported = (text: string) => importText(text, 'file', undefined, {});

describe('import', () => {
  it('reads a .ieq file, whose advisory sections do not constrain', async () => {
    const text = [
      'DIM = 3\nCOMMENT\nTHE SET, for x1 <= 0\nVALID\n0 0 0\nLOWER_BOUNDS\n0 0 0\nINEQUALITIES_SECTION',
      '(  1) -3/4x1+x3 <= 5\n( 2) + x1 - 2x2 => -1/2\nx2 == 1\n\nELIMINATION_ORDER\n0 1 0\nEND\nstrong validity table :',
    ].join('\n');
    assert.deepEqual(
      await imported(text.replaceAll('\n', '\r\n')),
      H(
        [
          [20, 3, 0, -4],
          [1, 2, -4, 0],
          [-1, 0, 1, 0],
        ],
        [2],
      ),
    );
  });

  it('reads a .poi file, and implies the origin only without points', async () => {
    assert.deepEqual(
      await imported('DIM=2\nCONE_SECTION\n0 1\nCONV_SECTION\n(1) 1/2 -3\nEND'),
      V([
        [0, 0, 1],
        [2, 1, -6],
      ]),
    );
    assert.deepEqual(
      await imported('DIM=2\nCONE_SECTION\n0 1\nEND'),
      V([
        [1, 0, 0],
        [0, 0, 1],
      ]),
    );
  });

  it("reads Normaliz's polytope without its extra column", async () => {
    assert.deepEqual(
      await imported('amb_space 3 polytope 2 1/2 0.5 1 1 Volume'),
      V([
        [2, 1, 1],
        [1, 1, 1],
      ]),
    );
    assert.deepEqual(
      await imported('amb_space auto polytope [[1,2],[3,4]]'),
      V([
        [1, 1, 2],
        [1, 3, 4],
      ]),
    );
  });

  const refusals: [string, RegExp][] = [
    ['H-representation', /holds no polyhedron/],
    ['DIM = 2\nCONV_SECTION\n1 2', /Expected a section or END/],
    ['DIM = 2\nCONV_SECTION\n1\n2 3 4\nEND', /file:3:2: Expected a number/],
    ['DIM = 2\nCONV_SECTION\n1 2 3\nEND', /file:3:5: Expected the end of the line/],
    ['DIM = 2\nINEQUALITIES_SECTION\nx3 <= 1\nEND', /"x3" is not among x1 to x2/],
    ['DIM = 2\nINEQUALITIES_SECTION\nx1 <= 1\nINTEGER_SECTION\nEND', /INTEGER_SECTION has no counterpart/],
    ['DIM = 1\nINEQUALITIES_SECTION\nx1 <= 1\nCONV_SECTION\n1\nEND', /needs either/],
    ['DIM = 99999999999\nEND', /limit/],
    ['amb_space 2\n/* a\nb */ lattice_ideal 1\n1 -1', /file:3:6: .*"lattice_ideal" has no counterpart/],
    ['amb_space 2 number_field min_poly (a^2 - 2)', /Only rational numbers/],
    ['amb_space 2 vertices 1 1 1 1 dehomogenization 0 1', /cannot stand beside an inhomogeneous/],
    ['amb_space 2 polytope 1 1 cone 1 1 1', /"polytope" cannot stand beside "cone"/],
    ['amb_space 2 hom_constraints 1 1 < 2', /cannot be strict/],
    ['amb_space 2 cone 2 1 1 1', /Expected a number/],
    ['amb_space 2 cone 1 1 1 1', /Expected an input type, but found "1"/],
    ['amb_space 2 cone [[1 2 3]]', /for dimension 3, but amb_space is 2/],
    ['amb_space auto cone [[1 2][3]]', /length 1, not 2/],
    ['amb_space 2 vertices 1 1 1 0', /denominator/],
    ['amb_space 2 cone 1 sparse 3:1;', /no column 3/],
    ['amb_space 2 cone 999999999999', /limit of [\d,]+ rows/],
    ['amb_space 9000 cone 9000000 sparse', /limit of [\d,]+ numbers/],
  ];
  for (const [text, message] of refusals) {
    it(`refuses ${JSON.stringify(text)}`, () =>
      assert.rejects(imported(text), { name: 'PolyhedraError', message }));
  }

  for (const format of ['porta', 'normaliz'] as const) {
    it(`gets the same set back from ${format}`, () =>
      forAll(polyhedra(), 150, async (polyhedron) => {
        const isSmall = polyhedron.rows.flat().every((entry) => entry ** 2n < 10n ** 6n);
        if (format === 'porta' && !isSmall) return;
        const { lines } = await exportLines(polyhedron, format, {});
        assert.ok(await isSameSet(await imported([...lines].join('\n')), polyhedron));
      }));
  }
});

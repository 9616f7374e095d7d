// Damaged models and relations give a polyhedron or an error with a place, and never a crash.
import assert from 'node:assert/strict';
import { readAny } from '../../../engine/exchange/read-any';
import { namesFault } from '../../../engine/polyhedron/names';
import { randomIntegers } from '../geometry/samples';

const SAMPLES = {
  lp: [
    '\\ a\nMax\n o: 3 x + 2.5 y + 1\nSubject To\n c: -1 <= x + y[1] <= 4\n x - y = 0\nBounds\n -inf <= x <= 3\n y free\nGeneral\n x\nBinary\n y\nEnd\n',
  ],
  mps: [
    "NAME a\nOBJSENSE\n MAX\nROWS\n N o\n L r\n E s\nCOLUMNS\n m 'MARKER' 'INTORG'\n x o 1 r 2\n y s 1e1\nRHS\n b r 4 o 1\nRANGES\n g s -2\nBOUNDS\n UP d x -1\n FR d y\nENDATA\n",
    'NAME\nROWS\n N  O\n G  A ROW\nCOLUMNS\n    MY X      O                  1.0   A ROW               2\nRHS\n              A ROW               4\nENDATA\n',
  ],
  panda: [
    'DIM=2\nNames\nx y\nMaps\ny x\n-x+1 -y+1\nEquations\nx + y = 1\nReduced Inequalities\n-2x <= 0\n1 0 -3\n',
    'Names:\na b\nMaps:\nb a\nReduced Vertices:\n1/2 0\nRays:\n1 1\nEND\n',
  ],
  porta: [
    'DIM = 2\nVALID\n0 0\nINEQUALITIES_SECTION\n(1) -3/4x1+x2 <= 5\nx2 == 1\nEND\n',
    'DIM = 2\nCONV_SECTION\n1 2\nCONE_SECTION\n0 1\nEND\n',
  ],
  normaliz: [
    'amb_space 2 /* a */ cone 2 1 0 1 3 vertices [[1 1 2]] open_facets 1 0 grading unit_vector 1 face_codim_bound 1',
    'amb_space 3 polytope 1 1 2 signs sparse 1:1; lattice unit_matrix hom_constraints 1 1 1 <= 2',
    'amb_space 2 constraints 2 symbolic x[1] < 2 ; x[2] ~ 1 (2) ; offset 1 1 equations transpose 1 1 1',
    '2 2 1 0 1 2 cone 1 2 0 1 dehomogenization 1 1 1 rees_algebra',
  ],
  inequalities: ['# a\n0 <= x(1) <= inf; x[2], x_{3} >= -1/2\n2 * (x1 - 1e1 x2) = x₃ / 3\n'],
};
const INTRUDERS = [
  '0',
  '-1',
  '1/0',
  'inf',
  '-inf',
  'nan',
  '1e99999',
  '99999999999',
  '[',
  ']',
  '(',
  ';',
  '\n',
  '=',
  '\u202e',
  'constructor',
  '',
];

describe('fuzzing the readers of models', () => {
  for (const [from, samples] of Object.entries(SAMPLES)) {
    it(`never crashes on ${from}`, () => {
      const random = randomIntegers(2012);
      const below = (count: number) => (random(10_000) + 10_000) % count;
      const outcomes = new Set();
      for (let round = 0; round < Number(process.env.SAMPLES ?? 600); round++) {
        const pieces = samples[round % samples.length].split(/(\s+)/);
        for (let changes = 1 + below(3); changes > 0; changes--) {
          const piece = below(2) === 0 ? pieces[below(pieces.length)] : INTRUDERS[below(INTRUDERS.length)];
          pieces.splice(below(pieces.length), below(3), piece);
        }
        const text = pieces.join('');
        const { blocks, findings } = readAny({ name: 'file', text, from });
        const errors = findings.filter(({ severity }) => severity === 'error');
        assert.equal(blocks.length + errors.length, 1, text);
        for (const { message } of findings) assert.doesNotMatch(message, /undefined|\[object|\u202e/, text);
        outcomes.add(blocks.length);
        if (blocks.length === 0) continue;
        const { variables, names, rows } = blocks[0].polyhedron;
        assert.equal(names && namesFault(names, variables), undefined, text);
        assert.ok(
          rows.every(
            (row) => row.length === variables + 1 && row.every((entry) => typeof entry === 'bigint'),
          ),
          text,
        );
      }
      assert.equal(outcomes.size, 2);
    }).timeout(0);
  }
});

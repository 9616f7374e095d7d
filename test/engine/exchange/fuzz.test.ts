import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PolyhedraError } from '../../../engine/errors';
import { readAny } from '../../../engine/exchange/read-any';
import { READERS } from '../../../engine/exchange/readers';
import { checkedPolyhedron } from '../../../engine/library/validate';

// A longer search: FUZZ_RUNS=100000 FUZZ_SEED=2 npx mocha --timeout 0 test/engine/exchange/fuzz.test.ts
const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 400), seed: Number(process.env.FUZZ_SEED ?? 1) };

const SAMPLES = {
  normaliz: [
    'amb_space 2 /* a */ cone 2 1 0 1 3 vertices [[1 1 2]] open_facets 1 0 grading unit_vector 1 face_codim_bound 1',
    'amb_space 3 polytope 1 1 2 signs sparse 1:1; lattice unit_matrix hom_constraints 1 1 1 <= 2',
    'amb_space 2 constraints 2 symbolic x[1] < 2 ; x[2] ~ 1 (2) ; offset 1 1 equations transpose 1 1 1',
    '2 2 1 0 1 2 cone 1 2 0 1 dehomogenization 1 1 1 rees_algebra',

    'amb_space 3\ncone 2\n1 0 1\n0 1/2 1\ninequalities 1 sparse\n1:1;\ngrading\n0 0 1\nVolume',
    'amb_space 2 constraints 1 symbolic x[1] + 2x[2] <= 4; vertices [[0,0,1]]',
  ],
  panda: [
    'DIM=2\nNames\nx y\nMaps\ny x\n-x+1 -y+1\nEquations\nx + y = 1\nReduced Inequalities\n-2x <= 0\n1 0 -3\n',
    'Names:\na b\nMaps:\nb a\nReduced Vertices:\n1/2 0\nRays:\n1 1\nEND\n',

    'Names:\na b\nMaps:\nb a\nInequalities:\na + b <= 1\n-a <= 0\n-b <= 0\n',
    'Names:\na b\nVertices:\n0 0\n1 2\nRays:\n1 1\n',
  ],
  porta: [
    'DIM = 2\nVALID\n0 0\nINEQUALITIES_SECTION\n(1) -3/4x1+x2 <= 5\nx2 == 1\nEND\n',
    'DIM = 2\nCONV_SECTION\n1 2\nCONE_SECTION\n0 1\nEND\n',

    'DIM = 2\nINEQUALITIES_SECTION\n(1) x1 - 1/2x2 <= 5\nEND',
    'DIM = 2\nCONV_SECTION\n0 1\nCONE_SECTION\n1 1\nEND',
  ],
  mps: [
    "NAME a\nOBJSENSE\n MAX\nROWS\n N o\n L r\n E s\nCOLUMNS\n m 'MARKER' 'INTORG'\n x o 1 r 2\n y s 1e1\nRHS\n b r 4 o 1\nRANGES\n g s -2\nBOUNDS\n UP d x -1\n FR d y\nENDATA\n",
    'NAME\nROWS\n N  O\n G  A ROW\nCOLUMNS\n    MY X      O                  1.0   A ROW               2\nRHS\n              A ROW               4\nENDATA\n',

    'NAME a\nROWS\n N c\n L r\n E s\nCOLUMNS\n x c 1 r 2\n y r 1 s 1\nRHS\n B r 4\nRANGES\n R r 2\nBOUNDS\n UP B x 3\n MI B y\nENDATA\n',
  ],
  lp: [
    '\\ a\nMax\n o: 3 x + 2.5 y + 1\nSubject To\n c: -1 <= x + y[1] <= 4\n x - y = 0\nBounds\n -inf <= x <= 3\n y free\nGeneral\n x\nBinary\n y\nEnd\n',

    'Maximize\n obj: 3 x + 2 y\nSubject To\n c1: x + y <= 4\nBounds\n -inf <= x <= 3\n y free\nGeneral\n x\nEnd\n',
  ],
  inequalities: [
    '# a\n0 <= x(1) <= inf; x[2], x_{3} >= -1/2\n2 * (x1 - 1e1 x2) = x₃ / 3\n',
    '2x + 3(y - 1) <= 6; x, y >= 0\n0 <= z[1] <= inf',
  ],
  json: [
    '{"representation": "V", "variables": 1, "names": ["a"], "linearity": [2], "rows": [["1", "1/2"], [0, 1]], "incidence": [[1]]}',
    '{"A": [[1, 2]], "b": [3]}',
  ],
  off: [
    'OFF\n4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 2 1\n3 0 1 3\n3 1 2 3\n3 0 3 2\n',
    '4nOFF 2\n1 0 0\n1 2 3',
  ],
  latte: ['2 3\n1 -1 0\n1 -1 -1\nlinearity 1 2\nnonnegative 1 2\n'],
  '4ti2': ['1 2\n1 -1\n'],
  qhalf: ['2 1\n1 1\n3\n2\n-1 0 0\n1 2 -9\n'],
  qhull: ['2 rbox\n3\n0 0\n2 0\n0 3\n'],
  table: [
    'Title\nname;x;y\n"a";1,5;2\nb;1.000,25;-3\nTotal;0;0\n',
    'a,b,relation,bound\n1,2,<=,3\n0,1,=,1/2\n',
    'kind\ta\npoint\t1\nray\t2\n',
    "A = [eye(2); -1 ...\n -1]; b = [1 1 inf]'; % c\nlb = zeros(2,1);\n",
    'points = np.array([[0., 1.],\n [2, 3]], dtype=float)\nrays = [(1, 0)]',
  ],
};
const PIECES = [
  ...' \n\r\t,;|*#%/.-+=<>e0129x"\'[](){}:\u00a0\u2212\ufeff\ud83d',
  '',
  '...',
  'inf',
  'nan',
  '1e9999',
  '99999999999',
  '\n0\n',
];
const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(5), fc.constantFrom(...PIECES)), { maxLength: 4 });

describe('every reader', () => {
  for (const from of Object.keys(READERS)) {
    it(`${from} gives a sound polyhedron or a placed error, whatever the damage`, () => {
      for (const text of SAMPLES[from])
        assert.equal(readAny({ name: 'a', text, from } as never).blocks.length, 1, text);
      const options = fc.constantFrom(
        { from },
        { from },
        {},
        { rows: 'points' },
        { from, rows: 'inequalities' },
        { rhs: { name: 'b', text: '1 2' } },
      );
      const property = fc.property(
        fc.constantFrom<string>(...SAMPLES[from]),
        edits,
        options,
        (sample, changes, chosen) => {
          const text = changes.reduce((sofar, [place, cut, piece]) => {
            const at = place % (sofar.length + 1);
            return sofar.slice(0, at) + piece + sofar.slice(at + cut);
          }, sample);
          let file;
          try {
            file = readAny({ name: 'a', text, ...chosen } as never);
          } catch (error) {
            if (error instanceof PolyhedraError && error.kind === 'usage' && 'rhs' in chosen) return;
            throw new Error(`${JSON.stringify(text)}: ${(error as Error).stack}`, { cause: error });
          }
          const shown = JSON.stringify(text);
          const polyhedron = file.blocks[0]?.polyhedron;
          if (polyhedron) checkedPolyhedron(polyhedron);
          assert.equal(
            !polyhedron,
            file.findings.some(({ severity }) => severity === 'error'),
            shown,
          );
          for (const { range, message } of file.findings) {
            assert.ok(range.start.character >= 0 && range.end.character >= 0, shown);
            assert.doesNotMatch(message, /undefined|NaN|\[object/, shown);
          }
        },
      );
      fc.assert(property, RUNS);
    });
  }
});

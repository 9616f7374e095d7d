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
    'amb_space 3\ncone 2\n1 0 1\n0 1/2 1\ninequalities 1 sparse\n1:1;\ngrading\n0 0 1\nVolume',
    'amb_space 2 constraints 1 symbolic x[1] + 2x[2] <= 4; vertices [[0,0,1]]',
  ],
  panda: [
    'Names:\na b\nMaps:\nb a\nInequalities:\na + b <= 1\n-a <= 0\n-b <= 0\n',
    'Names:\na b\nVertices:\n0 0\n1 2\nRays:\n1 1\n',
  ],
  porta: [
    'DIM = 2\nINEQUALITIES_SECTION\n(1) x1 - 1/2x2 <= 5\nEND',
    'DIM = 2\nCONV_SECTION\n0 1\nCONE_SECTION\n1 1\nEND',
  ],
  mps: [
    'NAME a\nROWS\n N c\n L r\n E s\nCOLUMNS\n x c 1 r 2\n y r 1 s 1\nRHS\n B r 4\nRANGES\n R r 2\nBOUNDS\n UP B x 3\n MI B y\nENDATA\n',
  ],
  lp: [
    'Maximize\n obj: 3 x + 2 y\nSubject To\n c1: x + y <= 4\nBounds\n -inf <= x <= 3\n y free\nGeneral\n x\nEnd\n',
  ],
  inequalities: ['2x + 3(y - 1) <= 6; x, y >= 0\n0 <= z[1] <= inf'],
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

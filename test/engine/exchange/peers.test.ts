import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { assemble } from '../../../engine/exchange/text/parts';
import { dot } from '../../../engine/linear/integers';
import { parse } from '../../../engine/format/parse';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import { block, useCommandLine } from '../cli/run-cli';
import { needs } from '../../peers/peers';
import { forAll, isEmpty, isSameSet, polyhedra, randomIntegers } from '../geometry/samples';
import { exportLines, importText, runTask } from '../runs';

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (/BadInput|Assertion/.test(`${error.stdout}${error.stderr}`)) return undefined;
    throw error;
  }
}

describe('Normaliz', () => {
  needs('normaliz');
  const { file, at } = useCommandLine();

  /** The set that Normaliz sees in a text, from the generators that it reports. */
  function setSeenIn(text: string, variables: number): Polyhedron {
    file('a.in', text);
    execFileSync('normaliz', ['-s', '-x=1', 'a.in'], { cwd: at(), stdio: 'pipe' });
    const report = readFileSync(at('a.out'), 'utf8').split('*****').at(-1)!;
    const slicer = /dehomogenization (.*)/.exec(text)?.[1].split(' ').map(BigInt);
    const section = (title: string) => {
      const [, lines = ''] = new RegExp(`\\d+ ${title}.*:\\n((?:.+\\n)*)`).exec(report) ?? [];
      const rows = lines
        .split('\n')
        .slice(0, -1)
        .map((line) => line.trim().split(/\s+/).map(BigInt));
      return rows.map((row) => [
        slicer ? dot(slicer, row) : (row[variables] ?? 0n),
        ...row.slice(0, variables),
      ]);
    };
    if (/polytope [1-9]/.test(text)) return assemble('V', variables, [], section('extreme rays'));
    const origin = [1n, ...new Array(variables).fill(0n)];
    const points = report.includes('vertices of polyhedron') ? section('vertices of polyhedron') : [origin];
    if (points.length === 0) return assemble('V', variables, [], []);
    return assemble('V', variables, section('basis elements of maximal subspace'), [
      ...points,
      ...section('extreme rays'),
    ]);
  }

  it('reads our export as the same set', () =>
    forAll(polyhedra(), 60, async (polyhedron) => {
      const { lines } = await exportLines(polyhedron, 'normaliz', {});
      assert.ok(await isSameSet(setSeenIn([...lines].join('\n'), polyhedron.variables), polyhedron));
    })).timeout(0);

  const inputs = [
    'amb_space 2 equations 1 1 -1',
    'amb_space 2 equations 1 1 -1 inequalities 0',
    'amb_space 2 inhom_equations 1 1 1 -3',
    'amb_space 2 subspace 1 1 1 equations 1 1 -1',
    'amb_space 2 vertices 2 -1 -1 1 1/2 1/2 2 equations 1 1 -1',
    'amb_space 2 cone 2 1 0 0 -1 inhom_inequalities 1 -1 1 3',
    'amb_space 2 nonnegative cone 2 1 1 -1 1',
    'amb_space 2 /* tabular */ constraints 3 1 1 <= 3 1 -0.5 >= -1 0 1 >= 0 grading 1 1',
    'amb_space 2 constraints 1 1 1 = 1',
    'amb_space 2 constraints 2 symbolic x[1] + 1/2x[2] <= 4; x[2] >= 2x[1] - 1;',
    'amb_space 3 hom_constraints 2 1 1 <= 2 1 0 = 1',
    'amb_space 2 strict_inequalities 2 1 2 -1 1',
    'amb_space 2 strict_signs 1 -1',
    'amb_space 2 signs 0 0',
    'amb_space 2 signs sparse 2:-1;',
    'amb_space 2 signs unit_vector 2',
    'amb_space 2 inequalities unit_matrix HilbertBasis',
    'amb_space 2 cone transpose 3 1 2 3 4 5 7',
    'amb_space auto cone transpose [[1 2 3][4 5 7]]',
    'amb_space auto vertices [[1, 2, 3], [0, 1, 1]] cone [[1, 0]]',
    'amb_space 3 cone 2 sparse 1:1 3:2; 2..3:1;',
    'amb_space 2 constraints 2 1/2 1/3 < 3 1 0 > -2',
    'amb_space 2 constraints 1 symbolic 1/2x[1] > 3 + x[2];',
    'amb_space 2 cone 2 2 0 1 3 open_facets 1 1',
    'amb_space 2 cone 2 1 0 1 3 vertices 1 1 1 2 open_facets 1 0',
    'amb_space 2 excluded_faces 0 equations 1 1 -1',
    'amb_space 2 polyhedron 2 1 2 3 1 0 0',
    'amb_space 3 rees_algebra 2 1 2 3 0',
    'amb_space 2 extreme_rays 2 1 0 1 3 support_hyperplanes 2 0 1 3 -1',
    '2 2 1 0 1 2 integral_closure',
    '2 2 1 0 1 2 inequalities 1 3 1 1 -2 inhom_equations',
  ];
  for (const text of inputs) {
    it(`agrees with us about "${text}"`, async () => {
      const ours = await importText(text, 'a.in', undefined, {});
      assert.ok(await isSameSet(ours, setSeenIn(text, ours.variables)));
    });
  }

  /** The columns that each type has beyond the dimension. A vector has no count. */
  const MATRICES = {
    cone: 0,
    cone_and_lattice: 0,
    subspace: 0,
    vertices: 1,
    polytope: -1,
    inequalities: 0,
    equations: 0,
    inhom_inequalities: 1,
    inhom_equations: 1,
    strict_inequalities: 0,
    excluded_faces: 0,
    inhom_excluded_faces: 1,
    lattice: 0,
    saturation: 0,
    congruences: 1,
  };
  const VECTORS = ['signs', 'strict_signs', 'offset', 'dehomogenization'];

  function mixture(seed: number): string {
    const random = randomIntegers(seed * 7919);
    const below = (count: number) => (random(500) + 500) % count;
    const types = [...Object.keys(MATRICES), ...VECTORS, 'nonnegative'];
    const item = (type: string) => {
      if (type === 'nonnegative') return type;
      if (VECTORS.includes(type)) return `${type} 1 ${random(1)} ${random(1)}`;
      const row = () =>
        Array.from({ length: 3 + MATRICES[type] }, (_, at) =>
          at === 3 && !type.startsWith('inhom') ? 1 + below(3) : random(3),
        ).join(' ');
      const rows = Array.from({ length: below(/equations|subspace/.test(type) ? 2 : 5) }, row);
      return `${type} ${rows.length} ${rows.join('  ')}`;
    };
    const chosen = new Set(Array.from({ length: 2 + below(2) }, () => types[below(types.length)]));
    return ['amb_space 3', ...[...chosen].map(item)].join('\n');
  }

  it('agrees with us about seeded mixtures of input types', async () => {
    const count = Number(process.env.SAMPLES ?? 60);
    let compared = 0;
    for (let seed = 1; seed <= count; seed++) {
      const text = mixture(seed);
      const theirs = attempt(() => setSeenIn(text, /polytope [1-9]/.test(text) ? 2 : 3));
      // Normaliz refuses some mixtures, and stops at a few.
      if (!theirs) continue;
      assert.ok(await isSameSet(await importText(text, 'a.in', undefined, {}), theirs), text);
      compared++;
    }
    assert.ok(compared > count / 2, `${compared}`);
  }).timeout(0);
});

describe('cddlib and lrs', () => {
  needs('cddexec_gmp');
  needs('lrs');
  const source = (text: string, name = 'a.ine') => ({ name, text });
  const flat = source(block('H', ['0 1 0 0', '0 -1 0 0', '1/2 0 -1 0', '0 0 1 0', '9 0 -1 0']));
  const tasks = [
    { operation: 'compute', source: flat },
    { operation: 'compute', source: source(block('V', ['1 1/2 0', '1 0 1/3'])) },
    { operation: 'minimize', source: flat },
    { operation: 'project', source: flat, keep: [2, 1] },
    { operation: 'generate', family: 'permutahedron', size: 4 },
    { operation: 'generate', family: 'cut-cone', size: 4 },
    { operation: 'generate', family: 'sphere', size: 9, dimension: 3 },
    { operation: 'inequalities', text: ['begin + linearity + hull <= 1; begin, linearity, hull >= 0'] },
    {
      operation: 'import',
      source: source('amb_space 2 signs 1 -1', 'the V-representation\nhull linearity 1 1 begin'),
    },
    {
      operation: 'import',
      source: source('amb_space 2 signs 1 -1', `${'long '.repeat(15)}hull V-representation`),
    },
  ];
  for (const [index, task] of tasks.entries()) {
    it(`read the answer of ${task.operation} (${index + 1}) as we mean it`, async () => {
      const input = Buffer.concat([...(await runTask(task)).chunks]);
      const meant = parse(input.toString()).blocks[0].polyhedron!;
      assert.ok(!(await isEmpty(meant)));
      for (const [program, ...words] of [['lrs'], ['cddexec_gmp', '--rep']]) {
        const other = parse(execFileSync(program, words, { input, encoding: 'utf8', stdio: 'pipe' }))
          .blocks[0].polyhedron!;
        assert.notEqual(other.representation, meant.representation, program);
        assert.ok(await isSameSet(other, meant), program);
      }
    });
  }
});

import assert from 'node:assert/strict';
import * as library from '../../../engine';
import { rowsOf } from '../../samples';
import { block } from '../cli/run-cli';

const { adjacency, convert, generate, incidence, optimize, parse, project, read, verify, volume, write } =
  library;
const TEXT = block('H', ['0 1 0', '0 0 1', '6 -2 -3']);
const triangle = read(TEXT);

describe('the library', () => {
  it('exports these names, and no others', () => {
    assert.equal(
      Object.keys(library).sort().join(' '),
      'PolyhedraError adjacency center check convert delaunay exportTo faces fromArrays fromInequalities generate ' +
        'hull importFrom incidence intersect minimize optimize orbits parse project read sum verify volume ' +
        'voronoi write writeChunks',
    );
  });

  it('parses, converts and writes, there and back', async () => {
    const vertices = await convert(parse(Buffer.from(TEXT, 'utf16le')).blocks[0].polyhedron!);
    assert.deepEqual(rowsOf(write(vertices)), ['1 0 0', '1 0 2', '1 3 0']);
    assert.deepEqual(rowsOf(write(await convert(vertices))), rowsOf(TEXT));
    assert.deepEqual(await verify(vertices, triangle), { same: true });
  });

  it('gives faults as findings from parse, and throws them from read', () => {
    const faulty = TEXT.replace('-3', 'x');
    const { blocks, findings } = parse(faulty);
    assert.deepEqual([blocks[0].polyhedron, findings.map(({ code }) => code)], [undefined, ['bad-number']]);
    assert.throws(
      () => read(faulty),
      (error) => error instanceof library.PolyhedraError && error.kind === 'input',
    );
  });

  it('answers the other questions', async () => {
    const vertices = await convert(triangle);
    assert.deepEqual((await volume(vertices)).value, { numerator: 3n, denominator: 1n });
    assert.deepEqual((await project(triangle, { keep: [1] })).kept, [1]);
    assert.deepEqual(await optimize(triangle, { maximize: [1, '0.5', 0n] }), {
      kind: 'optimal',
      value: { numerator: 5n, denominator: 2n },
      point: [1n, 3n, 0n],
      tight: [1, 2],
      unique: true,
      multipliers: [
        { row: 1, value: { numerator: 3n, denominator: 4n } },
        { row: 2, value: { numerator: 1n, denominator: 4n } },
      ],
    });
    const { face } = await optimize(triangle, { minimize: [0, 1, 0] }, { all: true });
    assert.deepEqual(face.rows.map(String).sort(), ['1,0,0', '1,0,2']);
    assert.deepEqual(
      (await incidence(vertices)).input.map((set) => set.length),
      [2, 2, 2],
    );
    assert.deepEqual(await adjacency(vertices, 'input'), [
      [1, 2],
      [0, 2],
      [0, 1],
    ]);
  });

  it('can be cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await assert.rejects(convert(generate({ family: 'cut-cone', size: 9 }), options), { kind: 'cancelled' });
    await assert.rejects(convert(triangle, options), { kind: 'cancelled' });
  });

  // JavaScript callers have no compiler to stop them.
  const loose = library as Record<string, (...values: unknown[]) => unknown>;
  const misuses: [string, unknown[], RegExp][] = [
    ['parse', [undefined], /string or as bytes/],
    ['read', [TEXT, { block: 1 }], /no block 1/],
    ['convert', [undefined], /Expected a polyhedron/],
    ['convert', [parse(TEXT)], /not a parsed file/],
    ['write', [Promise.resolve(triangle)], /await/],
    ['convert', [{ ...triangle, rows: [[0, 1, 0]] }], /rows\[0\] must be an array of bigint/],
    ['convert', [{ ...triangle, rows: [[0n, 1n]] }], /rows\[0\] has 2 entries, and needs 3/],
    ['convert', [{ ...triangle, rows: [new Array(3)] }], /array of bigint/],
    ['convert', [{ ...triangle, linearity: [3] }], /linearity/],
    ['convert', [{ ...triangle, representation: 'V', rows: [[-1n, 0n, 0n]] }], /neither a point nor a ray/],
    ['convert', [triangle, { thread: 2 }], /Unknown option "thread"/],
    ['convert', [triangle, { threads: 0 }], /threads must be/],
    ['convert', [triangle, { engine: 'mplrs', mplrs: { launcherArguments: '-n 4' } }], /array of strings/],
    ['volume', [triangle, { arithmetic: 'float' }], /Only convert/],
    ['project', [triangle, { keep: [0], eliminate: [1] }], /either/],
    ['optimize', [triangle, { maximize: [0, 0.1, 1] }], /a string such as/],
    ['optimize', [triangle, { maximize: [1, 1] }], /3 coefficients/],
    ['incidence', [triangle], /result of convert/],
    ['exportTo', [triangle, 'stl'], /one of normaliz/],
    ['write', [triangle, 'a comment'], /array of strings/],
  ];
  for (const [name, values, message] of misuses) {
    it(`refuses a misuse of ${name}: ${message.source}`, () =>
      assert.rejects(async () => loose[name](...values), { kind: 'usage', message }));
  }
});

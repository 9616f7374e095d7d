import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import * as engine from 'vscode-polyhedra/engine';
import { onPosix, useCommandLine } from '../engine/cli/run-cli';
import { assertKept, meaningOf, some, STATISTICS, TRIANGLE_VERTICES } from './compare';
import { example, EXPORTS, FAMILIES, IMPORTS, mockMplrs, VARIANTS } from './released';

const { adjacency, check, convert, exportTo, fromInequalities, generate, importFrom, incidence } = engine;
const { minimize, optimize, parse, PolyhedraError, project, read, verify, volume, write, writeChunks } =
  engine;

const polyhedron = (name: string) => read(example(name));
const rowsOf = (source) => meaningOf(write(source)).rows;
const fraction = (numerator: bigint, denominator = 1n) => ({ numerator, denominator });
const failure = (kind: string) => (error) =>
  error instanceof PolyhedraError && error instanceof Error && error.kind === kind;

const TRIANGLE = {
  representation: 'H',
  variables: 2,
  rows: [
    [0n, 1n, 0n],
    [0n, 0n, 1n],
    [6n, -2n, -3n],
  ],
  linearity: [],
};
const POSITION = { line: some('number'), character: some('number') };
const RANGE = { start: POSITION, end: POSITION };

describe('the released library', () => {
  it('still compiles a program written against its types', () => {
    const flags = '--ignoreConfig --noEmit --strict --module node16 --target es2023 --skipDefaultLibCheck';
    const words = [
      require.resolve('typescript/bin/tsc'),
      ...flags.split(' '),
      path.join(__dirname, 'program.mts'),
    ];
    const { status, stdout } = spawnSync(process.execPath, words, { encoding: 'utf8' });
    assert.deepEqual([stdout, status], ['', 0]);
  });

  it('reads strings and bytes, by file name and block', () => {
    const two = example('cube.ine') + example('triangle.ine');
    assertKept(read(Buffer.from(`\ufeff${two}`, 'utf16le'), { block: 1 }), TRIANGLE);
    const unnamed = 'begin\n1 2 integer\n1 5\nend\n';
    assert.equal(read(unnamed, { fileName: 'a.ext' }).representation, 'V');
    assertKept(parse(new TextEncoder().encode(unnamed), { fileName: 'a.ext' }).blocks, [
      { range: RANGE, polyhedron: { representation: 'V' } },
    ]);
    assertKept(parse(example('triangle.ine').replace('3 3', '2 3')), {
      blocks: [{ range: RANGE, polyhedron: undefined }],
      findings: [
        {
          code: 'row-count',
          severity: 'error',
          message: some('string'),
          range: RANGE,
          fixes: [{ title: some('string'), edits: [{ range: RANGE, newText: '3' }] }],
        },
      ],
    });
  });

  it('checks', async () => {
    assertKept(await check(example('workshop.ine'), { fileName: 'a.ine' }), [
      { code: 'redundant-row', unnecessary: true },
    ]);
    const related = Array(3).fill({ range: RANGE, message: some('string') });
    assertKept(await check(Buffer.from(example('empty.ine'))), [{ code: 'empty', related }]);
  });

  it('writes polyhedra and conversions, with comments', async () => {
    for (const source of [TRIANGLE, await convert(TRIANGLE)]) {
      assert.match(write(source, ['mine']), /^\* mine$/m);
      assert.equal(Buffer.concat([...writeChunks(source, ['mine'])]).toString(), write(source, ['mine']));
      assert.equal(Buffer.concat([...writeChunks(source)]).toString(), write(source));
    }
  });

  it('exports, imports, generates and reads relations', async () => {
    for (const [format, expected] of Object.entries(EXPORTS))
      assert.match(await exportTo(polyhedron('cube.ine'), format), expected);
    for (const [format, text] of Object.entries(IMPORTS)) {
      assert.deepEqual(rowsOf(await importFrom(text, format)), ['1 0', '1 2']);
      assert.deepEqual(rowsOf(await importFrom(Buffer.from(text))), ['1 0', '1 2']);
    }
    for (const [recipe, representation, count, variables] of FAMILIES) {
      assertKept(generate(recipe), { representation, variables, rows: (rows) => rows.length === count });
    }
    assertKept(fromInequalities('x, y >= 0; 2x + 3y <= 6'), { polyhedron: TRIANGLE, names: ['x', 'y'] });
  });

  it('generates the same points from a seed', () => {
    assert.deepEqual(rowsOf(generate({ family: 'sphere', size: 3, dimension: 2, seed: 7, radius: 100 })), [
      '1 -4 -100',
      '1 100 -6',
      '1 87 -49',
    ]);
  });

  it('converts', async () => {
    const conversion = await convert(TRIANGLE, { order: 'minindex', engine: 'builtin' });
    const rows = [
      [1n, 0n, 0n],
      [1n, 3n, 0n],
      [1n, 0n, 2n],
    ];
    const counts = { variables: 2, rowCount: 3, linearityCount: 0, pointCount: 3, dimension: 2 };
    assertKept(conversion, {
      representation: 'V',
      ...counts,
      isWholeSpace: false,
      tolerance: undefined,
      statistics: STATISTICS,
    });
    assertKept(conversion.toPolyhedron(), { representation: 'V', variables: 2, rows, linearity: [] });
    assert.deepEqual(conversion.row(2), rows[2]);
    assert.equal(Buffer.concat([...conversion.rowText()]).toString(), '1 0 0\n1 3 0\n1 0 2\n');

    const input = [
      [0, 2],
      [0, 1],
      [1, 2],
    ];
    const output = [
      [0, 1],
      [1, 2],
      [0, 2],
    ];
    assertKept(await incidence(conversion), {
      input,
      output,
      roles: Array(3).fill('essential'),
    });
    for (const side of ['input', 'output'])
      assert.deepEqual(await adjacency(conversion, side), [
        [1, 2],
        [0, 2],
        [0, 1],
      ]);
    assert.equal((await convert(TRIANGLE, { arithmetic: 'float', tolerance: 1e-7 })).tolerance, 1e-7);
  });

  it('minimizes and projects', async () => {
    const { polyhedron: segment } = fromInequalities('x >= 0; x <= 0; 0 <= y <= 1; y <= 2');
    assertKept(await minimize(segment), {
      polyhedron: { linearity: [0] },
      removed: [1, 4],
      implicit: [0],
      dimension: 1,
    });
    for (const variables of [{ keep: [1] }, { eliminate: [0] }]) {
      const projection = await project(TRIANGLE, variables);
      assertKept(projection, { kept: [1], dimension: 1 });
      assert.deepEqual(rowsOf(projection.polyhedron), ['0 1', '2 -1']);
    }
  });

  it('gives each kind of volume', async () => {
    const names = ['triangle.ine', 'flat-triangle.ine', 'empty.ine', 'wedge.ine'];
    assertKept(await Promise.all(names.map((name) => volume(polyhedron(name)))), [
      { kind: 'solid', value: fraction(3n), dimension: 2, bounded: true },
      { kind: 'flat', value: fraction(0n), dimension: 2, bounded: true },
      { kind: 'empty', value: fraction(0n), dimension: -1, bounded: true },
      { kind: 'unbounded', value: undefined, dimension: 2, bounded: false },
    ]);
  });

  it('gives each kind of optimum, from each kind of coefficient', async () => {
    const best = { kind: 'optimal', value: fraction(5n, 2n), point: [1n, 3n, 0n], tight: [1, 2] };
    for (const maximize of [
      [1, '1/2', 0n],
      [1n, fraction(1n, 2n), '0.1'],
    ])
      assertKept(await optimize(TRIANGLE, { maximize }), best);
    const isVector = (vector) => vector.length === 3 && vector.every(some('bigint'));
    assertKept(await optimize(polyhedron('wedge.ine'), { minimize: [0, -1, -1] }), {
      kind: 'unbounded',
      point: isVector,
      ray: isVector,
    });
    assertKept(await optimize(polyhedron('empty.ine'), { minimize: [0, 1, 0] }), {
      kind: 'empty',
      clash: [0, 1, 3],
    });
  });

  it('gives a witness of a difference', async () => {
    const [short, long] = ['0 <= x <= 1', '0 <= x <= 2'].map((text) => fromInequalities(text).polyhedron);
    const witness = {
      same: false,
      point: ([weight, x]) => weight < x && x <= 2n * weight,
      inequality: [1n, -1n],
      row: 1,
    };
    assertKept(await verify(long, short), { ...witness, inside: 'first' });
    assertKept(await verify(short, long), { ...witness, inside: 'second' });
  });

  describe('takes every option, and a conversion for a polyhedron, in', () => {
    const uses = {
      convert: async (source, options) => (await convert(source, options)).rowCount === 3,
      minimize: async (source, options) => (await minimize(source, options)).removed.length === 0,
      project: async (source, options) => (await project(source, { keep: [0] }, options)).dimension === 1,
      volume: async (source, options) => (await volume(source, options)).value.numerator === 3n,
      optimize: async (source, options) =>
        (await optimize(source, { maximize: [0, 1, 1] }, options)).value.numerator === 3n,
      verify: async (source, options) => (await verify(source, TRIANGLE, options)).same,
      incidence: async (source, options) => (await incidence(source, options)).output.length === 3,
      adjacency: async (source, options) => (await adjacency(source, 'input', options)).length === 3,
      exportTo: async (source, options) =>
        (await exportTo(source, 'porta', options)).includes('CONV_SECTION'),
      importFrom: async (_, options) => (await importFrom(IMPORTS.porta, undefined, options)).variables === 1,
      check: async (source, options) => (await check(write(source), options)).length === 0,
    };
    for (const [name, use] of Object.entries(uses)) {
      it(name, async () => {
        const source = await convert(TRIANGLE);
        const limits = {
          timeout: 50,
          maxMemory: 4000,
          signal: new AbortController().signal,
          onProgress() {},
        };
        for (const variant of VARIANTS)
          assert.ok(await use(source, { ...variant, ...limits, tolerance: 1e-7 }));
        assert.ok(await use(source, { order: undefined, timeout: undefined }));
        await assert.rejects(use(source, { signal: AbortSignal.abort() }), failure('cancelled'));
        await assert.rejects(use(source, { noSuchOption: 1 }), failure('usage'));
      });
    }
  });

  it('reports progress, and fails with each kind', async () => {
    const hard = generate({ family: 'cut-cone', size: 9 });
    const job = new AbortController();
    let report;
    const onProgress = (progress) => {
      if (progress.rays === undefined) return;
      report = progress;
      job.abort();
    };
    await assert.rejects(
      convert(hard, { order: 'lexmin', signal: job.signal, onProgress, timeout: 30 }),
      failure('cancelled'),
    );
    const number = some('number');
    assertKept(report, { unit: some('string'), done: number, total: number, rays: number, seconds: number });
    await assert.rejects(convert(hard, { timeout: 0.05 }), failure('limit'));
    assert.throws(() => read('begin'), failure('input'));
    assertKept(new PolyhedraError('engine', 'Mine.'), {
      kind: 'engine',
      message: 'Mine.',
      name: 'PolyhedraError',
    });
  });

  describe('with mplrs', () => {
    const { at } = useCommandLine();
    onPosix('hands its options on', async () => {
      const { mplrs, assertLaunched } = mockMplrs(at());
      assert.deepEqual(rowsOf(await convert(TRIANGLE, { engine: 'mplrs', mplrs })), TRIANGLE_VERTICES);
      assertLaunched();
    });
  });
});

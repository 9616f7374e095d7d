import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { onPosix } from '../engine/cli/run-cli';
import { startSession, type Session } from '../server/commands/session';
import { assertKept, assertStillListed, meaningOf, some, STATISTICS, TRIANGLE_VERTICES } from './compare';
import { example, EXPORTS, FAMILIES, IMPORTS, mockMplrs, VARIANTS } from './released';

const COMMANDS = [
  'computeSkeleton',
  'computeIncidence',
  'minimize',
  'project',
  'volume',
  'optimize',
  'verify',
  'export',
  'import',
  'newPolyhedron',
];
const FEATURES = [
  'codeAction',
  'codeLens',
  'completion',
  'definition',
  'documentFormatting',
  'documentSymbol',
  'foldingRange',
  'hover',
  'inlayHint',
];
const QUIET = { preview: { enabled: false }, analysis: { timeBudget: 0 } };

describe('the released language server, for any client', () => {
  let session: Session;
  let triangle: string;
  /** The cube, and then the triangle. */
  let two: string;
  before(async () => {
    const capabilities = {
      window: { showDocument: { support: true }, workDoneProgress: true },
      workspace: { configuration: true },
    };
    session = await startSession({ richClient: false, capabilities, settings: QUIET });
    triangle = await session.open('triangle.ine', example('triangle.ine'));
    two = await session.open('two.ine', example('cube.ine') + example('triangle.ine'));
  });
  afterEach(() => configure({}));
  after(() => session.end());

  const configure = (settings: object) => session.server.configure({ ...QUIET, ...settings });
  const rows = async (command: string, uri: string, given?: object) =>
    meaningOf(await session.answer(command, uri, given)).rows;
  const failure = (kind: string) => (error) => error.data.kind === kind;

  it('offers its features and commands', () => {
    const { capabilities } = session.server;
    assertStillListed(
      FEATURES.filter((name) => capabilities[`${name}Provider`]),
      FEATURES,
    );
    assertStillListed(
      capabilities.executeCommandProvider.commands,
      COMMANDS.map((name) => `polyhedra.${name}`),
    );
  });

  it('publishes findings with their codes', async () => {
    const uri = await session.open('faulty.ine', example('triangle.ine').replace('6 -2', 'x -2'));
    const published = await session.server.waitFor(
      'textDocument/publishDiagnostics',
      (each) => each.uri === uri,
    );
    assertKept(published.diagnostics, [{ code: 'bad-number', severity: 1 }]);
    await assert.rejects(session.run('computeSkeleton', uri), failure('input'));
  });

  it('answers a URI alone with a file, and shows it', async () => {
    const request = { command: 'polyhedra.computeSkeleton', arguments: [triangle] };
    const result = await session.server.request('workspace/executeCommand', request);
    assertKept(result, {
      summary: some('string'),
      outputs: [{ ending: '.ext', text: some('string'), path: some('string') }],
      statistics: STATISTICS,
      warnings: [],
      base: path.join(session.folder, 'triangle'),
    });
    assert.deepEqual(meaningOf(readFileSync(result.outputs[0].path, 'utf8')).rows, TRIANGLE_VERTICES);
    await session.server.waitFor('window/showDocument', ({ uri }) => uri.endsWith('/triangle.ext'));
  });

  it('takes a block, a line, a text, or a file on disk', async () => {
    const line = example('cube.ine').split('\n').length + 2;
    for (const given of [{ block: 1 }, { line }, { text: example('triangle.ine') }]) {
      assert.deepEqual(await rows('computeSkeleton', two, given), TRIANGLE_VERTICES);
    }
    writeFileSync(path.join(session.folder, 'closed.ine'), example('cube.ine') + example('triangle.ine'));
    for (const given of [{ block: 1 }, { line }]) {
      assert.deepEqual(await rows('computeSkeleton', session.uriOf('closed.ine'), given), TRIANGLE_VERTICES);
    }
  });

  it('takes options from the command and from the settings', async () => {
    const limits = { maxMemory: 4000, timeout: 50 };
    for (const variant of VARIANTS.slice(1)) {
      await configure({ ...variant, ...limits });
      assert.equal((await session.run('computeSkeleton', triangle)).statistics.order, variant.order);
      await configure({});
      const options = { ...variant, ...limits };
      assert.equal(
        (await session.run('computeSkeleton', triangle, { options })).statistics.order,
        variant.order,
      );
    }
    const options = {
      order: 'auto',
      arithmetic: 'float',
      tolerance: 1e-7,
      threads: 0,
      maxMemory: 0,
      timeout: 0,
    };
    assert.equal(meaningOf(await session.answer('computeSkeleton', triangle, { options })).size, '3 3 real');
  });

  it('keeps the other commands exact when the settings ask for floating point', async () => {
    await configure({ arithmetic: 'float', tolerance: 1e-7 });
    assert.equal(meaningOf(await session.answer('computeSkeleton', triangle)).size, '3 3 real');
    assert.equal(meaningOf(await session.answer('computeIncidence', triangle)).size, '3 3 rational');
    assert.match(await session.answer('volume', triangle), /^3\n/);
  });

  onPosix('takes the settings of mplrs', async () => {
    const { mplrs, assertLaunched } = mockMplrs(session.folder);
    await configure({ engine: 'mplrs', mplrs });
    assert.deepEqual(await rows('computeSkeleton', triangle), TRIANGLE_VERTICES);
    assertLaunched();
    writeFileSync(mplrs.launcher, '#!/bin/sh\nexit 1\n');
    await assert.rejects(session.run('computeSkeleton', triangle), failure('engine'));
  });

  it('gives a path and no text for a large result', async () => {
    await configure({ largestResultInEditor: 0 });
    const { outputs } = await session.run('computeSkeleton', triangle);
    assertKept(outputs, [
      { ending: '.ext', text: undefined, path: path.join(session.folder, 'triangle.ext') },
    ]);
  });

  it('computes incidence and adjacency', async () => {
    const endings = async (given?: object) =>
      (await session.run('computeIncidence', triangle, given)).outputs.map(({ ending }) => ending);
    assert.deepEqual(await endings(), ['.ext', '.ecd', '.icd', '.ead', '.iad']);
    assert.deepEqual(await endings({ relations: ['incidence', 'output-adjacency'] }), [
      '.ext',
      '.ecd',
      '.ead',
    ]);
    const given = { relations: ['input-incidence', 'input-adjacency'], json: true };
    assertStillListed(Object.keys(JSON.parse(await session.answer('computeIncidence', triangle, given))), [
      'rows',
      'inputIncidence',
      'inputAdjacency',
    ]);
  });

  it('minimizes, projects, measures, optimizes and verifies', async () => {
    const second = { block: 1, options: { order: 'lexmin', timeout: 50 } };
    assert.deepEqual(await rows('minimize', two, second), ['0 0 1', '0 1 0', '6 -2 -3']);
    assert.deepEqual(await rows('project', two, { ...second, keep: [1] }), ['0 1', '3 -1']);
    assert.deepEqual(await rows('project', two, { ...second, eliminate: [1] }), ['0 1', '2 -1']);
    assert.match(await session.answer('volume', two, second), /^3\n/);
    assert.match(await session.answer('optimize', two, { ...second, maximize: '1 1 1' }), /^4\n/);
    assert.match(await session.answer('optimize', two, { ...second, minimize: '1 1 1' }), /^1\n/);
    assert.match(await session.answer('verify', two, { ...second, other: triangle }), /^same\n/);
    await assert.rejects(session.run('verify', two), failure('usage'));

    const text = `${example('triangle.ine')}project 1 2\nmaximize 0 0 1\n`;
    assert.deepEqual(await rows('project', two, { text }), ['0 1', '2 -1']);
    assert.match(await session.answer('optimize', two, { text }), /^2\n/);
  });

  it('exports, imports and makes new polyhedra', async () => {
    for (const [to, expected] of Object.entries(EXPORTS))
      assert.match(await session.answer('export', two, { to }), expected);
    const uri = session.uriOf('new');
    for (const text of Object.values(IMPORTS))
      assert.deepEqual(await rows('import', uri, { text }), ['1 0', '1 2']);
    for (const [recipe, , count] of FAMILIES)
      assert.equal((await rows('newPolyhedron', uri, { recipe })).length, count);
    assert.deepEqual(await rows('newPolyhedron', uri, { inequalities: 'x <= 5' }), ['5 -1']);
  });

  it('reports progress, can be cancelled, and stops at a limit', async () => {
    const text = await session.answer('newPolyhedron', session.uriOf('hard'), {
      recipe: { family: 'cut-cone', size: 9 },
    });
    const job = session.start('computeSkeleton', two, { text });
    await session.server.waitFor('$/progress', ({ token }) => token === job.workDoneToken);
    job.cancel();
    await assert.rejects(job.result, failure('cancelled'));
    await assert.rejects(
      session.run('computeSkeleton', two, { text, options: { timeout: 0.05 } }),
      failure('limit'),
    );
  });
});

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { LSPErrorCodes } from 'vscode-languageserver/node';
import {
  cube,
  cutCone,
  endless,
  rowsOf,
  SEGMENT,
  SEGMENT_VERTICES,
  TRIANGLE,
  TRIANGLE_VERTICES,
} from '../../samples';
import { startSession, type Session } from './session';

describe('polyhedra.computeSkeleton', () => {
  let session: Session;
  const configure = (settings: object) =>
    session.server.configure({ preview: { enabled: false }, ...settings });
  before(async () => (session = await startSession()));
  afterEach(() => configure({}));
  after(() => session.end());

  it('converts the unsaved text, and suggests the matching name', async () => {
    fs.writeFileSync(path.join(session.folder, 'shape.ine'), SEGMENT);
    const uri = await session.open('shape.ine', SEGMENT);
    await session.server.edit(uri, TRIANGLE);
    const { base, outputs, summary, warnings } = await session.run('computeSkeleton', uri);
    assert.equal(base + outputs[0].ending, path.join(session.folder, 'shape.ext'));
    assert.deepEqual(rowsOf(outputs[0].text!), TRIANGLE_VERTICES);
    assert.match(summary, /^3 vertices/);
    assert.deepEqual(warnings, []);
    assert.equal(fs.existsSync(`${base}.ext`), false);
  });

  it('reads a file that is not open, and names one that is missing', async () => {
    fs.writeFileSync(path.join(session.folder, 'closed é#.ine'), Buffer.from(`\uFEFF${SEGMENT}`, 'utf16le'));
    assert.deepEqual(
      rowsOf(await session.answer('computeSkeleton', session.uriOf('closed é#.ine'))),
      SEGMENT_VERTICES,
    );
    await assert.rejects(
      session.run('computeSkeleton', session.uriOf('gone.ine')),
      /gone\.ine.*no such file/,
    );
  });

  it('takes the block that is named, or the one at a line', async () => {
    const uri = await session.open('two.ine', `${TRIANGLE}\n${SEGMENT}`);
    const rows = async (given?: object) => rowsOf(await session.answer('computeSkeleton', uri, given));
    assert.deepEqual(await rows(), TRIANGLE_VERTICES);
    assert.deepEqual(await rows({ block: 1 }), SEGMENT_VERTICES);
    assert.deepEqual(await rows({ line: 11 }), SEGMENT_VERTICES);
    await assert.rejects(rows({ block: 2 }), /block/);
  });

  it('refuses a file with errors, and wrong arguments', async () => {
    const uri = await session.open('bad.ine', TRIANGLE.replace('-3', 'x'));
    await assert.rejects(session.run('computeSkeleton', uri), {
      message: /bad\.ine/,
      data: { kind: 'input' },
    });
    await assert.rejects(session.run('computeSkeleton', 7), /must be a document's URI/);
    await assert.rejects(session.run('nothing', uri), /no command polyhedra\.nothing/);
  });

  it("ranks a run's options over settings, and settings over the file", async () => {
    const uri = await session.open('ordered.ine', `${cube(3)}lexmax\n`);
    const order = async (options?: object) =>
      (await session.run('computeSkeleton', uri, { options })).statistics?.order;
    assert.equal(await order(), 'lexmax');
    await configure({ order: 'maxindex' });
    assert.equal(await order(), 'maxindex');
    assert.equal(await order({ order: 'mincutoff' }), 'mincutoff');
    await configure({ order: 'alphabetical' });
    await assert.rejects(order(), /order must be one of/);
  });

  it('hands each variant to the engine, and logs the statistics', async () => {
    const uri = await session.open('cuts.ext', cutCone(5));
    const statistics = async (settings: object) => {
      await configure({ order: 'minindex', ...settings });
      return (await session.run('computeSkeleton', uri)).statistics!;
    };
    const usual = await statistics({});
    assert.ok((await statistics({ plusPlus: false })).totalPairs > usual.totalPairs);
    assert.notEqual((await statistics({ algorithm: 'ddm' })).adjacencyChecks, usual.adjacencyChecks);
    assert.notEqual(
      (await statistics({ adjacency: 'combinatorial' })).adjacencyChecks,
      usual.adjacencyChecks,
    );
    assert.notEqual((await statistics({ arithmetic: 'bigint' })).arithmetic, usual.arithmetic);
    await session.server.waitFor('window/logMessage', ({ message }) =>
      /cuts\.ext: 40 facets[^]*minindex/.test(message),
    );
  });

  it('keeps floating point to Compute skeleton', async () => {
    const uri = await session.open('rounded.ine', TRIANGLE);
    await configure({ arithmetic: 'float', tolerance: 1e-5 });
    assert.match(await session.answer('computeSkeleton', uri), /approximate.*1e-5/);
    assert.match(await session.answer('volume', uri), /^3\n/);
  });

  it('stops at the limits in the settings', async () => {
    await configure({ timeout: 0.3 });
    const slow = await session.open('slow.ext', endless());
    await assert.rejects(session.run('computeSkeleton', slow), {
      message: /time limit/,
      data: { kind: 'limit' },
    });
    await configure({ maxMemory: 150 });
    const wide = await session.open('wide.ine', cube(40));
    await assert.rejects(session.run('computeSkeleton', wide), {
      message: /memory/,
      data: { kind: 'limit' },
    });
    await Promise.all([slow, wide].map(session.server.close));
  });

  it('writes a large result to a new file, and overwrites none', async () => {
    await configure({ largestResultInEditor: 0.001 });
    const mine = path.join(session.folder, 'large.ext');
    fs.writeFileSync(mine, 'mine');
    const uri = await session.open('large.ine', cube(12));
    const results = await Promise.all([1, 2].map(() => session.run('computeSkeleton', uri)));
    const paths = results.map(({ outputs }) => outputs[0].path!).sort();
    assert.deepEqual(
      paths.map((file) => path.basename(file)),
      ['large-2.ext', 'large-3.ext'],
    );
    for (const file of paths) assert.equal(new Set(rowsOf(fs.readFileSync(file, 'utf8'))).size, 4096);
    assert.equal(results[0].outputs[0].text, undefined);
    assert.equal(fs.readFileSync(mine, 'utf8'), 'mine');
    assert.deepEqual(
      fs.readdirSync(session.folder).filter((name) => name.startsWith('.')),
      [],
    );
  });

  it('reports rows, rays, their growth and the time, and can be cancelled', async () => {
    const run = session.start('computeSkeleton', await session.open('long.ext', endless()));
    await run.underWay(/^\d+ of \d+ rows · [\d,]+ rays [▁-█]+ ×[\d.]+ a row · [a-z]+ · \d+ s$/);
    run.cancel();
    await assert.rejects(run.result, { code: LSPErrorCodes.RequestCancelled });
    const reports = run.reports();
    assert.deepEqual(reports[0], {
      kind: 'begin',
      title: 'Computing the skeleton of long.ext',
      percentage: 0,
      cancellable: true,
    });
    assert.equal(reports.at(-1).kind, 'end');
  });

  it('takes the mplrs launcher from the settings, never from the arguments', async () => {
    const uri = await session.open('far.ine', TRIANGLE);
    const options = { engine: 'mplrs', mplrs: { launcher: 'no-such-launcher' } };
    assert.deepEqual(rowsOf(await session.answer('computeSkeleton', uri, { options })), TRIANGLE_VERTICES);
    await configure(options);
    await assert.rejects(session.run('computeSkeleton', uri), /no-such-launcher/);
    const variant = await session.run('computeSkeleton', uri, { options: { order: 'maxindex' } });
    assert.equal(variant.statistics?.order, 'maxindex');
  });
});

describe('polyhedra.computeSkeleton, for a plain LSP client', () => {
  let session: Session;
  const capabilities = { window: { workDoneProgress: true, showDocument: { support: true } } };
  beforeEach(async () => (session = await startSession({ richClient: false, capabilities })));
  afterEach(() => session.end());

  it('is declared, and shows its result as a file that goes with the server', async () => {
    const { server } = session;
    assert.ok(
      (server.capabilities.executeCommandProvider as { commands: string[] }).commands.includes(
        'polyhedra.computeSkeleton',
      ),
    );
    const text = await session.answer('computeSkeleton', await session.open('shape.ine', TRIANGLE));
    const shown = fileURLToPath((await server.waitFor('window/showDocument')).uri);
    assert.equal(path.basename(shown), 'shape.ext');
    assert.equal(fs.readFileSync(shown, 'utf8'), text);
    assert.deepEqual(rowsOf(text), TRIANGLE_VERTICES);
    await server.stop();
    assert.equal(fs.existsSync(shown), false);
  });

  it('makes a progress token where none is given, and is cancelled through it', async () => {
    const { server } = session;
    const uri = await session.open('long.ext', endless());
    const result = server.request('workspace/executeCommand', {
      command: 'polyhedra.computeSkeleton',
      arguments: [uri],
    });
    const { token } = await server.waitFor('$/progress', ({ value }) => /rays/.test(value.message));
    assert.ok(server.received('window/workDoneProgress/create').some((created) => created.token === token));
    await server.notify('window/workDoneProgress/cancel', { token });
    await assert.rejects(result, { code: LSPErrorCodes.RequestCancelled });
  });
});

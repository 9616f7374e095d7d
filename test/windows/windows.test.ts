// What only Windows' own Node can show. Elsewhere, `npm run test:windows` runs this under Wine.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, useCommandLine } from '../engine/cli/run-cli';
import { cube, cutCone, endless, rowsOf, TRIANGLE, TRIANGLE_VERTICES } from '../samples';
import { startSession, type Session } from '../server/commands/session';
import { until } from '../until';

const onWindows = process.platform === 'win32' ? describe : describe.skip;

/** libuv's flag for sharing a file with no other program, as a scanner does. */
const EXCLUSIVE = 0x10000000;
const NAME = 'Würfel für Zoë 立方体';

onWindows('Windows: the command line', () => {
  const { run, start, file, at } = useCommandLine();
  const content = (name) => fs.readFileSync(at(name), 'utf8');
  const hidden = () => fs.readdirSync(at()).filter((name) => name.startsWith('.'));
  const held = new Set<number>();
  const hold = (name) => held.add(fs.openSync(at(name), EXCLUSIVE));
  const release = () => held.forEach((descriptor) => held.delete(descriptor) && fs.closeSync(descriptor));
  /** It must let go before the folder is removed. */
  const holding = (title, test) => it(title, () => test().finally(release));

  it('computes on threads, with spaces and umlauts in every name', () => {
    fs.mkdirSync(at(NAME));
    file(`${NAME}/${NAME}.ine`, cube(14).replaceAll('\n', '\r\n'));
    const output = `${NAME}\\${NAME}.ext`;
    const flags = '--threads 2 --no-symmetry --input-adjacency --timeout 100 -o'.split(' ');
    const { status, stderr } = run(['compute', at(`${NAME}/${NAME}.ine`), ...flags, output]);
    assert.deepEqual([status, stderr, new Set(rowsOf(content(output))).size], [0, '', 2 ** 14]);
    assert.deepEqual(fs.readdirSync(at(NAME)).sort(), [`${NAME}.ext`, `${NAME}.iad`, `${NAME}.ine`]);
  });

  it('reads a pipe, and writes UTF-8 with LF to one', () => {
    const { stdout } = run('compute -', `* variables: größe höhe\n${TRIANGLE}`);
    assert.deepEqual(rowsOf(stdout), TRIANGLE_VERTICES);
    assert.match(stdout, /größe höhe\n/);
  });

  it('stops at its limits, and leaves the earlier file', () => {
    file('endless.ext', endless());
    file('large.ine', cube(24));
    file('out', 'earlier');
    const time = run('compute endless.ext --no-symmetry --timeout 0.5 -o out');
    const memory = run('compute large.ine --no-symmetry --max-memory 60 -o out');
    assert.match(time.stderr + memory.stderr, /time limit of 0\.5 s.*\n.*memory limit of 60 MB/);
    assert.deepEqual([time.status, memory.status, content('out'), hidden()], [3, 3, 'earlier', []]);
  });

  it('refuses a name that Windows forbids, before the work', () => {
    file('endless.ext', endless());
    const { status, stderr } = run('compute endless.ext -o what?.ine');
    assert.deepEqual([status, /Cannot write what\?\.ine/.test(stderr)], [2, true]);
  });

  holding('waits for a held target', async () => {
    file('out.ext', 'earlier');
    hold('out.ext');
    const { ended } = start('compute cube.ine -o out.ext');
    await until('the wait', () => fs.existsSync(at('out.kept.ext')), 60);
    release();
    assert.deepEqual([(await ended).status, rowsOf(content('out.ext')).length], [0, 8]);
    assert.ok(!fs.existsSync(at('out.kept.ext')));
  });

  holding('keeps the answer and a side file whose targets stay held, and says where', async () => {
    for (const name of ['out.ext', 'out.ecd']) {
      file(name, 'earlier');
      hold(name);
    }
    const { status, stderr } = run('compute cube.ine --incidence -o out.ext');
    release();
    assert.match(stderr, /kept in out\.kept\.ecd\. .*kept in out\.kept\.ext\.\n$/);
    assert.deepEqual(
      [status, content('out.ext'), rowsOf(content('out.kept.ext')).length, hidden()],
      [2, 'earlier', 8, []],
    );
  });

  holding('searches on for orbits while its checkpoint is held, and loses nothing to a kill', async () => {
    file('cut8.ext', endless());
    const { child, ended } = start('orbits cut8.ext --threads 1 --checkpoint state');
    const savedAt = (name) => fs.statSync(at(name), { throwIfNoEntry: false })?.mtimeMs;
    try {
      await until('a save', () => savedAt('state'), 100);
      hold('state');
      const first = await until('a save beside it', () => savedAt('state.kept-state'), 100);
      await until('the next save', () => savedAt('state.kept-state') > first, 100);
    } finally {
      child.kill();
      await ended;
    }
    release();
    fs.rmSync(at('state'));
    assert.match(run('orbits cut8.ext --checkpoint state --so-far').stdout, /^\* INCOMPLETE/);
  });

  it('has a library that converts on threads and finds orbits', () => {
    file('cut6.ext', cutCone(6));
    const program = `const { convert, generate, orbits, read } = require(process.argv[1]);
      convert(generate({ family: 'cube', size: 14 }), { threads: 2 }).then(async ({ rowCount }) =>
        console.log(rowCount, String((await orbits(read(fs.readFileSync('cut6.ext', 'utf8')))).total)));`;
    const words = ['-e', program, path.join(ROOT, 'dist/engine.js')];
    assert.equal(execFileSync(process.execPath, words, { cwd: at(), encoding: 'utf8' }), '16384 210\n');
  });
});

onWindows('Windows: the language server', () => {
  let session: Session;
  before(
    async () => (session = await startSession({ settings: { largestResultInEditor: 1, symmetry: false } })),
  );
  after(() => session.end());

  it('checks a document in its job process', async () => {
    await session.open('empty.ine', fs.readFileSync(path.join(ROOT, 'examples/empty.ine'), 'utf8'));
    await session.server.waitFor('textDocument/publishDiagnostics', ({ diagnostics }) =>
      diagnostics.some(({ code }) => code === 'empty'),
    );
  });

  it('cancels a run', async () => {
    const run = session.start('computeSkeleton', await session.open('endless.ext', endless()));
    await run.underWay(/./);
    run.cancel();
    await assert.rejects(run.result, /Cancelled/);
  });

  it('saves the large result of a closed file beside it', async () => {
    fs.writeFileSync(path.join(session.folder, `${NAME}.ine`), cube(15));
    const { outputs } = await session.run('computeSkeleton', session.uriOf(`${NAME}.ine`));
    assert.equal(rowsOf(fs.readFileSync(outputs[0].path, 'utf8')).length, 2 ** 15);
    assert.deepEqual(fs.readdirSync(session.folder).sort(), [`${NAME}.ext`, `${NAME}.ine`]);
  });
});
